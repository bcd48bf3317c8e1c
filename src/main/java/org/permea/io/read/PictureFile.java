package org.permea.io.read;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.permea.image.Metadata;
import org.permea.image.Shape;

/** A PNG, BMP, GIF or JPEG image, by Java's own readers. */
final class PictureFile {
    private static final int MOST_BYTES_PER_PIXEL = 12;

    /** What is asked of a reader. */
    private interface Task<T> {
        T with(ImageReader reader) throws IOException;
    }

    private PictureFile() {}

    static Stored open(Bytes bytes, String format) throws IOException {
        return read(bytes, format, reader -> {
            Shape shape = Limits.shape(reader.getWidth(0), reader.getHeight(0), 1);
            if (reader.getNumImages(true) != 1) {
                throw new IOException("it is an animation, or is cut short");
            }
            ImageTypeSpecifier type = reader.getImageTypes(0).next();
            Limits.requireRoom((double) MOST_BYTES_PER_PIXEL * shape.voxels());
            Planes planes = (plane, fromRow, toRow, into) -> copy(decode(bytes, format), format, fromRow, toRow, into);
            return new Stored(
                    shape.nx(),
                    shape.ny(),
                    Arrangement.of(1),
                    planes,
                    look(type.getColorModel(), format),
                    Spacing.NONE,
                    List.of(),
                    List.of(),
                    isBinary(type.getColorModel(), format)
                            ? Metadata.NONE.withForeground("the image has one bit per pixel")
                            : Metadata.NONE);
        });
    }

    /** A reader only warns where it makes up pixels for a damaged file. */
    static BufferedImage decode(Bytes bytes, String format) throws IOException {
        return read(bytes, format, reader -> reader.read(0));
    }

    private static <T> T read(Bytes bytes, String format, Task<T> task) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(bytes.from(0))) {
            List<String> faults = new ArrayList<>();
            reader.addIIOReadWarningListener((source, warning) -> faults.add(warning));
            reader.setInput(in, false, true);
            T result = task.with(reader);
            // Java says this of a sound fax whose lines are padded to whole bytes.
            faults.remove("T.4 compressed data should begin with EOL.");
            if (!faults.isEmpty()) {
                throw new IOException(
                        "it is damaged or cut short (" + faults.get(0).strip() + ")");
            }
            return result;
        } catch (IIOException e) {
            throw new IOException("it is damaged or cut short (" + e.getMessage() + ")", e);
        } finally {
            reader.dispose();
        }
    }

    private static Look look(ColorModel model, String format) {
        if (model instanceof IndexColorModel indexed) {
            int[] colours = new int[Math.max(indexed.getMapSize(), isBinary(model, format) ? 2 : 3)];
            indexed.getRGBs(colours);
            return Look.ofPalette(colours);
        }
        return model.getNumColorComponents() == 3 && model.getComponentSize(0) <= Byte.SIZE ? Look.RGB : Look.GREY;
    }

    /** A GIF of two colours has the values 0 and 1, in ImageJ too. */
    private static boolean isBinary(ColorModel model, String format) {
        return model.getPixelSize() == 1 && !format.equals("gif");
    }

    private static void copy(BufferedImage image, String format, int fromRow, int toRow, double[] into)
            throws IOException {
        ColorModel model = image.getColorModel();
        int bands = image.getRaster().getNumBands();
        int count = image.getWidth() * (toRow - fromRow);
        Limits.requireRoom((double) Double.BYTES * count * (bands - 1));
        double[] samples =
                image.getRaster().getPixels(0, fromRow, image.getWidth(), toRow - fromRow, bands == 1 ? into : null);
        if (bands > 1) {
            Look.merge(samples, bands, bands < 3 ? 1 : 3, model.getComponentSize(0) <= Byte.SIZE, into, count);
        } else if (isBinary(model, format)) {
            for (int i = 0; i < count; i++) {
                into[i] *= 255;
            }
        }
    }
}
