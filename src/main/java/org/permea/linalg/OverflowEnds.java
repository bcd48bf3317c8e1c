package org.permea.linalg;

import java.util.List;

/**
 * The ends of overflow links that are in one subdomain. A link is listed at both of its ends, so a thread that takes
 * the ends of one subdomain writes to no other.
 *
 * @param nodes the node at each end
 * @param others the node at the link's other end
 */
record OverflowEnds(int[] nodes, int[] others, float[] weights) {
    /** The fraction of a link's weight that the smoother adds to its diagonal. */
    static final double SHIFT = 0.5;

    /** @param links for each subdomain, those whose first and later end is in it */
    static List<OverflowEnds> of(List<Links> links, Subdomains subdomains) {
        List<Integer> lowest = subdomains.map(c -> {
            int node = subdomains.start(c);
            for (int k = 0; k < links.get(c).count(); k++) {
                node = Math.min(node, links.get(c).end(2 * k + 1));
            }
            return node;
        });
        return subdomains.map(c -> {
            Links ends = new Links();
            for (int later = c; later < subdomains.count(); later++) {
                if (lowest.get(later) < subdomains.start(c + 1)) {
                    collect(links.get(later), subdomains.start(c), subdomains.start(c + 1), ends);
                }
            }
            return of(ends);
        });
    }

    private static void collect(Links links, int from, int to, Links ends) {
        for (int end = 0; end < 2 * links.count(); end++) {
            if (links.end(end) >= from && links.end(end) < to) {
                ends.add(links.end(end), links.end(end ^ 1), links.weight(end / 2));
            }
        }
    }

    private static OverflowEnds of(Links list) {
        OverflowEnds ends = new OverflowEnds(new int[list.count()], new int[list.count()], new float[list.count()]);
        for (int k = 0; k < list.count(); k++) {
            ends.nodes[k] = list.end(2 * k);
            ends.others[k] = list.end(2 * k + 1);
            ends.weights[k] = list.weight(k);
        }
        return ends;
    }

    int count() {
        return nodes.length;
    }

    /** Adds a fraction of each link's weight to the sum at its end. Node i has the sum i + shift. */
    void addWeights(Reals sums, int shift, double share) {
        for (int k = 0; k < nodes.length; k++) {
            sums.add(nodes[k] + shift, share * weights[k]);
        }
    }

    /** Subtracts the links' part of Ax from b. */
    void residual(Reals b, Reals x) {
        for (int k = 0; k < nodes.length; k++) {
            b.add(nodes[k], weights[k] * (x.get(others[k]) - x.get(nodes[k])));
        }
    }

    /**
     * Restricts the residual that the links leave after a forward sweep of all subdomains.
     *
     * @param residuals gets the part of each end
     */
    void restrict(int[] aggregateOf, Reals x, Reals coarse, Reals residuals) {
        for (int k = 0; k < nodes.length; k++) {
            double residual = weights[k] * (x.get(others[k]) + SHIFT * x.get(nodes[k]));
            residuals.set(k, residual);
            coarse.add(aggregateOf[nodes[k]], residual);
        }
    }

    /** Adds to x the links' part of a backward sweep that starts from a coarse correction. */
    void prolong(int[] aggregateOf, Reals inverse, Reals x, Reals coarse, Reals residuals) {
        for (int k = 0; k < nodes.length; k++) {
            int node = nodes[k];
            double correction = coarse.get(aggregateOf[others[k]]) + SHIFT * coarse.get(aggregateOf[node]);
            x.add(node, inverse.get(node) * (residuals.get(k) + weights[k] * correction));
        }
    }
}
