package org.permea.voxel;

import java.util.List;
import org.permea.linalg.GridPositions;
import org.permea.linalg.Links;
import org.permea.linalg.Network;
import org.permea.linalg.Reals;

/**
 * The seven-point approximation of (c∇u, ∇v) that the preconditioner uses. Each element's conductance is lumped onto
 * its edges, which leaves a node six neighbours, not twenty. The two operators agree for smooth fields, and are
 * spectrally equivalent within a factor of 9.
 *
 * @param dummies how many leading degrees of freedom stand for the Dirichlet value 0
 */
record SevenPointLaplacian(Discretisation grid, DofMap nodes, GridPositions points, int dummies, Weights weights) {
    /** The coefficient c. */
    interface Weights {
        /** Along an axis, for each element of a block, and 0 for padding. */
        Reals of(ElementBlock block, int axis);
    }

    /** Work space, for an edge at each face of a block. */
    private record Edges(int[] lows, int[] highs, float[] weights) {
        Edges() {
            this(
                    new int[ElementBlock.CAPACITY + 1],
                    new int[ElementBlock.CAPACITY + 1],
                    new float[ElementBlock.CAPACITY + 1]);
        }
    }

    /** As a {@link Network.Source}. */
    void assemble(Network network, int from, int to) {
        Links overflow = new Links();
        Edges edges = new Edges();
        ElementStream stream = grid.stream();
        int lowest = points.along(from, stream.layerAxis());
        int highest = points.along(to - 1, stream.layerAxis());
        int first = blockAt(Math.max(0, lowest - 1));
        int end = blockAt(Math.min(stream.layers(), highest + 1)) + 1;
        grid.loop().inTurn(first, end, block -> link(block, edges, network, overflow));
        if (stream.periodic() && lowest == 0) {
            int last = Math.max(end, blockAt(stream.layers() - 1));
            grid.loop().inTurn(last, stream.blocks(), block -> link(block, edges, network, overflow));
        }
        network.addLoose(List.of(overflow));
    }

    private int blockAt(int layer) {
        return grid.stream().blockOf(grid.stream().layerStart(layer));
    }

    private void link(ElementBlock block, Edges edges, Network network, Links overflow) {
        Q1Element element = grid.problem().element();
        int[][] corners = block.corners(nodes);
        int perFace = element.corners() / 2;
        Reals along = null;
        for (int axis = element.dimensions() - 1; axis >= 0; axis--) {
            along = along != null && grid.isIsotropic() ? along : weights.of(block, axis);
            float scale = (float) (element.volume() / perFace / (element.spacing(axis) * element.spacing(axis)));
            onEdges(along, scale, axis == 0 ? 0 : scale, block.count(), edges.weights);
            int slot = axis == 0 ? Network.PREVIOUS : axis == element.dimensions() - 1 ? Network.FAR : Network.NEAR;
            int count = axis == 0 ? block.count() : block.count() + 1;
            for (int corner = 0; corner < perFace; corner++) {
                if ((corner & axis) == 0) {
                    System.arraycopy(corners[corner], 0, edges.lows, 0, count);
                    System.arraycopy(corners[corner + axis], axis == 0 ? 1 : 0, edges.highs, 0, count);
                    network.linkAll(edges.lows, edges.highs, edges.weights, count, slot, dummies, overflow);
                }
            }
        }
    }

    /** An edge within a face belongs to the element before it too. */
    private static void onEdges(Reals along, float ofOwn, float ofBefore, int count, float[] edges) {
        float before = 0;
        for (int i = 0; i < count; i++) {
            float own = (float) along.get(i);
            edges[i] = ofOwn * own + ofBefore * before;
            before = own;
        }
        edges[count] = ofBefore * before;
    }
}
