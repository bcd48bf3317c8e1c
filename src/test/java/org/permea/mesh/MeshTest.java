package org.permea.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.permea.Fixtures.assertRefused;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MeshTest {
    @ParameterizedTest
    @EnumSource
    void everySideHasANeighbourOrLiesOnTheFaceOfItsTag(CellType type) {
        Mesh coarse = Meshes.perturbed(Meshes.unitBox(type, 3), 1);
        for (Mesh mesh : List.of(
                coarse, Split.regular(coarse).mesh(), Split.aboutCentres(coarse).mesh())) {
            for (int side = 0; side < mesh.sides(); side++) {
                if (mesh.across(side) < 0) {
                    assertEquals(mesh.tag(side) % 2, mesh.sideCentre(side)[mesh.tag(side) / 2], 1e-15);
                } else {
                    assertEquals(side, mesh.across(mesh.across(side)));
                    assertArrayEquals(sorted(mesh.sideVertices(side)), sorted(mesh.sideVertices(mesh.across(side))));
                }
            }
        }
    }

    private static int[] sorted(int[] values) {
        return Arrays.stream(values).sorted().toArray();
    }

    @ParameterizedTest
    @EnumSource
    void neighboursShareTheNodesOfEveryOrder(CellType type) {
        for (int order = 1; order <= 3; order++) {
            assertEquals(
                    Math.pow(2 * order + 1, type.dimension()),
                    SharedPoints.of(Meshes.unitBox(type, 2), type.lattice(order))
                            .count());
        }
    }

    @Test
    void aSeedPicksThePerturbation() {
        Mesh mesh = Meshes.unitBox(CellType.TRIANGLE, 2);
        assertArrayEquals(
                Meshes.perturbed(mesh, 7).point(4), Meshes.perturbed(mesh, 7).point(4));
        assertNotEquals(
                Meshes.perturbed(mesh, 7).point(4)[0], Meshes.perturbed(mesh, 8).point(4)[0]);
    }

    @Test
    void aSplitPutsItsNewVerticesOnACurvedWall() {
        Mesh quarter = new Mesh(CellType.TRIANGLE, new double[] {0, 0, 1, 0, 0, 1}, new int[] {0, 1, 2})
                .tagged(side -> side == 2 ? 1 : 0)
                .curved(
                        1,
                        x -> Arrays.stream(x)
                                .map(entry -> entry / Math.hypot(x[0], x[1]))
                                .toArray());
        Mesh fine = Split.regular(Split.regular(quarter).mesh()).mesh();
        double[] radii = fine.boundarySides()
                .filter(side -> fine.tag(side) == 1)
                .flatMap(side -> Arrays.stream(fine.sideVertices(side)))
                .distinct()
                .mapToDouble(vertex -> Math.hypot(fine.coordinate(vertex, 0), fine.coordinate(vertex, 1)))
                .toArray();
        assertArrayEquals(new double[] {1, 1, 1, 1, 1}, radii, 1e-15);
    }

    @Test
    void cellsThatMakeNoMeshAreRejected() {
        double[] points = {0, 0, 1, 0, 0, 1, 1, 1, 0, -1};
        assertRefused(
                "More than two", () -> new Mesh(CellType.TRIANGLE, points, new int[] {0, 1, 2, 0, 1, 3, 0, 1, 4}));
        assertRefused("of its 5 vertices", () -> new Mesh(CellType.TRIANGLE, points, new int[] {0, 1, 5}));
    }
}
