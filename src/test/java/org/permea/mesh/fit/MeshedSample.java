package org.permea.mesh.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.permea.Fixtures;
import org.permea.core.DisjointSets;
import org.permea.core.Progress;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.mesh.AffineCell;
import org.permea.mesh.Measures;
import org.permea.mesh.Mesh;
import org.permea.mesh.PoreMesh;
import org.permea.mesh.Vector;

/** A sample with its mesh, and the checks that any such mesh must pass. */
record MeshedSample(Sample sample, PoreMesh pores, Map<List<Integer>, List<Integer>> cellsNearVoxel) {
    static MeshedSample of(Sample sample, Mesher mesher) {
        PoreMesh pores = mesher.mesh(sample, sample.permeable(), 0, Progress.NONE);
        Mesh mesh = pores.mesh();
        Map<List<Integer>, List<Integer>> near = new HashMap<>();
        for (int cell = 0; cell < mesh.cells(); cell++) {
            int[] low = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};
            int[] high = {-1, -1, -1};
            for (int vertex : mesh.corners(cell)) {
                List<Integer> voxel = voxelAt(pores, Measures.position(mesh, vertex));
                Arrays.setAll(low, a -> Math.min(low[a], voxel.get(a)));
                Arrays.setAll(high, a -> Math.max(high[a], voxel.get(a)));
            }
            for (int z = low[2]; z <= high[2]; z++) {
                for (int y = low[1]; y <= high[1]; y++) {
                    for (int x = low[0]; x <= high[0]; x++) {
                        near.computeIfAbsent(List.of(x, y, z), unseen -> new ArrayList<>())
                                .add(cell);
                    }
                }
            }
        }
        return new MeshedSample(sample, pores, near);
    }

    static MeshedSample of(Mask pores, Mesher.Kind kind, double size) {
        return of(new Sample(pores, Optional.empty(), Box.whole(pores.shape())), new Mesher(kind, size, false));
    }

    private static List<Integer> voxelAt(PoreMesh pores, Vector point) {
        return IntStream.range(0, 3)
                .mapToObj(a -> (int) Math.floor(point.along(a) / pores.bounds().edges()[a]))
                .toList();
    }

    Mesh mesh() {
        return pores.mesh();
    }

    /** In a periodic mesh, at the point's copies too. */
    List<Integer> cellsAt(Vector point) {
        double[] period = pores.bounds().lengths();
        return (mesh().isPeriodic() ? IntStream.range(0, 27) : IntStream.of(13))
                .mapToObj(
                        i -> new Vector((i % 3 - 1) * period[0], (i / 3 % 3 - 1) * period[1], (i / 9 - 1) * period[2]))
                .flatMap(shift -> cellsJustAt(point.plus(shift)).stream())
                .toList();
    }

    private List<Integer> cellsJustAt(Vector point) {
        return cellsNearVoxel.getOrDefault(voxelAt(pores, point), List.of()).stream()
                .filter(cell -> {
                    AffineCell frame = new AffineCell(mesh(), cell);
                    return frame.holds(frame.reference(point));
                })
                .toList();
    }

    /** A hair off the centre, which is often a vertex. */
    Vector centre(int x, int y, int z) {
        double[] edges = pores.bounds().edges();
        return new Vector(
                edges[0] * (x + 0.5 + 1.1e-8),
                edges[1] * (y + 0.5 + 2.9e-8),
                mesh().dimension() == 2 ? 0 : edges[2] * (z + 0.5 + 1.7e-8));
    }

    double leastAngle() {
        return IntStream.range(0, mesh().cells())
                .mapToDouble(cell -> Measures.leastAngle(mesh(), cell))
                .min()
                .orElseThrow();
    }

    double volumeError() {
        return pores.fraction(cell -> true) / sample.permeable().fraction() - 1;
    }

    void assertNoCellIsInverted() {
        IntStream.range(0, mesh().cells()).forEach(cell -> assertTrue(Measures.volume(mesh(), cell) > 0));
        IntStream.range(0, mesh().sides())
                .filter(side -> mesh().across(side) >= 0 && !mesh().isPeriodic())
                .forEach(side -> assertFalse(Measures.isFolded(mesh(), side)));
    }

    /** At a hanging vertex, or where walls cross, a cell would lie just beyond a face that has no neighbour. */
    void assertNothingLiesBeyondTheBoundary() {
        mesh().boundarySides().forEach(side -> {
            int[] rim = Measures.outward(mesh(), side);
            Vector normal = Measures.normal(mesh(), rim);
            Vector point = normal.times(1e-6 / Math.sqrt(normal.square()));
            for (int i = 0; i < rim.length; i++) {
                point = point.plus(
                        Measures.position(mesh(), rim[i]).times((2.0 * i + 2) / rim.length / (rim.length + 1)));
            }
            assertEquals(List.of(), cellsAt(point), "beyond " + point);
        });
    }

    /** Each edge of the boundary is passed as often one way as the other. Returns the most faces at any one. */
    int assertTheSurfaceIsClosed() {
        Map<List<Integer>, int[]> passes = new HashMap<>();
        mesh().boundarySides().forEach(side -> {
            int[] rim = Arrays.stream(Measures.outward(mesh(), side))
                    .map(mesh()::twin)
                    .toArray();
            for (int i = 0; i < rim.length; i++) {
                int next = rim[(i + 1) % rim.length];
                List<Integer> edge =
                        rim.length == 2 ? List.of(rim[i]) : List.of(Math.min(rim[i], next), Math.max(rim[i], next));
                passes.computeIfAbsent(edge, unseen -> new int[2])[rim.length == 2 ? i : rim[i] < next ? 0 : 1]++;
            }
        });
        passes.values().forEach(counts -> assertEquals(counts[0], counts[1]));
        return passes.values().stream().mapToInt(counts -> 2 * counts[0]).max().orElse(2);
    }

    void assertEachCentreIsInItsOwnMaterial() {
        Mask permeable = sample.permeable();
        int[] voxel = {0};
        Fixtures.mask(permeable.shape(), (x, y, z) -> {
            List<Integer> cells = cellsAt(centre(x, y, z));
            assertEquals(permeable.runAt(x, y, z) >= 0 ? 1 : 0, cells.size(), "at " + List.of(x, y, z));
            if (!cells.isEmpty() && sample.medium().isPresent()) {
                assertEquals(sample.medium().get().phaseOf()[voxel[0]++], pores.regions()[cells.get(0)]);
            }
            return false;
        });
    }

    /** Some cells share a vertex, by any path, exactly where their voxels are joined through faces. */
    void assertJoinedAs(Mask voxels, IntPredicate cells) {
        DisjointSets byVertex = new DisjointSets(mesh().vertices());
        IntStream.range(0, mesh().cells())
                .filter(cells)
                .forEach(cell -> Arrays.stream(mesh().corners(cell))
                        .forEach(vertex -> byVertex.join(mesh().twin(vertex), mesh().twin(mesh().corner(cell, 0)))));
        Shape shape = voxels.shape();
        int[] size = {shape.nx(), shape.ny(), shape.nz()};
        DisjointSets byFace = new DisjointSets((int) shape.voxels());
        Map<Integer, Integer> pieceOfVoxel = new HashMap<>();
        Fixtures.mask(shape, (x, y, z) -> {
            for (int a = 0; a < 3 && voxels.runAt(x, y, z) >= 0; a++) {
                int[] next = {x, y, z};
                next[a] = mesh().isPeriodic() ? (next[a] + 1) % size[a] : Math.min(next[a] + 1, size[a] - 1);
                int own = x + size[0] * (y + size[1] * z);
                if (voxels.runAt(next[0], next[1], next[2]) >= 0) {
                    byFace.join(own, next[0] + size[0] * (next[1] + size[1] * next[2]));
                }
                pieceOfVoxel.computeIfAbsent(
                        own,
                        unseen -> byVertex.find(mesh().twin(
                                        mesh().corner(cellsAt(centre(x, y, z)).get(0), 0))));
            }
            return false;
        });
        long pairs = pieceOfVoxel.keySet().stream()
                .map(voxel -> List.of(byFace.find(voxel), pieceOfVoxel.get(voxel)))
                .distinct()
                .count();
        assertEquals(
                pairs,
                pieceOfVoxel.keySet().stream().map(byFace::find).distinct().count(),
                "a throat is closed");
        assertEquals(pairs, pieceOfVoxel.values().stream().distinct().count(), "pores are joined");
    }

    /** Pieces less loops plus cavities, of a mesh of simplices: a closed loop would change it. */
    long eulerCharacteristic() {
        Set<List<Integer>> parts = new HashSet<>();
        for (int cell = 0; cell < mesh().cells(); cell++) {
            int[] corners = Arrays.stream(mesh().corners(cell))
                    .map(mesh()::twin)
                    .sorted()
                    .toArray();
            for (int subset = 1; subset < 1 << corners.length; subset++) {
                int bits = subset;
                parts.add(IntStream.range(0, corners.length)
                        .filter(i -> (bits >> i & 1) != 0)
                        .mapToObj(i -> corners[i])
                        .toList());
            }
        }
        return parts.stream().mapToLong(part -> part.size() % 2 == 1 ? 1 : -1).sum();
    }
}
