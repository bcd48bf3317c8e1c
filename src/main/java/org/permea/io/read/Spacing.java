package org.permea.io.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permea.core.InputException;
import org.permea.core.LengthUnit;
import org.permea.core.Numbers;
import org.permea.core.VoxelSize;
import org.permea.image.StatedSpacing;

/** What an image says of its voxel's edges. A size is never guessed. */
record Spacing(Edge x, Edge y, Edge z) {
    static final Spacing NONE = of(1, 1, 1, "");

    /** TIFF keeps x and y as rounded fractions and z as text, so equal edges come back a little apart. */
    private static final double SAME_EDGE = 1e-4;

    private static final double CM_PER_INCH = 2.54;

    /** The length is NaN if it is not given. */
    record Edge(double length, String unit) {
        private Optional<Double> metres() {
            return LengthUnit.named(unit)
                    .filter(known -> length > 0 && Double.isFinite(length))
                    .map(known -> known.toMetres(length));
        }
    }

    static Spacing of(double x, double y, double z, String unit) {
        return new Spacing(new Edge(x, unit), new Edge(y, unit), new Edge(z, unit));
    }

    /** That of a stack of such slices, whose distance is not known. */
    Spacing inPlane() {
        return new Spacing(x, y, new Edge(Double.NaN, z.unit));
    }

    /** Adds the reasons to doubt it to a list. */
    Optional<VoxelSize> voxelSize(int dimensions, List<String> doubts) {
        Edge deep = dimensions == 3 ? z : x;
        if (isPrinters() || Stream.of(x, y, deep).anyMatch(edge -> edge.metres().isEmpty())) {
            whyIgnored(deep).ifPresent(doubts::add);
            return Optional.empty();
        }
        double dz = deep.metres().orElseThrow();
        double dx = snap(x.metres().orElseThrow(), dz);
        if (deep.length == 1 && dz != dx) {
            doubts.add("The slice spacing is 1 " + deep.unit + ", which is also what ImageJ shows when none was set. If"
                    + " it is not the true one, k is wrong: give the voxel size.");
        }
        try {
            return Optional.of(new VoxelSize(dx, snap(y.metres().orElseThrow(), dx), dz));
        } catch (InputException e) {
            doubts.add("The image's calibration is ignored. " + e.getMessage());
            return Optional.empty();
        }
    }

    Optional<StatedSpacing> stated(int dimensions) {
        if (isPrinters()
                || equals(NONE)
                || x.length == 1 && y.length == 1 && z.length == 1 && x.metres().isEmpty()) {
            return Optional.empty();
        }
        String text = Stream.of(x, y, z)
                .limit(dimensions)
                .filter(edge -> !Double.isNaN(edge.length))
                .map(edge -> Numbers.format(edge.length, 6))
                .collect(Collectors.joining(" x ", "", " " + x.unit));
        return Optional.of(new StatedSpacing(
                "the image's calibration", text.strip(), ratio(y), dimensions == 3 ? ratio(z) : Double.NaN));
    }

    private double ratio(Edge edge) {
        return snap(edge.metres().orElse(edge.length) / x.metres().orElse(x.length), 1);
    }

    private Optional<String> whyIgnored(Edge deep) {
        if (isPrinters()) {
            return Optional.of("The image's calibration, in " + x.unit
                    + ", looks like a printer's dots per inch, and is ignored.");
        }
        if (x.metres().isPresent() && Double.isNaN(deep.length)) {
            return Optional.of("The pixels are " + Numbers.format(x.length, 6) + " " + x.unit
                    + " wide, but the distance" + " between the slices is not given, so the calibration is ignored.");
        }
        boolean cubes = y.length == x.length && (deep.length == x.length || Double.isNaN(deep.length));
        if (cubes && (x.unit.matches("(?i)pixels?|voxels?") || x.unit.isBlank() && x.length == 1)) {
            return Optional.empty();
        }
        String edges = Stream.of(x, y, deep)
                .filter(edge -> !Double.isNaN(edge.length))
                .map(edge -> (Numbers.format(edge.length, 6) + " " + edge.unit).strip())
                .collect(Collectors.joining(" x "));
        return Optional.of("The image's calibration, " + edges + ", is not in metric lengths on every axis. It is"
                + " ignored, and so is any stretch of the voxels.");
    }

    private boolean isPrinters() {
        double dotsPerInch = CM_PER_INCH / x.length;
        return x.unit.strip().matches("(?i)in|inch(es)?")
                || LengthUnit.named(x.unit).equals(Optional.of(LengthUnit.CENTIMETRE))
                        && IntStream.of(72, 96, 150, 300, 600)
                                .anyMatch(common -> Math.abs(dotsPerInch / common - 1) < 1e-3);
    }

    private static double snap(double edge, double to) {
        return Math.abs(edge / to - 1) < SAME_EDGE ? to : edge;
    }
}
