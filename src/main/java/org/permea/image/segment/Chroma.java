package org.permea.image.segment;

/** A colour less its grey: a vector whose angle is the hue, with red at 0°, green at 120° and blue at 240°. */
record Chroma(double u, double v) {
    static Chroma of(float[] rgb) {
        return new Chroma(rgb[0] - (rgb[1] + rgb[2]) / 2, (rgb[1] - rgb[2]) * Math.sqrt(3) / 2);
    }

    static Chroma ofHue(double degrees) {
        return new Chroma(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
    }

    double length() {
        return Math.sqrt(u * u + v * v);
    }

    /** In degrees, from 0 up to 360. */
    double hue() {
        return (Math.toDegrees(Math.atan2(v, u)) + 360) % 360;
    }

    double along(Chroma direction) {
        return u * direction.u + v * direction.v;
    }

    double across(Chroma direction) {
        return Math.abs(v * direction.u - u * direction.v);
    }

    /** The angle between two hues, up to 180°. */
    static double apart(double first, double second) {
        return Math.abs(Math.IEEEremainder(first - second, 360));
    }
}
