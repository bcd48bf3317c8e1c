package org.permea.io.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.permea.core.WarningCode;
import org.permea.image.Reading;
import org.permea.image.Shape;

/** Finds the format of a file, by its signature or else its extension, and hands it to that format's reader. */
record ImageOpener(Reading reading) {
    static final String TIFF = "tiff?|tf8|btf";
    static final String SLICE = TIFF + "|png|bmp|gif|jpe?g|pgm";
    static final String RAW = "raw|dat|bin|vol";
    static final String READABLE = SLICE + "|" + RAW + "|mh[ad]|nhdr|nrrd|npy|zip";

    private static final long MAX_DECOMPRESSED_BYTES = 1L << 40;

    StoredImage open(FileEntry entry) throws IOException {
        if (entry.isFolder()) {
            if (entry.hasExtension("zarr|n5")
                    || entry.path().filter(ImageOpener::isZarr).isPresent()) {
                throw new IOException(UnsupportedFormat.ZARR.reason());
            }
            return FolderImage.open(entry.children(), this);
        }
        return open(entry, entry.name(), entry.bytes(), false);
    }

    private static boolean isZarr(Path folder) {
        return Stream.of(".zarray", ".zgroup", "zarr.json").map(folder::resolve).anyMatch(Files::exists);
    }

    /** Opens one slice of a series, whose description may still be that of the whole stack. */
    StoredImage openSlice(FileEntry entry) throws IOException {
        return open(entry, entry.name(), entry.bytes(), true);
    }

    private StoredImage open(FileEntry entry, String name, ByteSource bytes, boolean slice) throws IOException {
        String start = bytes.start(UnsupportedFormat.SIGNATURE_BYTES);
        if (FileEntry.hasExtension(name, RAW)) {
            return RawFile.open(entry, name, bytes, reading);
        }
        if (start.startsWith("\u001f\u008b") && FileEntry.hasExtension(name, "gz")) {
            String inner = name.replaceFirst("(?i)\\.gz$", "");
            rejectByName(inner);
            return open(entry, inner, gunzip(inner, bytes), slice);
        }
        if (start.startsWith("PK\3\4") && entry.path().isPresent()) {
            rejectByName(name);
            return FolderImage.open(new ZipArchive(entry.path().get()).entries(), this);
        }
        Optional<StoredImage> image = byHeader(entry, name, start, bytes, slice);
        if (image.isEmpty()) {
            requireRaw(name, start, bytes);
            return RawFile.open(entry, name, bytes, reading);
        }
        return !reading.zFastest()
                ? image.get()
                : image.get()
                        .plusWarnings(List.of(WarningCode.RAW_LAYOUT.with("The option layout is for raw files. This"
                                + " image states its own order of axes, so the option is not applied.")));
    }

    private static void rejectByName(String name) throws IOException {
        Optional<UnsupportedFormat> format = UnsupportedFormat.byName(name);
        if (format.isPresent()) {
            throw new IOException(format.get().reason());
        }
    }

    private ByteSource gunzip(String name, ByteSource bytes) throws IOException {
        long limit = !FileEntry.hasExtension(name, RAW)
                ? MAX_DECOMPRESSED_BYTES
                : Double.BYTES
                        * RawFile.shapes(name, reading).stream()
                                .mapToLong(Shape::voxels)
                                .max()
                                .orElse(0);
        return ByteSource.decompressed(new GZIPInputStream(bytes.from(0)), limit);
    }

    /** A file with no known header is raw if the option size says so, and it is not known to be something else. */
    private void requireRaw(String name, String start, ByteSource bytes) throws IOException {
        Optional<UnsupportedFormat> format = UnsupportedFormat.bySignature(start);
        if (format.isPresent()) {
            throw new IOException(format.get().reason());
        }
        if (reading.size().isBlank() || FileEntry.hasExtension(name, SLICE)) {
            rejectByName(name);
            NumericText.requireBinary(bytes);
            throw new IOException(
                    start.isEmpty()
                            ? "it is empty"
                            : "it is not a TIFF, PNG, BMP, GIF, JPEG, PGM, MetaImage, NRRD or NumPy image; for a raw"
                                    + " file, give its size");
        }
    }

    private Optional<StoredImage> byHeader(FileEntry entry, String name, String start, ByteSource bytes, boolean slice)
            throws IOException {
        if (TiffDirectory.isTiff(start)) {
            return Optional.of(TiffFile.open(entry, bytes, slice));
        }
        if (TextHeader.start(bytes, 32).matches("(?s)(\u00ef\u00bb\u00bf)?\\s*NRRD.*")) {
            return Optional.of(NrrdFile.open(entry, bytes, reading));
        }
        if (start.startsWith("\u0093NUMPY")) {
            return Optional.of(NpyFile.open(bytes, reading));
        }
        if (start.matches("(?s)P[25]\\s.*")) {
            return Optional.of(PgmFile.open(bytes));
        }
        if (FileEntry.hasExtension(name, "mh[ad]")) {
            return Optional.of(MetaImageFile.open(entry, bytes));
        }
        Optional<String> format = ImageIoFile.formatOf(start);
        return format.isEmpty() ? Optional.empty() : Optional.of(ImageIoFile.open(bytes, format.get()));
    }
}
