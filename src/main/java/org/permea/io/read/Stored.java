package org.permea.io.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.permea.core.InputException;
import org.permea.core.VoxelSize;
import org.permea.core.Warnings;
import org.permea.image.Box;
import org.permea.image.Metadata;
import org.permea.image.Raster;
import org.permea.image.Reading;
import org.permea.image.Scan;
import org.permea.image.Shape;

/**
 * An image as a file or ImageJ holds it, with all of its channels and time points.
 *
 * @param parts the files that it is read from, beside the one that was opened
 */
record Stored(
        int width,
        int height,
        Arrangement arrangement,
        Planes planes,
        Look look,
        Spacing spacing,
        List<String> warnings,
        List<Path> parts,
        Metadata metadata) {

    /** A plain stack of numbers. */
    static Stored of(Shape shape, Planes planes, Spacing spacing) {
        return new Stored(
                shape.nx(),
                shape.ny(),
                Arrangement.of(shape.nz()),
                planes,
                Look.GREY,
                spacing,
                List.of(),
                List.of(),
                Metadata.NONE);
    }

    Stored with(List<String> moreWarnings, List<Path> moreParts) {
        return new Stored(
                width,
                height,
                arrangement,
                planes,
                look,
                spacing,
                Stream.concat(warnings.stream(), moreWarnings.stream()).toList(),
                Stream.concat(parts.stream(), moreParts.stream()).toList(),
                metadata);
    }

    Stored with(Metadata other) {
        return new Stored(width, height, arrangement, planes, look, spacing, warnings, parts, other);
    }

    /** A scan for each time point that is asked for. */
    List<Scan> scans(String name, Optional<Path> file, Reading reading) {
        List<String> all = new ArrayList<>(warnings);
        all.addAll(look.warnings());
        Optional<String> misnamed = arrangement.misnamed(reading);
        misnamed.ifPresent(kind -> all.add("The image's " + arrangement.planes() + " planes are marked as " + kind
                + ". They are taken as slices along z."));
        Arrangement taken = misnamed.isPresent() ? Arrangement.of((int) arrangement.planes()) : arrangement;
        if (reading.channel() == 0 && taken.channels() > 1) {
            throw new InputException(name + " has " + taken.channels() + " channels. Say which holds the pores:"
                    + " channel=1 in a macro, or --channel 1 in a shell.");
        }
        if (reading.channel() > taken.channels() || reading.frame() > taken.frames()) {
            throw new InputException(name + " has " + taken.channels() + " channel(s) and " + taken.frames()
                    + " time point(s). Choose among those, counting from 1.");
        }
        Shape shape = new Shape(width, height, taken.slices());
        List<String> doubts = new ArrayList<>();
        Optional<VoxelSize> size = spacing.voxelSize(shape.dimensions(), doubts);
        List<Scan> scans = new ArrayList<>();
        for (int frame = 1; frame <= taken.frames(); frame++) {
            if (reading.frame() == 0 || reading.frame() == frame) {
                Reading own = reading.of(taken.channels() > 1 ? reading.channel() : 0, taken.frames() > 1 ? frame : 0);
                Raster raster = raster(name, shape, taken, own);
                boolean coloured = look.rgb() && raster.any(colour -> colour != (int) colour % 256 * 0x010101);
                Raster values = look.rgb() && !coloured ? raster.map(grey -> (int) grey % 256) : raster;
                scans.add(new Scan(
                        name,
                        values,
                        coloured,
                        size,
                        Box.whole(shape),
                        Optional.empty(),
                        Warnings.uncoded(all),
                        Warnings.uncoded(doubts),
                        new Scan.Origin(file, parts, own),
                        metadata.withSpacing(spacing.stated(shape.dimensions()))));
            }
        }
        return scans;
    }

    private Raster raster(String name, Shape shape, Arrangement taken, Reading own) {
        return new Raster(
                shape,
                (z, fromRow, toRow, into) -> ImageFiles.explaining(name, () -> {
                    planes.read(
                            taken.plane(Math.max(0, own.channel() - 1), z, Math.max(0, own.frame() - 1)),
                            fromRow,
                            toRow,
                            into);
                    return into;
                }));
    }
}
