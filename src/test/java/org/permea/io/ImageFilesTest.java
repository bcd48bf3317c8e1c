package org.permea.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.permea.Fixtures.assertRefused;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.io.TiffDecoder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.Fixtures;
import org.permea.core.InputException;
import org.permea.image.Box;
import org.permea.image.Scan;
import org.permea.image.Shape;

class ImageFilesTest {
    private static final Shape SHAPE = new Shape(40, 30, 5);

    private final Random random = new Random(1);
    private final ImagePlus image = Fixtures.image(SHAPE, () -> random.nextBoolean() ? 0 : 255);

    @TempDir
    private Path folder;

    private BufferedImage slice(int number) {
        BufferedImage grey = new BufferedImage(SHAPE.nx(), SHAPE.ny(), BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster()
                .setDataElements(0, 0, SHAPE.nx(), SHAPE.ny(), image.getStack().getPixels(number));
        return grey;
    }

    /** Written by the JDK, which lays out its pages unlike ImageJ. */
    private Path pages(String compression, List<BufferedImage> slices) throws IOException {
        Path file = folder.resolve("pages.tif");
        var writer = ImageIO.getImageWritersByFormatName("tiff").next();
        ImageWriteParam how = writer.getDefaultWriteParam();
        if (!compression.equals("none")) {
            how.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            how.setCompressionType(compression);
        }
        try (var out = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (BufferedImage slice : slices) {
                writer.writeToSequence(new IIOImage(slice, null, null), how);
            }
            writer.endWriteSequence();
        }
        return file;
    }

    private Path stack(String form) throws IOException {
        if (!form.matches("tif|zip")) {
            return pages(form, List.of(slice(1), slice(2), slice(3), slice(4), slice(5)));
        }
        Path file = folder.resolve("stack." + form);
        if (form.equals("zip")) {
            new FileSaver(image).saveAsZip(file.toString());
        } else {
            new FileSaver(image).saveAsTiff(file.toString());
        }
        return file;
    }

    private void assertSamePixels(Scan scan, int slices) {
        assertEquals(new Shape(SHAPE.nx(), SHAPE.ny(), slices), scan.shape());
        for (int z = 0; z < slices; z++) {
            byte[] read = new byte[SHAPE.nx() * SHAPE.ny()];
            for (int i = 0; i < read.length; i++) {
                read[i] = (byte)
                        scan.pixels().getAt(i % SHAPE.nx(), i / SHAPE.nx(), z).getRealDouble();
            }
            assertArrayEquals((byte[]) image.getStack().getPixels(z + 1), read);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tif", "zip", "none", "LZW", "PackBits", "Deflate"})
    void aStackIsReadWholeOrNotAtAll(String form) throws IOException {
        Path file = stack(form);
        assertSamePixels(ImageFiles.read(file), SHAPE.nz());
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length < whole.length - 4; length += 37) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThrows(InputException.class, () -> ImageFiles.read(file), "cut at " + length);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "bmp", "gif"})
    void aSingleImageIsReadWholeOrNotAtAll(String form) throws IOException {
        Path file = folder.resolve("slice." + form);
        ImageIO.write(slice(1), form, file.toFile());
        assertSamePixels(ImageFiles.read(file), 1);
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length - 60));
        assertRefused("Cannot read", () -> ImageFiles.read(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LZW", "PackBits", "Deflate"})
    void damagedCompressedPixelsAreNotReadAsPore(String compression) throws IOException {
        Path file = stack(compression);
        var page = new TiffDecoder(folder.toString(), "pages.tif").getTiffInfo()[2];
        byte[] bytes = Files.readAllBytes(file);
        Arrays.fill(bytes, page.stripOffsets[0] + 10, page.stripOffsets[0] + page.stripLengths[0], (byte) 0);
        Files.write(file, bytes);
        assertRefused("Cannot read", () -> ImageFiles.read(file));
    }

    @Test
    void pagesOfDifferentSizesAreRefused() throws IOException {
        Path file = pages("none", List.of(slice(1), new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_GRAY)));
        assertRefused("differ in size", () -> ImageFiles.read(file));
    }

    @Test
    void aSelectionSavedInTheFileDoesNotCropIt() throws IOException {
        image.setRoi(1, 1, 5, 5);
        assertEquals(Box.whole(SHAPE), ImageFiles.read(stack("tif")).selection());
    }

    @Test
    void whatIsNoImageIsNamed() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.tif"), "not an image");
        assertRefused("is not a TIFF", () -> ImageFiles.read(text));
        assertRefused("is a folder", () -> ImageFiles.read(folder));
        assertRefused("does not exist", () -> ImageFiles.read(folder.resolve("absent.tif")));
    }
}
