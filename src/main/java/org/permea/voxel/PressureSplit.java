package org.permea.voxel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.permea.core.DisjointSets;
import org.permea.core.Workers;
import org.permea.linalg.GridPoints;

/**
 * The pressure's degrees of freedom. They are the nodes of the {@link NodeNumbering}, except that a node at a
 * {@link CornerContact} is split into up to four, which {@link ContactLinks} join.
 */
record PressureSplit(DofMap dofs, GridPoints points, ContactLinks links) {
    /** A resistance below this, over that of the elements beside it, is taken as 0. */
    private static final double NEGLIGIBLE = 1e-6;

    /** A node that is split: for each row of voxels the index of its pressure, and the links between those. */
    private record Split(int node, int[] groups, int count, double[] resistances) {}

    /** Where all voxels are open, no node is split. */
    static PressureSplit none(NodeNumbering numbering) {
        return new PressureSplit(numbering.nodes(), numbering.points(), new ContactLinks(List.of()));
    }

    /** @param permeabilities of each element in m²: one array for all axes, or one for each */
    static PressureSplit of(
            FlowProblem problem,
            NodeNumbering numbering,
            VertexElements around,
            float[][] permeabilities,
            Workers workers) {
        double[] conductance = new double[permeabilities[0].length];
        workers.forRanges(conductance.length, (from, to) -> {
            for (int s = from; s < to; s++) {
                for (int axis = 0; axis < problem.dimensions(); axis++) {
                    double k = permeabilities[axis % permeabilities.length][s] / problem.elementArea();
                    conductance[s] += conductance(problem, k, axis);
                }
            }
        });
        int count = numbering.nodes().count();
        int length = 1 << 14;
        List<Split> splits = workers
                .map(
                        Workers.pieces(count, length),
                        k -> find(problem, around, conductance, k * length, Math.min(count, (k + 1) * length)))
                .stream()
                .flatMap(List::stream)
                .toList();
        return splits.isEmpty() ? none(numbering) : renumber(problem, numbering, splits);
    }

    /** One axis's part of an element's mean conductance. With viscosity, it is at most that of a slit, h²/12. */
    private static double conductance(FlowProblem problem, double k, int axis) {
        Q1Element element = problem.element();
        double viscous = problem.drag().viscous() ? 12 / element.meanSquaredSize() : 0;
        double drag = 1 / k + viscous + Drag.ofPlates(problem.drag().depthMetres(), problem.elementArea());
        return element.volume() / (element.spacing(axis) * element.spacing(axis) * element.dimensions() * drag);
    }

    private static List<Split> find(
            FlowProblem problem, VertexElements around, double[] conductance, int from, int to) {
        CornerContact contact = new CornerContact(problem.drag().viscous());
        List<Split> splits = new ArrayList<>();
        double[] octants = new double[8];
        double[] resistances = new double[4];
        for (int node = from; node < to; node++) {
            double largest = 0;
            for (int octant = 0; octant < 8; octant++) {
                int element = around.at(node, octant);
                octants[octant] = element < 0 ? 0 : conductance[element];
                largest = Math.max(largest, octants[octant]);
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

    /** Keeps the scan order, on which multigrid relies. */
    private static PressureSplit renumber(FlowProblem problem, NodeNumbering numbering, List<Split> splits) {
        int count = numbering.nodes().count();
        Split[] splitAt = new Split[count];
        splits.forEach(split -> splitAt[split.node] = split);
        int[] first = new int[count + 1];
        for (int node = 0; node < count; node++) {
            first[node + 1] = first[node] + (splitAt[node] == null ? 1 : splitAt[node].count);
        }
        int[] corners = numbering.nodes().corners().clone();
        for (int k = 0; k < corners.length; k++) {
            Split split = splitAt[corners[k]];
            // A face has the vertex at its corner k % 4, so its row is on the opposite side of the vertex.
            corners[k] = first[corners[k]] + (split == null ? 0 : split.groups[3 - k % 4]);
        }
        GridPoints vertices = numbering.points();
        int[] position = new int[3 * first[count]];
        for (int node = 0; node < count; node++) {
            for (int dof = first[node]; dof < first[node + 1]; dof++) {
                System.arraycopy(vertices.position(), 3 * node, position, 3 * dof, 3);
            }
        }
        BitSet atEnds = problem.periodic() ? new BitSet() : vertices.border(0);
        return new PressureSplit(
                new DofMap(corners, first[count]),
                new GridPoints(position, vertices.extent(), vertices.spacing()),
                new ContactLinks(splits.stream()
                        .map(split -> links(split, first[split.node], atEnds.get(split.node) ? 0.5 : 1))
                        .filter(links -> !links.isEmpty())
                        .toList()));
    }

    /** @param share a half at either end of x, where the rows have one voxel in place of two */
    private static List<ContactLinks.Link> links(Split split, int first, double share) {
        return IntStream.range(0, 4)
                .mapToObj(link -> new ContactLinks.Link(
                        first + split.groups[CornerContact.RING[link]],
                        first + split.groups[CornerContact.RING[link + 1]],
                        share / split.resistances[link]))
                .filter(link -> link.first() != link.second() && link.conductance() > 0)
                .toList();
    }
}
