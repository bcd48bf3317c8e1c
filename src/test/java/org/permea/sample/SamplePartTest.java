package org.permea.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.Fixtures;
import org.permea.core.Progress;
import org.permea.image.Box;
import org.permea.image.Mask;
import org.permea.image.Outline;
import org.permea.image.RandomMedia;
import org.permea.image.Sample;
import org.permea.image.Shape;
import org.permea.io.read.ImageFiles;

class SamplePartTest {
    private static final Shape BOX = new Shape(40, 52, 50);

    private static SamplePart sentElsewhere(SamplePart part) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(part);
        }
        return (SamplePart) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPartOnAnotherMachineIsThatPartOfTheWhole(boolean delimited, @TempDir Path folder)
            throws IOException, ClassNotFoundException {
        Mask rock = RandomMedia.spheres(BOX, 4, 0.3, 1, Progress.NONE);
        // A grey core along x, in air, with a dead row of pixels.
        Path file = Fixtures.save(
                folder.resolve("core.tif"),
                BOX,
                (x, y, z) -> y == 20 && z == 20
                        ? Double.NaN
                        : x + y + (Math.hypot(y - 25, z - 24) < 22 && rock.runAt(x, y, z) < 0 ? 400 : 0));
        Path mask = Fixtures.save(folder.resolve("mask.tif"), new Shape(40, 52, 1), (x, y, z) -> x > 2 ? 1 : 0);
        SegmentedImage image = SegmentedImage.of(
                ImageFiles.at(file).only(),
                new RegionOptions(
                        "2um",
                        null,
                        null,
                        delimited ? ImageReference.to(ImageFiles.at(mask).only()) : null,
                        delimited),
                new SegmentationOptions(null, "otsu", false, MicroporosityOptions.ofPhases(null)),
                Progress.NONE);
        Sample whole = image.load(Progress.NONE).sample();
        Box box = new Box(5, 6, 6, new Shape(20, 20, 20));
        Mask expected = new Outline(whole.pores()).within(box.relativeTo(whole.box()));
        for (SamplePart part : List.of(image.part(box), sentElsewhere(image.part(box)))) {
            Sample read = part.load(Progress.NONE);
            assertEquals(whole.voxelSize(), read.voxelSize());
            assertEquals(expected.count(), read.pores().count());
            assertEquals(
                    expected.count(),
                    new Outline(expected)
                            .and(new Outline(read.pores()))
                            .inside()
                            .count());
        }
    }
}
