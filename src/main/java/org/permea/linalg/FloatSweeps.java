package org.permea.linalg;

/** In 32 bits. */
record FloatSweeps(int[] back, float[] weights, int[] owner, float[] inverse) implements Sweeps {
    @Override
    public void down(Reals given, Reals found, Reals below, int from, int to) {
        float[] b = Floats.values(given);
        float[] x = Floats.values(found);
        float[] coarse = Floats.values(below);
        float last = 0;
        int lastOwner = owner[from];
        for (int i = from; i < to; i++) {
            int j = i - back[2 * i];
            int k = i - back[2 * i + 1];
            float toLast = weights[3 * i];
            float toJ = weights[3 * i + 1];
            float toK = weights[3 * i + 2];
            float d = inverse[i];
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
        float[] x = Floats.values(found);
        float[] coarse = Floats.values(below);
        float next = 0;
        float toNext = 0;
        for (int i = to - 1; i >= from; i--) {
            int j = i - back[2 * i];
            int k = i - back[2 * i + 1];
            float toLast = weights[3 * i];
            float toJ = weights[3 * i + 1];
            float toK = weights[3 * i + 2];
            float d = inverse[i];
            float corrected =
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
        float[] b = Floats.values(given);
        float[] x = Floats.values(found);
        float fromNext = 0;
        for (int i = to - 1; i >= from; i--) {
            int j = i - back[2 * i];
            int k = i - back[2 * i + 1];
            float own = x[i];
            float toLast = weights[3 * i] * (own - x[Math.max(from, i - 1)]);
            float toJ = weights[3 * i + 1] * (own - x[j]);
            float toK = weights[3 * i + 2] * (own - x[k]);
            b[j] += toJ;
            b[k] += toK;
            b[i] += fromNext - toLast - toJ - toK;
            fromNext = toLast;
        }
    }
}
