package org.permea.io;

import ij.ImagePlus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.permea.core.InputException;
import org.permea.image.Scan;

/** Reads an image file, whole or not at all: a part that is missing would otherwise be 0, and so pore. */
public final class ImageFiles {
    private static final String CURE = " Use a whole, plain TIFF stack: Fiji can save one from most other forms.";

    private ImageFiles() {}

    public static Scan read(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder, not an image." + CURE);
        }
        if (!Files.isReadable(file)) {
            throw new InputException(file + " does not exist, or may not be read. Check the path.");
        }
        try {
            ImagePlus image = open(file);
            image.setTitle(file.getFileName().toString());
            // A selection saved in the file must not crop it unseen.
            image.deleteRoi();
            return ImagePlusScan.of(image);
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + IoFaults.reason(e) + "." + CURE, e);
        } catch (IndexOutOfBoundsException | IllegalArgumentException | NegativeArraySizeException e) {
            throw new InputException("Cannot read " + file + ": it is damaged." + CURE, e);
        }
    }

    private static ImagePlus open(Path file) throws IOException {
        String magic;
        try (InputStream in = Files.newInputStream(file)) {
            magic = HexFormat.of().formatHex(in.readNBytes(4));
        }
        return switch (magic) {
            case "49492a00", "4d4d002a" -> TiffReader.read(file);
            case "49492b00", "4d4d002b" -> throw new IOException("it is a BigTIFF");
            case "504b0304" -> openZip(file);
            default -> openSingle(file);
        };
    }

    private static ImagePlus openZip(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> entries =
                    zip.stream().filter(entry -> !entry.isDirectory()).toList();
            if (entries.size() != 1 || !entries.get(0).getName().matches("(?i).*\\.tiff?")) {
                throw new IOException(
                        "a zip must hold one TIFF and nothing else, and this one holds " + entries.size() + " file(s)");
            }
            Path copy = Files.createTempFile("permea", ".tif");
            try (InputStream in = zip.getInputStream(entries.get(0))) {
                Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
                return TiffReader.read(copy);
            } finally {
                Files.deleteIfExists(copy);
            }
        }
    }

    private static ImagePlus openSingle(Path file) throws IOException {
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new IOException("it is not a TIFF, PNG, BMP, GIF or JPEG image");
            }
            ImageReader reader = readers.next();
            StringBuilder faults = new StringBuilder();
            reader.addIIOReadWarningListener(
                    (source, warning) -> faults.append(warning).append('\n'));
            reader.setInput(in);
            try {
                if (reader.getNumImages(true) != 1) {
                    throw new IOException("it is an animation, or is cut short");
                }
                ImagePlus image = new ImagePlus("", reader.read(0));
                if (faults.length() > 0) {
                    throw new IOException(faults.toString());
                }
                return image;
            } finally {
                reader.dispose();
            }
        }
    }
}
