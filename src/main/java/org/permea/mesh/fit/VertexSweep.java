package org.permea.mesh.fit;

import java.util.Arrays;
import java.util.function.Function;
import org.permea.core.Workers;
import org.permea.linalg.Groups;

/**
 * Applies a local operation to the vertices of a mesh, as a multicolour Gauss-Seidel sweep over {@link Blocks}. The
 * blocks of one colour run in parallel, each through its vertices in order. An operation may read and change only the
 * vertices that its {@link VertexStar} has gathered, which are in the block's halo, and the cells between them. So the
 * result does not depend on the threads. A vertex whose cells reach further is put off to a sweep of wider blocks.
 */
final class VertexSweep {
    private final EditableMesh mesh;
    private final Workers workers;
    private final Schedule all;
    private final char[] localIndices;

    /** One thread's operation on vertices. */
    interface Operation {
        /** Returns false if the star could not be gathered, and the vertex is to be visited again. */
        boolean apply(int vertex);
    }

    /** The vertices of each block, and the blocks of each colour, the fullest first to balance the load. */
    private record Schedule(Blocks blocks, Groups vertices, Groups colours) {}

    /** No vertex may be added to the mesh after this. */
    VertexSweep(EditableMesh mesh, Workers workers) {
        this.mesh = mesh;
        this.workers = workers;
        localIndices = new char[mesh.vertices];
        all = schedule(new Blocks(mesh.materials), ParallelLoops.select(workers, mesh.vertices, vertex -> true));
    }

    private Schedule schedule(Blocks blocks, int[] vertices) {
        int[] owners = new int[vertices.length];
        ParallelLoops.forEach(workers, owners.length, i -> owners[i] = blocks.of(mesh, vertices[i]));
        Groups groups = Groups.byLabel(owners, blocks.count());
        int[] members = groups.members();
        ParallelLoops.forEach(workers, members.length, i -> members[i] = vertices[members[i]]);
        long[] bySize = new long[blocks.count()];
        Arrays.setAll(bySize, b -> (long) (groups.start()[b] - groups.start()[b + 1]) << Integer.SIZE | b);
        Arrays.sort(bySize);
        int[] colours = new int[bySize.length];
        Arrays.setAll(colours, i -> bySize[i] < 0 ? blocks.colour((int) bySize[i]) : -1);
        Groups order = Groups.byLabel(colours, Blocks.COLOURS);
        Arrays.setAll(order.members(), i -> (int) bySize[order.members()[i]]);
        return new Schedule(blocks, groups, order);
    }

    /**
     * Visits each selected vertex once.
     *
     * @param selected is read when a vertex's turn comes
     * @param operations makes the operation of a block, given its star
     */
    void run(boolean[] selected, Function<VertexStar, Operation> operations) {
        Schedule schedule = all;
        for (int[] left = run(all, selected, operations); left.length > 0; ) {
            schedule = schedule(schedule.blocks.wider(), left);
            left = run(schedule, selected, operations);
        }
    }

    /** Returns the vertices that were put off. */
    private int[] run(Schedule schedule, boolean[] selected, Function<VertexStar, Operation> operations) {
        IntList left = new IntList();
        for (int colour = 0; colour < Blocks.COLOURS; colour++) {
            int[] blocks = schedule.colours.of(colour);
            for (IntList some : workers.map(blocks.length, i -> visit(schedule, blocks[i], selected, operations))) {
                left.addAll(some);
            }
        }
        return left.toArray();
    }

    private IntList visit(
            Schedule schedule, int block, boolean[] selected, Function<VertexStar, Operation> operations) {
        IntList left = new IntList();
        Operation operation = null;
        int[] members = schedule.vertices.members();
        for (int k = schedule.vertices.start()[block]; k < schedule.vertices.start()[block + 1]; k++) {
            if (selected[members[k]]) {
                if (operation == null) {
                    operation = operations.apply(new VertexStar(mesh, schedule.blocks.halo(block), localIndices));
                }
                if (!operation.apply(members[k])) {
                    left.add(members[k]);
                }
            }
        }
        return left;
    }
}
