package org.permea.fem.verify;

/** Forward-mode automatic differentiation: a function's value, gradient and Laplacian at a point. */
record Jet(double value, double dx, double dy, double dz, double laplacian) {
    static Jet constant(double value) {
        return new Jet(value, 0, 0, 0, 0);
    }

    /** x, y and z at a point; z is 0 in the plane. */
    static Jet[] coordinates(double[] point) {
        return new Jet[] {
            new Jet(point[0], 1, 0, 0, 0),
            new Jet(point[1], 0, 1, 0, 0),
            point.length > 2 ? new Jet(point[2], 0, 0, 1, 0) : constant(0)
        };
    }

    double derivative(int axis) {
        return axis == 0 ? dx : axis == 1 ? dy : dz;
    }

    Jet plus(Jet other) {
        return new Jet(value + other.value, dx + other.dx, dy + other.dy, dz + other.dz, laplacian + other.laplacian);
    }

    Jet plus(double constant) {
        return new Jet(value + constant, dx, dy, dz, laplacian);
    }

    Jet minus(Jet other) {
        return plus(other.times(-1));
    }

    Jet times(double factor) {
        return new Jet(factor * value, factor * dx, factor * dy, factor * dz, factor * laplacian);
    }

    Jet times(Jet other) {
        return new Jet(
                value * other.value,
                dx * other.value + value * other.dx,
                dy * other.value + value * other.dy,
                dz * other.value + value * other.dz,
                laplacian * other.value + 2 * gradientDot(other) + value * other.laplacian);
    }

    Jet pow(int power) {
        return power == 0 ? constant(1) : times(pow(power - 1));
    }

    Jet sin() {
        double sine = Math.sin(value);
        return compose(sine, Math.cos(value), -sine);
    }

    Jet cos() {
        double cosine = Math.cos(value);
        return compose(cosine, -Math.sin(value), -cosine);
    }

    Jet exp() {
        double power = Math.exp(value);
        return compose(power, power, power);
    }

    /** The chain rule, for an outer function with this value and these first and second derivatives. */
    private Jet compose(double outer, double first, double second) {
        return new Jet(outer, first * dx, first * dy, first * dz, first * laplacian + second * gradientDot(this));
    }

    private double gradientDot(Jet other) {
        return dx * other.dx + dy * other.dy + dz * other.dz;
    }
}
