package org.permea.io.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.permea.core.InputException;
import org.permea.image.Reading;
import org.permea.image.ScanSource;
import org.permea.image.Shape;
import org.permea.io.IoFaults;

/**
 * Opens an image in any of the forms that are read. Headers are checked at once, and pixels are read when they are
 * asked for. A part that is missing is an error: it would otherwise be 0, and so pore.
 */
public final class ImageFiles {
    private static final String SLICE = "tiff?|tf8|btf|png|bmp|gif|jpe?g|pgm";
    private static final String RAW = "raw|dat|bin|vol";
    private static final String HEADER = "mhd|nhdr";
    private static final long MOST_UNPACKED = 1L << 40;

    private final Reading reading;

    /** Work on a file. */
    interface Work<T> {
        T run() throws IOException;
    }

    private ImageFiles(Reading reading) {
        this.reading = reading;
    }

    public static ScanSource at(Path file) {
        return reading -> {
            if (!Files.isReadable(file)) {
                throw new InputException(file + " does not exist, or may not be read. Check the path.");
            }
            Path absolute = file.toAbsolutePath().normalize();
            String name = String.valueOf(absolute.getFileName());
            Stored stored = explaining(file.toString(), () -> new ImageFiles(reading).open(name, absolute));
            return stored.scans(name, Optional.of(absolute), reading);
        };
    }

    /** The images in a folder, by their names: files, and folders of slices. The pixels of a header are not counted. */
    public static List<Path> in(Path folder) {
        return explaining(folder.toString(), () -> {
            List<String> names = names(folder);
            Set<String> described = names.stream()
                    .filter(name -> ends(name, HEADER))
                    .map(name -> name.replaceFirst("\\.\\w+$", ""))
                    .collect(Collectors.toSet());
            List<Path> images = new ArrayList<>();
            for (String name : names) {
                Path path = folder.resolve(name);
                boolean raw = ends(name, "(" + RAW + ")(\\.gz)?")
                        && !described.contains(name.replaceFirst("\\.\\w+(\\.gz)?$", ""));
                if (Files.isDirectory(path)
                        ? !Files.isReadable(path) || names(path).stream().anyMatch(inner -> ends(inner, SLICE))
                        : raw || ends(name, "(" + SLICE + "|" + HEADER + "|mha|nrrd|npy|zip)(\\.gz)?")) {
                    images.add(path);
                }
            }
            return images;
        });
    }

    /** The parsers trust no number in a file with an allocation, but leave a wrong index to Java, as ImageIO's do. */
    static <T> T explaining(String name, Work<T> work) {
        String cure = ". Check the file, or save it again as a TIFF.";
        try {
            return work.run();
        } catch (IOException e) {
            throw new InputException("Cannot read " + name + ": " + IoFaults.reason(e) + cure, e);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new InputException("Cannot read " + name + ": it is damaged" + cure, e);
        }
    }

    static boolean isSlice(Path file) {
        return ends(file.toString(), SLICE);
    }

    private static boolean ends(String name, String endings) {
        return name.matches("(?is).*\\.(" + endings + ")");
    }

    /** Systems leave files of their own in folders and zips. */
    private static boolean isHidden(String path) {
        return path.matches("(?s)(.*/)?(\\.[^/.]|__MACOSX/).*");
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !isHidden(name))
                    .sorted()
                    .toList();
        }
    }

    private Stored open(String name, Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return open(name, Bytes.of(path), Optional.of(path), false);
        }
        List<String> images =
                names(path).stream().filter(each -> ends(each, SLICE)).toList();
        if (images.isEmpty()) {
            throw new IOException("it is a folder with no TIFF, PNG, BMP, GIF, JPEG or PGM slices in it");
        }
        Stored stored = images.size() == 1
                ? open(images.get(0), path.resolve(images.get(0)))
                : SliceSeries.open(
                        SliceNames.of(images),
                        each -> open(each, Bytes.of(path.resolve(each)), Optional.empty(), true));
        return stored.with(List.of(), images.stream().map(path::resolve).toList());
    }

    private Stored open(String name, Bytes bytes, Optional<Path> file, boolean slice) throws IOException {
        String start = bytes.start(16);
        if (ends(name, RAW)) {
            return RawFile.open(name, bytes, reading);
        }
        if (start.startsWith("\u001f\u008b") && ends(name, "gz")) {
            String inner = name.replaceFirst("(?i)\\.gz$", "");
            long most = ends(inner, RAW)
                    ? Double.BYTES
                            * RawFile.shapes(inner, reading).stream()
                                    .mapToLong(Shape::voxels)
                                    .max()
                                    .orElseThrow()
                    : MOST_UNPACKED;
            return open(inner, Bytes.unpacked(new GZIPInputStream(bytes.from(0)), most), file, slice);
        }
        if (start.startsWith("PK\3\4") && file.isPresent()) {
            return openZip(file.get());
        }
        Optional<Stored> stored = byHeader(name, start, bytes, file, slice);
        if (stored.isEmpty() && (reading.size().isBlank() || ends(name, SLICE))) {
            throw new IOException((start.isEmpty()
                            ? "it is empty"
                            : "it is not a TIFF, PNG, BMP, GIF, JPEG, PGM, MetaImage," + " NRRD or NumPy image")
                    + "; for a raw file, give its size");
        }
        return stored.isPresent() ? stored.get() : RawFile.open(name, bytes, reading);
    }

    private static Optional<Stored> byHeader(String name, String start, Bytes bytes, Optional<Path> file, boolean slice)
            throws IOException {
        if (start.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
            return Optional.of(TiffFile.open(bytes, slice));
        }
        if (start.startsWith("NRRD") || start.startsWith("\u00ef\u00bb\u00bfNRRD")) {
            return Optional.of(NrrdFile.open(bytes, file));
        }
        if (start.startsWith("\u0093NUMPY")) {
            return Optional.of(NpyFile.open(bytes));
        }
        if (start.matches("(?s)P[25]\\s.*")) {
            return Optional.of(PgmFile.open(bytes));
        }
        if (ends(name, "mh[ad]")) {
            return Optional.of(MetaImageFile.open(bytes, file));
        }
        String format = start.startsWith("\u0089PNG")
                ? "png"
                : start.startsWith("GIF8")
                        ? "gif"
                        : start.startsWith("BM") ? "bmp" : start.startsWith("\u00ff\u00d8") ? "jpeg" : "";
        return format.isEmpty() ? Optional.empty() : Optional.of(PictureFile.open(bytes, format));
    }

    private Stored openZip(Path file) throws IOException {
        Zip zip = new Zip(file);
        List<String> images = zip.names().stream()
                .filter(name -> !isHidden(name) && ends(name, SLICE + "|raw|mha|nrrd|npy"))
                .toList();
        List<String> slices = images.stream().filter(name -> ends(name, SLICE)).toList();
        if (images.size() == 1) {

            return open(images.get(0), zip.large(images.get(0)), Optional.empty(), false);
        }
        if (slices.size() < 2) {
            throw new IOException("a zip must hold one image, or the slices of one, and this has " + images.size());
        }
        return SliceSeries.open(SliceNames.of(slices), name -> open(name, zip.small(name), Optional.empty(), true));
    }
}
