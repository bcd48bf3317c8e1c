package org.permea.mesh.fit;

import java.util.Arrays;
import org.permea.core.Progress;
import org.permea.core.Workers;

/**
 * Collapses the edges that are shorter than the {@link SizingField} asks for. In each pass a vertex absorbs its nearest
 * neighbours up to some distance, which grows from pass to pass so that the cells grow evenly. A vertex is done with
 * the pass that reaches its own size: most collapses that fail once would fail again, and cost as much as any other.
 */
final class Coarsening {
    /** Below this target size the lattice is already coarse enough. */
    private static final double MIN_SIZE = 1.2;
    /** Relative to the target size: an edge below the first is collapsed, and none above the second is created. */
    private static final double SHORT = 0.75;

    private static final double LONG = 1.6;
    /** Each pass takes edges up to this much longer than the one before. */
    private static final double GROWTH = 1.6;

    private final EditableMesh mesh;
    private final SizingField sizes;
    private final double minQuality;
    private final WallFolds folds;
    /** Whether a vertex is still to be visited. */
    private final boolean[] pending;
    /** Whether its cells have changed since it was last smoothed. */
    private final boolean[] changed;

    private volatile boolean anyPending = true;
    /** The longest edge that this pass collapses. */
    private double longest = 1;

    /** Takes the minimum quality that a collapse may leave. */
    Coarsening(EditableMesh mesh, SizingField sizes, double minQuality, Workers workers) {
        this.mesh = mesh;
        this.sizes = sizes;
        this.minQuality = minQuality;
        folds = new WallFolds(mesh, workers);
        pending = new boolean[mesh.vertices];
        changed = new boolean[mesh.vertices];
        Arrays.fill(pending, true);
    }

    void run(VertexSweep sweep, Progress progress) {
        while (anyPending) {
            progress.report("coarsening", 1 - 1 / (longest * longest));
            longest *= GROWTH;
            anyPending = false;
            sweep.run(pending, Visit::new);
        }
        MeshSmoothing.smoothLaplacian(mesh, changed, sweep);
    }

    /** Smooths a vertex if its cells have changed, and then collapses its short edges. */
    private final class Visit implements VertexSweep.Operation {
        private final VertexStar star;
        private final EdgeCollapse collapse;

        Visit(VertexStar star) {
            this.star = star;
            collapse = new EdgeCollapse(mesh, star, folds, minQuality);
        }

        @Override
        public boolean apply(int vertex) {
            double size = sizes.at(mesh, vertex);
            if (size < MIN_SIZE || !collapse.isCollapsible(vertex)) {
                pending[vertex] = false;
                return true;
            }
            if (!star.gather(vertex)) {
                return false;
            }
            if (changed[vertex] && mesh.isInterior(vertex)) {
                MeshSmoothing.smoothLaplacian(star);
            }
            changed[vertex] = false;
            int gone;
            while ((gone = collapse.absorbNearest(Math.min(longest, SHORT * size), LONG * size)) >= 0) {
                star.markNeighbours(changed);
                pending[gone] = false;
                changed[gone] = false;
            }
            pending[vertex] = gone == EdgeCollapse.LEAVES_HALO | longest < SHORT * size;
            if (!anyPending & longest < SHORT * size) {
                anyPending = true;
            }
            return gone != EdgeCollapse.LEAVES_HALO;
        }
    }
}
