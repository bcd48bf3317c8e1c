package org.permea.mesh.fit;

import java.util.Arrays;
import java.util.BitSet;
import org.permea.core.Progress;

/** Finds the walls and the interfaces of a draft. */
final class Facets {
    /** More than there are regions. */
    private static final int REGIONS = 256;

    private Facets() {}

    /** The corners of voxels that have more than one region round them, solid included. */
    static BitSet rim(Draft draft) {
        Materials materials = draft.materials;
        BitSet rim = new BitSet();
        for (int vertex = 0; vertex < draft.vertices; vertex++) {
            if (draft.isCentre(vertex)) {
                continue;
            }
            int[] corner = draft.corner(vertex);
            int seen = Materials.OUTSIDE;
            for (int octant = 0; octant < 1 << draft.dimension; octant++) {
                int material = materials.round(corner, octant);
                int region = materials.region(material);
                if (region != Materials.OUTSIDE && seen != Materials.OUTSIDE && region != seen) {
                    rim.set(vertex);
                }
                seen = region == Materials.OUTSIDE ? seen : region;
            }
            // The voxels of a map keep their shapes, but for those at a wall.
            if (!rim.get(vertex) && materials.pattern(corner, materials::isMapped) != 0) {
                draft.locks[vertex] = 7;
            }
        }
        return rim;
    }

    /** Adds the facets, whose vertices are all on the rim, and gives each vertex its sheet. */
    static void add(Draft draft, BitSet rim, Progress progress) {
        Simplices cells = draft.cells;
        IntList scratch = new IntList();
        for (int cell = 0; cell < cells.count(); cell++) {
            int offRim = 0;
            for (int local = 0; local < cells.width; local++) {
                offRim |= rim.get(cells.corner(cell, local)) ? 0 : 1 << local;
            }
            for (int local = 0; local < cells.width; local++) {
                if ((offRim & ~(1 << local)) == 0) {
                    progress.throwIfCancelled();
                    addOpposite(draft, cell, local, cells.across(cell, local, scratch));
                }
            }
        }
    }

    private static void addOpposite(Draft draft, int cell, int local, int across) {
        int own = draft.materials.region(draft.cells.label(cell));
        int other = across < 0 ? REGIONS - 1 : draft.materials.region(draft.cells.label(across));
        int[] face = new int[draft.dimension];
        Arrays.setAll(face, i -> draft.cells.corner(cell, i < local ? i : i + 1));
        if (other <= own || across < 0 && isOnBox(draft, face)) {
            return;
        }
        if (local % 2 == 1) {
            int first = face[0];
            face[0] = face[1];
            face[1] = first;
        }
        int sheet = own * REGIONS + other;
        draft.facets.add(face, sheet);
        for (int vertex : face) {
            boolean same = draft.sheets[vertex] == Draft.INSIDE || draft.sheets[vertex] == sheet;
            draft.sheets[vertex] = same ? sheet : Draft.JUNCTION;
        }
    }

    private static boolean isOnBox(Draft draft, int[] face) {
        for (int a = 0; a < draft.dimension && !draft.materials.periodic; a++) {
            double plane = draft.at[3 * face[0] + a];
            boolean flat = plane == 0 || plane == draft.materials.size[a];
            for (int vertex : face) {
                flat &= draft.at[3 * vertex + a] == plane;
            }
            if (flat) {
                return true;
            }
        }
        return false;
    }
}
