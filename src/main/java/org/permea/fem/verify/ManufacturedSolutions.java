package org.permea.fem.verify;

/** The solutions of the cases, on the unit square or cube. Each pressure has the mean 0. */
final class ManufacturedSolutions {
    private static final double TWO_PI = 2 * Math.PI;

    private ManufacturedSolutions() {}

    /** Burman and Hansbo, 5.1. */
    static ManufacturedSolution stokes() {
        return (x, y, z) -> new Jet[] {
            x.times(y.pow(3)).times(20),
            x.pow(4).minus(y.pow(4)).times(5),
            x.pow(2).times(y).times(60).minus(y.pow(3).times(20)).plus(-5)
        };
    }

    /** Burman and Hansbo, 5.2: p = sin 2πx sin 2πy and u = −∇p. */
    static ManufacturedSolution darcy() {
        return (x, y, z) -> {
            Jet sinX = x.times(TWO_PI).sin();
            Jet sinY = y.times(TWO_PI).sin();
            return new Jet[] {
                x.times(TWO_PI).cos().times(sinY).times(-TWO_PI),
                sinX.times(y.times(TWO_PI).cos()).times(-TWO_PI),
                sinX.times(sinY)
            };
        };
    }

    /** Flow between walls under a unit pressure gradient: u = (1 − cosh((y − ½)/ℓ)/cosh(1/2ℓ))/σ with ℓ² = ν/σ. */
    static ManufacturedSolution channel(double sigma, double nu) {
        double rate = Math.sqrt(sigma / nu);
        return (x, y, z) -> {
            // As layers that decay from each wall, which do not overflow when ℓ is small.
            Jet layers = nu == 0
                    ? Jet.constant(0)
                    : y.times(-rate).exp().plus(y.plus(-1).times(rate).exp()).times(1 / (1 + Math.exp(-rate)));
            return new Jet[] {
                layers.plus(-1).times(-1 / sigma), Jet.constant(0), x.times(-1).plus(0.5)
            };
        };
    }

    /** With a largest speed of 1. */
    static ManufacturedSolution poiseuille(double nu) {
        return (x, y, z) -> new Jet[] {
            y.times(y.plus(-1)).times(-4), Jet.constant(0), x.plus(-0.5).times(-8 * nu)
        };
    }

    /** John, Knobloch and Wilbrandt, 3.7.1: the stream function is 1000 x²(1 − x)⁴ y³(1 − y)². */
    static ManufacturedSolution vortex() {
        return (x, y, z) -> {
            Jet left = x.times(-1).plus(1);
            Jet below = y.times(-1).plus(1);
            Jet alongX = x.pow(2).times(left.pow(4));
            Jet slopeX = x.times(left.pow(3)).times(x.times(-6).plus(2));
            Jet alongY = y.pow(3).times(below.pow(2));
            Jet slopeY = y.pow(2).times(below).times(y.times(-5).plus(3));
            Jet squareY = x.pow(2).times(y);
            Jet pressure = x.times(y.pow(3))
                    .times(squareY.times(TWO_PI).cos())
                    .minus(squareY.times(x.times(y).times(TWO_PI).sin()));
            return new Jet[] {
                alongX.times(slopeY).times(1000),
                slopeX.times(alongY).times(-1000),
                pressure.times(Math.PI * Math.PI).plus(0.125)
            };
        };
    }

    /** Each component varies along all three axes, and the divergence is 0. */
    static ManufacturedSolution stokes3d() {
        return (x, y, z) -> {
            Waves w = Waves.of(x, y, z);
            return new Jet[] {
                w.sinX.times(w.cosY.minus(w.cosZ)),
                w.sinY.times(w.cosZ.minus(w.cosX)),
                w.sinZ.times(w.cosX.minus(w.cosY)),
                w.sinX.times(w.sinY)
                        .times(w.sinZ)
                        .plus(-Math.pow(2 / Math.PI, 3))
                        .times(TWO_PI)
            };
        };
    }

    /** p = sin πx sin πy sin πz minus its mean, and u = −∇p. */
    static ManufacturedSolution darcy3d() {
        return (x, y, z) -> {
            Waves w = Waves.of(x, y, z);
            return new Jet[] {
                w.cosX.times(w.sinY).times(w.sinZ).times(-Math.PI),
                w.sinX.times(w.cosY).times(w.sinZ).times(-Math.PI),
                w.sinX.times(w.sinY).times(w.cosZ).times(-Math.PI),
                w.sinX.times(w.sinY).times(w.sinZ).plus(-Math.pow(2 / Math.PI, 3))
            };
        };
    }

    /** The sines and cosines of π times each coordinate. */
    private record Waves(Jet sinX, Jet sinY, Jet sinZ, Jet cosX, Jet cosY, Jet cosZ) {
        static Waves of(Jet x, Jet y, Jet z) {
            Jet a = x.times(Math.PI);
            Jet b = y.times(Math.PI);
            Jet c = z.times(Math.PI);
            return new Waves(a.sin(), b.sin(), c.sin(), a.cos(), b.cos(), c.cos());
        }
    }
}
