package org.permea.io;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.permea.core.Axis;
import org.permea.core.InputException;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.mesh.Bounds;
import org.permea.mesh.Mesh;
import org.permea.mesh.PoreMesh;

/**
 * Tags the boundary of a mesh from a Gmsh file. A face in a group whose name starts with "wall" is a wall, and so is
 * any that is not on the sample's box. Where groups name an inlet and an outlet, the rest of their planes is a wall
 * too.
 */
final class GmshBoundary {
    private static final List<String> NAMES = List.of("in(let|flow)", "out(let|flow)", "side|symmetr", "wall");

    private final Mesh mesh;
    private final Bounds bounds;
    /** The role of each named face, keyed by its sorted vertices. */
    private final Map<List<Integer>, PoreMesh.Role> roles = new HashMap<>();

    private final Set<Integer> inlets = new HashSet<>();
    private final Set<Integer> outlets = new HashSet<>();
    private final Set<List<Integer>> grouped = new HashSet<>();

    GmshBoundary(Mesh mesh, Bounds bounds) {
        this.mesh = mesh;
        this.bounds = bounds;
    }

    /** Takes the vertices of some faces in turn, and the names of the groups that they are in. */
    void add(int[] vertices, int width, List<String> names) {
        Optional<PoreMesh.Role> role = Arrays.stream(PoreMesh.Role.values())
                .filter(known ->
                        names.stream().anyMatch(name -> name.matches("(?is)(" + NAMES.get(known.ordinal()) + ").*")))
                .findFirst();
        for (int at = 0; at < vertices.length; at += width) {
            List<Integer> face = sorted(Arrays.copyOfRange(vertices, at, at + width));
            grouped.add(face);
            role.ifPresent(known -> roles.put(face, known));
        }
    }

    private static List<Integer> sorted(int[] vertices) {
        return Arrays.stream(vertices).sorted().boxed().toList();
    }

    /** The mesh with its boundary tagged. Warnings are added to the given list. */
    Mesh tagged(List<Warning> warnings) {
        int named = 0;
        int ungrouped = 0;
        for (int side : mesh.boundarySides().toArray()) {
            List<Integer> face = sorted(mesh.sideVertices(side));
            PoreMesh.Role role = roles.get(face);
            int plane = bounds.faceOf(mesh, side, PoreMesh.WALL);
            named += role == null ? 0 : 1;
            ungrouped += grouped.contains(face) || plane != PoreMesh.WALL ? 0 : 1;
            if (role == PoreMesh.Role.INLET || role == PoreMesh.Role.OUTLET) {
                (role == PoreMesh.Role.INLET ? inlets : outlets).add(plane);
            }
        }
        if (named < roles.size()) {
            throw new InputException((roles.size() - named) + " faces of its inlet, outlet, sides or walls are not on"
                    + " the boundary of its cells. Give a wall inside the fluid a thickness, and save all cells");
        }
        if (ungrouped > 0 && roles.containsValue(PoreMesh.Role.WALL)) {
            warnings.add(WarningCode.UNGROUPED_FACES.with(
                    ungrouped + " faces on the mesh's boundary are in no group, and are taken as walls. If they are"
                            + " inside the fluid, the mesh is not conforming there and k is too low."));
        }
        checkEnds(warnings);
        return mesh.tagged(this::tag);
    }

    private void checkEnds(List<Warning> warnings) {
        if (inlets.isEmpty() || outlets.isEmpty()) {
            return;
        }
        int inlet = inlets.iterator().next();
        if (inlets.size() > 1 || !outlets.equals(Set.of(inlet ^ 1))) {
            throw new InputException("its inlet and outlet do not lie in two opposite faces of its bounding box, so"
                    + " it has no length along the flow. Cut the sample along the axes");
        }
        if (inlet % 2 == 1) {
            warnings.add(WarningCode.INLET_REVERSED.with(
                    "The inlet is at the high end of its axis. The fields are for the flow from the low end, which"
                            + " has the same k."));
        }
    }

    private int tag(int side) {
        PoreMesh.Role role = roles.get(sorted(mesh.sideVertices(side)));
        int plane = bounds.faceOf(mesh, side, PoreMesh.WALL);
        boolean isEnd = role == PoreMesh.Role.INLET || role == PoreMesh.Role.OUTLET;
        boolean besideEnd = !isEnd && (inlets.contains(plane) || outlets.contains(plane));
        return role == PoreMesh.Role.WALL || besideEnd ? PoreMesh.WALL : plane;
    }

    /** The axis from the inlet to the outlet, if the file names both. */
    Optional<Axis> axis() {
        return outlets.isEmpty()
                ? Optional.empty()
                : inlets.stream().findFirst().map(face -> Axis.values()[face / 2]);
    }
}
