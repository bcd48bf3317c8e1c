package org.permea.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import ij.IJ;
import java.nio.file.Path;
import java.util.Optional;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.core.Progress;
import org.permea.image.Box;
import org.permea.image.Picture;
import org.permea.image.ResultMark;
import org.permea.image.Shape;
import org.permea.io.read.ImageFiles;

class PictureImagePlusTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aResultKeepsItsMarkInAStackAndInASavedTiff(int slices, @TempDir Path folder) {
        Picture plain = new Picture(
                "pores",
                ArrayImgs.unsignedBytes(4, 5, slices),
                "",
                Optional.empty(),
                new Box(0, 0, 0, new Shape(4, 5, slices)),
                Optional.empty());
        assertNull(PictureImagePlus.of(plain, Progress.NONE).getInfoProperty());

        Picture marked = plain.marked(ResultMark.Kind.LABELS, "grès (2).tif");
        assertEquals(
                marked.mark(),
                ResultMark.in(PictureImagePlus.of(marked, Progress.NONE).getInfoProperty()));
        assertEquals(
                marked.mark(), ResultMark.in(PictureImagePlus.virtual(marked).getInfoProperty()));
        Path file = folder.resolve("pores.tif");
        TiffWriter.write(marked, file, Progress.NONE);
        assertEquals(marked.mark(), ResultMark.in(IJ.openImage(file.toString()).getInfoProperty()));
        assertEquals(marked.mark(), ImageFiles.at(file).only().metadata().result());
    }
}
