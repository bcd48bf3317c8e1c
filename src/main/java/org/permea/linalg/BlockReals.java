package org.permea.linalg;

import org.permea.core.Workers;

/** Parallel loops over block vectors, which have one part for each field of a system. */
public record BlockReals(Workers workers) {
    /** Work on a range of one field. */
    public interface Range {
        void run(int field, int from, int to);
    }

    public Reals[] zerosLike(Reals[] shape) {
        return workers.map(shape.length, field -> shape[field].precision().zeros(shape[field].length()))
                .toArray(new Reals[0]);
    }

    public void forRanges(Reals[] shape, Range task) {
        workers.forEach(
                shape.length,
                field -> workers.forRanges(shape[field].length(), (from, to) -> task.run(field, from, to)));
    }

    public double dot(Reals[] a, Reals[] b) {
        double[] terms = new double[a.length];
        workers.forEach(
                a.length,
                field -> terms[field] = workers.sum(a[field].length(), (from, to) -> a[field].dot(b[field], from, to)));
        double sum = 0;
        for (double term : terms) {
            sum += term;
        }
        return sum;
    }
}
