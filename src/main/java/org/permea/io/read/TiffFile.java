package org.permea.io.read;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.permea.core.Warning;
import org.permea.core.WarningCode;
import org.permea.image.Shape;

/**
 * A TIFF or BigTIFF stack. Permea has its own decoder, since those of ImageJ and ImageIO fill what they cannot read
 * with zeros, which would be pore, and ImageIO's changes stored values to suit a lookup table.
 */
final class TiffFile {
    /** What each value of the Orientation tag, from 2 on, asks a viewer to do. */
    private static final List<String> ORIENTATIONS = List.of(
            "mirrored left to right",
            "rotated by 180 degrees",
            "mirrored top to bottom",
            "transposed, which swaps x and y",
            "rotated clockwise, which swaps x and y",
            "rotated and mirrored, which swaps x and y",
            "rotated anticlockwise, which swaps x and y");

    private TiffFile() {}

    /** @param slice whether it is one slice of a series, whose description may still be that of the whole stack */
    static StoredImage open(FileEntry file, ByteSource bytes, boolean slice) throws IOException {
        TiffPages pages = new TiffPages(bytes);
        Optional<OmeXml> ome = OmeXml.of(file, pages.directory());
        StoredImage image = ome.isPresent() ? OmeTiff.open(file, pages, ome.get(), slice) : described(pages, slice);
        ImageHeader header = SemTags.apply(pages.directory(), pages.first(), image.header());
        boolean oneBit = pages.first().samples().bits() == 1 && !pages.isMixed();
        return image.withHeader(
                header.withForeground(Optional.of(Photometric.ONE_BIT).filter(reason -> oneBit))
                        .plusWarnings(pages.warnings())
                        .plusIgnoredByImageJ(ignoredByImageJ(pages, image.layout())));
    }

    private static StoredImage described(TiffPages pages, boolean slice) throws IOException {
        Shape shape = pages.shape();
        TiffDirectory directory = pages.directory();
        boolean stack = pages.count() > 1
                || !slice && directory.text(TiffTag.IMAGE_DESCRIPTION).matches("(?s).*\nimages=(?!1\\b).*");
        TiffDescription description = TiffDescription.of(pages, stack);
        // A MetaMorph stack has one directory, and an entry in this tag for each plane.
        int count = (int) Math.max(pages.count(), directory.count(TiffTag.METAMORPH_PLANES));
        HyperstackLayout layout = description.layout().filter(stated -> !slice).orElse(HyperstackLayout.of(count));
        SizeLimits.shape(shape.nx(), shape.ny(), layout.planes());
        PlaneReader stored = pages.planes(layout.planes());
        PlaneReader planes =
                description.offset() == 0 ? stored : stored.map(shape.nx(), value -> value + description.offset());
        return new StoredImage(shape.nx(), shape.ny(), layout, planes, pages.photometric(), description.header());
    }

    private static List<String> ignoredByImageJ(TiffPages pages, HyperstackLayout layout) throws IOException {
        TiffDirectory first = pages.directory();
        TiffSampleFormat samples = pages.first().samples();
        boolean hyperstack = layout.channels() > 1 || layout.frames() > 1 && layout.slices() > 1;
        boolean separate = first.integer(TiffTag.PLANAR_CONFIGURATION, 1) == 2 && samples.perPixel() > 1;
        Map<String, Boolean> features = new TreeMap<>();
        features.put(
                "channels and time points",
                hyperstack && !first.text(TiffTag.IMAGE_DESCRIPTION).startsWith("ImageJ"));
        features.put("photometric interpretation of each page", pages.isMixed());
        features.put("signedness of the values", hasSignMisread(pages));
        features.put(
                "predictor",
                samples.predictor() == 3
                        || samples.predictor() == 2 && samples.type().bytes() > 2);
        features.put("bit order", first.integer(TiffTag.FILL_ORDER, 1) == 2);
        features.put("separate colour planes", separate && pages.count() > 1);
        features.put("thumbnail pages", pages.hasThumbnails() && pages.count() > 1);
        return features.keySet().stream().filter(features::get).toList();
    }

    /** ImageJ reads all 8-bit integers as unsigned, and all 32-bit integers as signed. */
    private static boolean hasSignMisread(TiffPages pages) throws IOException {
        PixelType type = pages.first().samples().type();
        return type == PixelType.INT8 && pages.anyValue(value -> value < 0)
                || type == PixelType.UINT32 && pages.anyValue(value -> value > Integer.MAX_VALUE);
    }

    /** ImageJ does not apply the tag, and the shell must agree with ImageJ on which axis is x. */
    static List<Warning> orientationWarnings(TiffDirectory page) throws IOException {
        long orientation = page.integer(TiffTag.ORIENTATION, 1);
        return orientation < 2 || orientation > ORIENTATIONS.size() + 1
                ? List.of()
                : List.of(WarningCode.HEADER_IGNORED.with("The image's orientation tag says that it is to be shown "
                        + ORIENTATIONS.get((int) orientation - 2) + ". That is not applied: x runs along the stored"
                        + " rows, as in ImageJ. To use a viewer's axes, transform the image in ImageJ."));
    }
}
