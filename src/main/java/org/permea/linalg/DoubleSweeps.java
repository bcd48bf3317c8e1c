package org.permea.linalg;

/** In 64 bits. */
record DoubleSweeps(int[] back, float[] weights, int[] owner, double[] inverse) implements Sweeps {
    @Override
    public void down(Reals given, Reals found, Reals below, int from, int to) {
        double[] b = Doubles.values(given);
        double[] x = Doubles.values(found);
        double[] coarse = Doubles.values(below);
        double last = 0;
        int lastOwner = owner[from];
        for (int i = from; i < to; i++) {
            int j = i - back[2 * i];
            int k = i - back[2 * i + 1];
            double toLast = weights[3 * i];
            double toJ = weights[3 * i + 1];
            double toK = weights[3 * i + 2];
            double d = inverse[i];
            // All else is known sooner than the last node's value, so that comes in last.
            last = d * (b[i] + toJ * x[j] + toK * x[k]) + d * toLast * last;
            x[i] = last;
            coarse[lastOwner] += toLast * last;
            coarse[owner[j]] += toJ * last;
            coarse[owner[k]] += toK * last;
            lastOwner = owner[i];
        }
    }

    @Override
    public void up(Reals found, Reals below, int from, int to) {
        double[] x = Doubles.values(found);
        double[] coarse = Doubles.values(below);
        double next = 0;
        double toNext = 0;
        for (int i = to - 1; i >= from; i--) {
            int j = i - back[2 * i];
            int k = i - back[2 * i + 1];
            double toLast = weights[3 * i];
            double toJ = weights[3 * i + 1];
            double toK = weights[3 * i + 2];
            double d = inverse[i];
            double corrected =
                    toLast * coarse[owner[Math.max(from, i - 1)]] + toJ * coarse[owner[j]] + toK * coarse[owner[k]];
            next = x[i] + d * corrected + d * toNext * next;
            x[j] += inverse[j] * toJ * next;
            x[k] += inverse[k] * toK * next;
            x[i] = next;
            toNext = toLast;
        }
    }

    @Override
    public void residual(Reals given, Reals found, int from, int to) {
        double[] b = Doubles.values(given);
        double[] x = Doubles.values(found);
        double fromNext = 0;
        for (int i = to - 1; i >= from; i--) {
            int j = i - back[2 * i];
            int k = i - back[2 * i + 1];
            double own = x[i];
            double toLast = weights[3 * i] * (own - x[Math.max(from, i - 1)]);
            double toJ = weights[3 * i + 1] * (own - x[j]);
            double toK = weights[3 * i + 2] * (own - x[k]);
            b[j] += toJ;
            b[k] += toK;
            b[i] += fromNext - toLast - toJ - toK;
            fromNext = toLast;
        }
    }
}
