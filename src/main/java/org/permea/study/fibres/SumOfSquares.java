package org.permea.study.fibres;

import java.util.Arrays;

/**
 * A quadratic energy on a plane grid: a sum of terms [α(xₐ − xₘ) + β(x_b − xₘ)]², less twice a load times x. The terms
 * are kept by square tiles of the grid, which are the elements of the {@link FrontalSolver}.
 */
final class SumOfSquares {
    /** The degrees of freedom whose values are prescribed, as 0 and as 1. */
    static final int ZERO = 0;

    static final int ONE = 1;
    static final int FIRST_FREE = 2;
    private static final int TILE = 8;

    /** The terms of one tile. Each has three degrees of freedom (a, b, m) and two factors. */
    static final class Tile {
        int[] dofs = new int[3 * TILE * TILE];
        float[] factors = new float[2 * TILE * TILE];
        int terms;
    }

    final int tilesX;
    final int tilesY;
    /** In scan order; null where there is no term. */
    final Tile[] tiles;
    /** How often each degree of freedom occurs in the terms. */
    final int[] occurrences;

    final float[] load;

    /** For a grid whose nodes run from 0 to nx and to ny. */
    SumOfSquares(int nx, int ny, int dofs) {
        tilesX = nx / TILE + 1;
        tilesY = ny / TILE + 1;
        tiles = new Tile[tilesX * tilesY];
        occurrences = new int[dofs];
        load = new float[dofs];
    }

    /** Adds weight × (xₐ − xₘ)² at a place of the grid. */
    void addDifference(double x, double y, int a, int m, double weight) {
        if (a != m) {
            add(x, y, new int[] {a, m, m}, Math.sqrt(weight), 0);
        }
    }

    /** @param dofs a, b and m */
    void add(double x, double y, int[] dofs, double alpha, double beta) {
        int at = (int) x / TILE + tilesX * ((int) y / TILE);
        if (tiles[at] == null) {
            tiles[at] = new Tile();
        }
        Tile tile = tiles[at];
        if (2 * tile.terms == tile.factors.length) {
            tile.dofs = Arrays.copyOf(tile.dofs, 3 * (tile.terms + TILE * TILE));
            tile.factors = Arrays.copyOf(tile.factors, 2 * (tile.terms + TILE * TILE));
        }
        for (int k = 0; k < 3; k++) {
            tile.dofs[3 * tile.terms + k] = dofs[k];
            occurrences[dofs[k]]++;
        }
        tile.factors[2 * tile.terms] = (float) alpha;
        tile.factors[2 * tile.terms++ + 1] = (float) beta;
    }
}
