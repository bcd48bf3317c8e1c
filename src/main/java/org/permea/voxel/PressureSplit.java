package org.permea.voxel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.permea.core.DisjointSets;
import org.permea.core.Workers;
import org.permea.linalg.GridPositions;

/**
 * The pressure's degrees of freedom. They are the nodes of the {@link NodeNumbering}, except that a node at a
 * {@link CornerContact} is split into up to four, which {@link ContactLinks} join.
 */
record PressureSplit(DofMap dofs, GridPositions points, ContactLinks links) {
    /** A resistance below this, over that of the elements beside it, is taken as 0. */
    private static final double NEGLIGIBLE = 1e-6;

    private static final int RANGE = 1 << 14;

    /** A node that is split: for each row of voxels the index of its pressure, and the links between those. */
    private record Split(int node, int[] groups, int count, double[] resistances) {}

    /**
     * @param permeabilities of each element in m²: one array for all axes, or one for each
     * @return empty if no node is split
     */
    static Optional<PressureSplit> of(
            FlowProblem problem,
            ElementStream stream,
            NodeNumbering numbering,
            VertexElements around,
            float[][] permeabilities) {
        Workers workers = stream.workers();
        double[] conductance = conductances(problem, permeabilities, workers);
        int count = numbering.count();
        List<List<Split>> splits = workers.map(
                Workers.pieces(count, RANGE),
                k -> find(problem, around, conductance, k * RANGE, (int) Math.min(count, (k + 1L) * RANGE)));
        return splits.stream().allMatch(List::isEmpty)
                ? Optional.empty()
                : Optional.of(renumber(problem, stream, numbering, splits));
    }

    /** Of each element, as a mean over the axes. With viscosity, it is at most that of a slit, h²/12. */
    private static double[] conductances(FlowProblem problem, float[][] permeabilities, Workers workers) {
        Q1Element element = problem.element();
        double area = problem.elementArea();
        double viscous = problem.drag().viscous() ? 12 / element.meanSquaredSize() : 0;
        double ofPlates = Drag.ofPlates(problem.drag().depthMetres(), area);
        double[] conductance = new double[permeabilities[0].length];
        workers.forRanges(conductance.length, (from, to) -> {
            for (int axis = 0; axis < element.dimensions(); axis++) {
                float[] along = permeabilities[axis % permeabilities.length];
                double shape =
                        element.volume() / (element.spacing(axis) * element.spacing(axis) * element.dimensions());
                for (int s = from; s < to; s++) {
                    conductance[s] += shape / (area / along[s] + viscous + ofPlates);
                }
            }
        });
        return conductance;
    }

    private static List<Split> find(
            FlowProblem problem, VertexElements around, double[] conductance, int from, int to) {
        CornerContact contact = new CornerContact(problem.drag().viscous());
        List<Split> splits = new ArrayList<>();
        double[] octants = new double[8];
        double[] resistances = new double[4];
        for (int node = from; node < to; node++) {
            double largest = 0;
            double smallest = Double.POSITIVE_INFINITY;
            for (int octant = 0; octant < 8; octant++) {
                int element = around.at(node, octant);
                octants[octant] = element < 0 ? 0 : conductance[element];
                largest = octants[octant] > largest ? octants[octant] : largest;
                smallest = octants[octant] < smallest ? octants[octant] : smallest;
            }
            if (smallest == largest) {
                continue;
            }
            contact.resistances(octants, resistances);
            boolean resists = false;
            for (int link = 0; link < 4; link++) {
                resistances[link] = resistances[link] * largest < NEGLIGIBLE ? 0 : resistances[link];
                resists |= resistances[link] > 0 && resistances[link] < Double.POSITIVE_INFINITY;
            }
            if (resists) {
                splits.add(split(node, octants, resistances.clone()));
            }
        }
        return splits;
    }

    private static Split split(int node, double[] octants, double[] resistances) {
        DisjointSets sets = new DisjointSets(4);
        for (int link = 0; link < 4; link++) {
            if (resistances[link] == 0) {
                sets.join(CornerContact.RING[link], CornerContact.RING[link + 1]);
            }
        }
        int[] groups = new int[4];
        int count = 0;
        for (int row = 0; row < 4; row++) {
            if (octants[2 * row] + octants[2 * row + 1] > 0) {
                groups[row] = sets.find(row) == row ? count++ : groups[sets.find(row)];
            }
        }
        return new Split(node, groups, count, resistances);
    }

    /**
     * Keeps the scan order, on which multigrid relies.
     *
     * @param splits in each range of nodes
     */
    private static PressureSplit renumber(
            FlowProblem problem, ElementStream stream, NodeNumbering numbering, List<List<Split>> splits) {
        Workers workers = stream.workers();
        int[] added = new int[splits.size() + 1];
        for (int range = 0; range < splits.size(); range++) {
            added[range + 1] = added[range];
            for (Split split : splits.get(range)) {
                added[range + 1] += split.count - 1;
            }
        }
        GridPositions vertices = numbering.points();
        GridPositions points =
                vertices.blank(NodeNumbering.requireIndex((long) numbering.count() + added[splits.size()]));
        Split[] splitAt = new Split[numbering.count()];
        int[] first = new int[numbering.count()];
        workers.forRanges(first.length, RANGE, (from, to) -> {
            splits.get(from / RANGE).forEach(split -> splitAt[split.node] = split);
            int dof = from + added[from / RANGE];
            for (int node = from; node < to; node++) {
                first[node] = dof;
                for (int left = splitAt[node] == null ? 1 : splitAt[node].count; left > 0; left--) {
                    points.set(dof++, vertices, node);
                }
            }
        });
        // A face has the vertex at one corner, so its row is on the opposite side of the vertex.
        int[][] corners = workers.map(
                        4, corner -> renumber(numbering.corners()[corner], 3 - corner, first, splitAt, workers))
                .toArray(new int[0][]);
        BitSet atEnds = problem.periodic() ? new BitSet() : vertices.border(0, workers);
        List<ContactLinks.Part> parts = workers.map(
                splits.size(),
                range -> ContactLinks.Part.of(splits.get(range).stream()
                        .map(split -> links(split, first[split.node], atEnds.get(split.node) ? 0.5 : 1))
                        .filter(links -> !links.isEmpty())
                        .toList()));
        return new PressureSplit(
                new DofMap(new PackedCorners(stream, corners), points.size()),
                points,
                new ContactLinks(parts, workers));
    }

    private static int[] renumber(int[] nodes, int row, int[] first, Split[] splitAt, Workers workers) {
        int[] dofs = new int[nodes.length];
        workers.forRanges(dofs.length, (from, to) -> {
            for (int face = from; face < to; face++) {
                Split split = splitAt[nodes[face]];
                dofs[face] = first[nodes[face]] + (split == null ? 0 : split.groups[row]);
            }
        });
        return dofs;
    }

    /** @param share a half at either end of x, where the rows have one voxel in place of two */
    private static List<ContactLinks.Link> links(Split split, int first, double share) {
        List<ContactLinks.Link> links = new ArrayList<>();
        for (int link = 0; link < 4; link++) {
            int own = first + split.groups[CornerContact.RING[link]];
            int next = first + split.groups[CornerContact.RING[link + 1]];
            if (own != next && share / split.resistances[link] > 0) {
                links.add(new ContactLinks.Link(own, next, share / split.resistances[link]));
            }
        }
        return links;
    }
}
