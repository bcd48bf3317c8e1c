package org.permea.io.read;

import java.io.IOException;
import java.util.Optional;

/**
 * What the first page of a TIFF says of the whole file, in the dialect of its writer or in plain tags.
 *
 * @param layout if it is stated
 * @param offset what is added to each stored value: ImageJ saves a signed image shifted up by 32768
 */
record TiffDescription(Optional<HyperstackLayout> layout, ImageHeader header, double offset) {
    /** @param stack whether the file is known to have several planes, whatever its description says */
    static TiffDescription of(TiffPages pages, boolean stack) throws IOException {
        TiffDirectory first = pages.directory();
        TiffPage page = pages.first();
        String text = first.text(TiffTag.IMAGE_DESCRIPTION);
        if (ScifioDescription.matches(text)) {
            return ScifioDescription.read(text, page);
        }
        if (text.startsWith("ImageJ") || text.startsWith("SCIFIO")) {
            return ImageJDescription.read(TextHeader.of(text), first, page, stack);
        }
        return TifffileDescription.read(text, pages);
    }

    static Length pixelWidth(TiffDirectory page) throws IOException {
        return pixelLength(page, TiffTag.X_RESOLUTION);
    }

    static Length pixelHeight(TiffDirectory page) throws IOException {
        return pixelLength(page, TiffTag.Y_RESOLUTION);
    }

    private static Length pixelLength(TiffDirectory page, TiffTag resolution) throws IOException {
        long unit = page.integer(TiffTag.RESOLUTION_UNIT, 2);
        return new Length(page.reciprocal(resolution), unit == 2 ? "inch" : unit == 3 ? "cm" : "pixel");
    }

    /** The spacing of a file that has nothing but its resolution tags. */
    static Spacing resolution(TiffDirectory page) throws IOException {
        return PrintResolution.spacing(pixelWidth(page), pixelHeight(page), "the TIFF's resolution tags");
    }

    /** A number of planes, as a description gives it. */
    static int count(String text) throws IOException {
        if (!text.matches("[1-9]\\d{0,5}")) {
            throw new IOException("its description gives a count of '" + text + "' planes, which is none or too many");
        }
        return Integer.parseInt(text);
    }
}
