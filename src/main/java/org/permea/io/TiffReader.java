package org.permea.io;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileInfo;
import ij.io.FileOpener;
import ij.io.TiffDecoder;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Reads a TIFF with ImageJ's decoder, so that a shell sees the pixels that the workbench does. That decoder drops or
 * zeroes without a word what it cannot read, so the file is checked first and the result afterwards.
 */
final class TiffReader {
    private static final int HEADER_BYTES = 8;
    private static final int TAG_BYTES = 12;

    private TiffReader() {}

    static ImagePlus read(Path file) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            return read(file, in);
        }
    }

    private static ImagePlus read(Path file, RandomAccessFile in) throws IOException {
        NavigableSet<Long> directories = directories(in);
        Path absolute = file.toAbsolutePath();
        FileInfo[] pages = new TiffDecoder(
                        absolute.getParent().toString(), absolute.getFileName().toString())
                .getTiffInfo();
        if (pages == null) {
            throw new IOException("it holds no image");
        }
        for (FileInfo page : pages) {
            check(page, pages[0]);
            TiffStrips.check(page, in);
        }
        // ImageJ's own stacks are one block of pixels, described by the first directory alone.
        boolean block = pages[0].nImages > 1;
        long start = pages[0].getOffset();
        if (block
                && !directories
                        .subSet(start, start + TiffStrips.bytes(pages[0]))
                        .isEmpty()) {
            throw new IOException("its description says that ImageJ laid it out, but another program has since");
        }
        int slices = block ? pages[0].nImages : directories.size();
        ImagePlus image = new FileOpener(pages[0]).openImage();
        if (image != null && pages.length > 1) {
            addPages(image, pages);
        }
        int read = image == null ? 0 : image.getStackSize();
        if (read != slices) {
            throw new IOException(read + " slices came of its " + slices + ": it is damaged, or memory is short");
        }
        return image;
    }

    private static void addPages(ImagePlus image, FileInfo[] pages) {
        ImageStack stack = image.getStack();
        for (int page = 1; page < pages.length; page++) {
            ImageProcessor slice = new FileOpener(pages[page]).openProcessor();
            if (slice != null) {
                stack.addSlice(slice);
            }
        }
        image.setStack(stack);
        String description = pages[0].description == null ? "" : pages[0].description;
        int channels = count(description, "channels");
        int frames = count(description, "frames");
        image.setDimensions(channels, stack.size() / channels / frames, frames);
    }

    private static int count(String description, String key) {
        return description
                .lines()
                .filter(line -> line.matches(key + "=[1-9]\\d{0,8}"))
                .mapToInt(line -> Integer.parseInt(line.substring(key.length() + 1)))
                .findFirst()
                .orElse(1);
    }

    private static void check(FileInfo page, FileInfo first) throws IOException {
        if (page.width != first.width || page.height != first.height || page.fileType != first.fileType) {
            throw new IOException("its pages differ in size or type");
        }
        if (page.width <= 0 || page.height <= 0 || page.stripOffsets == null) {
            throw new IOException("it has a page with no pixels");
        }
        if (page.samplesPerPixel > 1 && page.getBytesPerPixel() < 3) {
            throw new IOException("it has " + page.samplesPerPixel + " planes in each page");
        }
    }

    /** Where the directory of each page is. A chain of them that leaves the file shows that it is cut short. */
    private static NavigableSet<Long> directories(RandomAccessFile in) throws IOException {
        ByteBuffer header = read(in, 0, HEADER_BYTES, ByteOrder.BIG_ENDIAN);
        ByteOrder order = header.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        NavigableSet<Long> directories = new TreeSet<>();
        long at = Integer.toUnsignedLong(header.order(order).getInt(4));
        while (at != 0) {
            if (!directories.add(at)) {
                throw new IOException("its pages go round in a circle");
            }
            int tags = Short.toUnsignedInt(read(in, at, 2, order).getShort(0));
            at = Integer.toUnsignedLong(
                    read(in, at + 2 + TAG_BYTES * tags, 4, order).getInt(0));
        }
        return directories;
    }

    private static ByteBuffer read(RandomAccessFile in, long at, int count, ByteOrder order) throws IOException {
        return ByteBuffer.wrap(TiffStrips.read(in, at, count)).order(order);
    }
}
