package org.permea.io.read;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.permea.image.Shape;

/** A PNG, BMP, GIF or JPEG image, read by Java's ImageIO. */
final class ImageIoFile {
    private static final int MAX_BYTES_PER_PIXEL = 12;
    private static final Map<String, String> SIGNATURES =
            Map.of("\u0089PNG", "png", "GIF8", "gif", "BM", "bmp", "\u00ff\u00d8", "jpeg");

    /** Work with an ImageIO reader. */
    private interface Task<T> {
        T with(ImageReader reader) throws IOException;
    }

    private ImageIoFile() {}

    /** ImageIO's name for the format of a file that starts so. */
    static Optional<String> formatOf(String start) {
        return SIGNATURES.entrySet().stream()
                .filter(signature -> start.startsWith(signature.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    static StoredImage open(ByteSource bytes, String format) throws IOException {
        return read(bytes, format, reader -> {
            Shape shape = SizeLimits.shape(reader.getWidth(0), reader.getHeight(0), 1);
            if (reader.getNumImages(true) != 1) {
                throw new IOException("it is an animation, or is cut short");
            }
            ColorModel model = reader.getImageTypes(0).next().getColorModel();
            if (model.getNumColorComponents() > 3) {
                throw new IOException("its colours are CMYK, which is not read; convert it to RGB or to grey");
            }
            SizeLimits.requireMemory((double) MAX_BYTES_PER_PIXEL * shape.voxels());
            return new StoredImage(
                    shape.nx(),
                    shape.ny(),
                    HyperstackLayout.of(1),
                    (plane, fromRow, toRow, into) -> copy(decode(bytes, format), format, fromRow, toRow, into),
                    photometric(model, format),
                    PictureHeader.read(bytes, format)
                            .withForeground(
                                    Optional.of(Photometric.ONE_BIT).filter(reason -> isBinary(model, format))));
        });
    }

    /** ImageIO fills in the pixels of a damaged file and only warns, so its warnings are errors here. */
    static BufferedImage decode(ByteSource bytes, String format) throws IOException {
        return read(bytes, format, reader -> reader.read(0));
    }

    private static <T> T read(ByteSource bytes, String format, Task<T> task) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(bytes.from(0))) {
            List<String> faults = new ArrayList<>();
            reader.addIIOReadWarningListener((source, warning) -> faults.add(warning));
            reader.setInput(in, false, true);
            T result = task.with(reader);
            // Java says this of a valid fax whose lines are padded to whole bytes.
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

    private static Photometric photometric(ColorModel model, String format) {
        if (model instanceof IndexColorModel indexed) {
            int[] colours = new int[Math.max(indexed.getMapSize(), isBinary(model, format) ? 2 : 3)];
            indexed.getRGBs(colours);
            return Photometric.ofPalette(colours);
        }
        return model.getNumColorComponents() == 3 && model.getComponentSize(0) <= Byte.SIZE
                ? Photometric.RGB
                : Photometric.grey(Math.max(255, Math.pow(2, model.getComponentSize(0)) - 1), false);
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
        SizeLimits.requireMemory((double) Double.BYTES * count * (bands - 1));
        double[] samples =
                image.getRaster().getPixels(0, fromRow, image.getWidth(), toRow - fromRow, bands == 1 ? into : null);
        if (bands > 1) {
            Photometric.merge(samples, bands, bands < 3 ? 1 : 3, model.getComponentSize(0) <= Byte.SIZE, into, count);
        } else if (isBinary(model, format)) {
            for (int i = 0; i < count; i++) {
                into[i] *= 255;
            }
        }
    }
}
