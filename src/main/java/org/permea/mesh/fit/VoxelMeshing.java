package org.permea.mesh.fit;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import org.permea.core.DisjointSets;
import org.permea.core.Progress;
import org.permea.image.Mask;
import org.permea.mesh.CellType;
import org.permea.mesh.Meshes;

/** Meshes with the voxels themselves as cells. Those that touch only at an edge or a corner share no vertex there. */
final class VoxelMeshing {
    private final MaterialGrid materials;
    private final int divisions;
    private final Mask boxes;
    private final int width;
    /** The corners of all boxes in turn, joined across faces: inside the image, and across its period too. */
    private final DisjointSets vertices;

    private final DisjointSets periodicIds;
    private final int[] labels;

    private VoxelMeshing(MaterialGrid materials, Mask part, int divisions) {
        this.materials = materials;
        this.divisions = divisions;
        boxes = part.refine(divisions);
        width = 1 << materials.dimension;
        labels = new int[(int) boxes.count()];
        vertices = new DisjointSets(labels.length * width);
        periodicIds = new DisjointSets(materials.periodic ? labels.length * width : 0);
    }

    /** Each voxel of a part is cut into some boxes along each axis, and those into simplices if that is asked for. */
    static CellArrays of(
            MaterialGrid materials, Mask part, int divisions, double[] edges, boolean simplices, Progress progress) {
        VoxelMeshing grid = new VoxelMeshing(materials, part, divisions);
        grid.forEach(progress, grid::join);
        int[] corners = new int[grid.labels.length * grid.width];
        DoubleStream.Builder coordinates = DoubleStream.builder();
        IntList pairs = new IntList();
        int[] count = {0};
        grid.forEach(progress, (at, box) -> {
            for (int place = box * grid.width; place < (box + 1) * grid.width; place++) {
                int first = grid.vertices.find(place);
                corners[place] = first == place ? count[0]++ : corners[first];
                for (int a = 0; a < materials.dimension && first == place; a++) {
                    coordinates.add(edges[a] * ((at[a] + (place >> a & 1)) / (double) divisions));
                }
                if (first == place && materials.periodic) {
                    pairs.add(corners[grid.periodicIds.find(place)]);
                }
            }
        });
        CellType type = CellType.of(materials.dimension, simplices);
        int[] cut = Meshes.cut(type, corners);
        int[] labels = new int[cut.length / type.vertices()];
        Arrays.setAll(labels, cell -> grid.labels[cell / (labels.length / grid.labels.length)]);
        return new CellArrays(type, coordinates.build().toArray(), cut, pairs.toArray(), labels);
    }

    private void forEach(Progress progress, ObjIntConsumer<int[]> visitor) {
        int ny = boxes.shape().ny();
        for (int row = 0, box = 0; row < boxes.shape().rows(); row++) {
            progress.throwIfCancelled();
            for (int run = boxes.firstRun(row); run < boxes.firstRun(row + 1); run++) {
                for (int x = boxes.start(run); x < boxes.end(run); x++) {
                    visitor.accept(new int[] {x, row % ny, row / ny}, box++);
                }
            }
        }
    }

    private void join(int[] at, int box) {
        labels[box] = materials.at(at[0] / divisions, at[1] / divisions, at[2] / divisions);
        for (int a = 0; a < materials.dimension; a++) {
            int[] next = at.clone();
            next[a] = (at[a] + 1) % (materials.size[a] * divisions);
            int run = boxes.runAt(next[0], next[1], next[2]);
            for (int local = 0; local < width && run >= 0; local++) {
                int there = ((int) boxes.firstVoxel(run) + next[0] - boxes.start(run)) * width + (local & ~(1 << a));
                int here = box * width + (local | 1 << a);
                if (next[a] > 0) {
                    vertices.join(here, there);
                }
                if (materials.periodic) {
                    periodicIds.join(here, there);
                }
            }
        }
    }
}
