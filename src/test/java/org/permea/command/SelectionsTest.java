package org.permea.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.permea.Fixtures.assertContains;
import static org.permea.Fixtures.assertRefused;
import static org.permea.Fixtures.assertRelative;

import com.google.gson.JsonObject;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.permea.Fixtures;
import org.permea.core.Progress;
import org.permea.image.Shape;
import org.permea.io.read.ImagePlusScan;

/** Parts of an image that is open in ImageJ: a selection, a channel, a time point. */
class SelectionsTest {
    private static List<JsonObject> rows(String name, ImagePlus image, String... options) {
        Declaration command = Declaration.named(name).orElseThrow();
        Map<Option, String> texts = Stream.of(options)
                .map(option -> option.split("="))
                .collect(Collectors.toMap(option -> command.option(option[0]).orElseThrow(), option -> option[1]));
        return command.run(List.of(new ImagePlusScan(image)), texts, other -> null, Progress.NONE)
                .table()
                .wholeRows();
    }

    private static double number(List<JsonObject> rows, int row, String column) {
        return rows.get(row).get(column).getAsDouble();
    }

    /** A round core of one value, in a sleeve of another that has a NaN in it. */
    private static ImagePlus core(float inside) {
        ImagePlus image = IJ.createImage("core", "32-bit black", 50, 44, 3);
        image.setRoi(new OvalRoi(5, 2, 40, 40));
        for (int slice = 1; slice <= 3; slice++) {
            ImageProcessor pixels = image.getStack().getProcessor(slice);
            pixels.set(77);
            pixels.setf(5, 2, Float.NaN);
            pixels.setValue(inside);
            pixels.fill(image.getRoi());
        }
        return image;
    }

    @Test
    void aRoundSelectionIsAWallAndResultsArePerItsArea() {
        List<JsonObject> tube = rows("permeability", core(0), "axis=z", "boundary=symmetric");
        assertRelative(20 * 20 / 8.0, number(tube, 0, "k_voxel2"), 0.01);
        assertEquals(1, number(tube, 0, "porosity"), 1e-12);
        assertEquals(1, number(tube, 0, "connected_porosity"), 1e-12);
        assertContains(
                "no straight core",
                rows("permeability", core(0), "axis=x").get(0).get("warnings").getAsString());

        List<JsonObject> map = rows("upscale", core(5), "axis=z", "unit=mD");
        assertRelative(5, number(map, 0, "k_md"), 1e-6);
        assertRelative(5, number(map, 0, "arithmetic_md"), 1e-6);
        List<JsonObject> porous = rows("permeability", core(9), "axis=z", "phases=9:1e-20", "voxel_size=1um");
        assertRelative(1e-20, number(porous, 0, "k_m2"), 1e-3);
    }

    @Test
    void theOtherCommandsTakeItToo() {
        ImagePlus half = core(0);
        for (int slice = 1; slice <= 3; slice++) {
            ImageProcessor pixels = half.getStack().getProcessor(slice);
            pixels.setValue(1);
            pixels.fillRect(25, 0, 25, 44);
        }
        assertEquals(0.5, number(rows("analyze", half), 0, "porosity"), 1e-12);
        assertEquals(0.5, number(rows("analyze", half), 0, "z_connected_porosity"), 1e-12);
        assertEquals(0.5, number(rows("mesh", half, "cells=boxes"), 0, "porosity"), 1e-12);
        List<JsonObject> sizes = rows("rev", half, "axis=z", "edges=8,40");
        assertEquals(0.5, number(sizes, sizes.size() - 1, "porosity"), 1e-12);
    }

    @Test
    void aHyperstackGivesARowForEachTimePointOfOneChannel() {
        // The second channel has a slit whose width is twice the time point.
        int[] next = {0};
        ImagePlus image = Fixtures.image(new Shape(4, 10, 2 * 2 * 3), () -> {
            int plane = next[0] / 40;
            return plane % 2 == 1 && next[0]++ % 40 / 4 < 2 * (plane / 4 + 1)
                    ? 0
                    : plane % 2 == 1 ? 255 : next[0]++ % 7;
        });
        image.setDimensions(2, 2, 3);
        List<JsonObject> rows = rows("permeability", image, "channel=2", "axis=x", "boundary=symmetric");
        assertEquals(3, rows.size());
        for (int row = 0; row < 3; row++) {
            assertEquals(row + 1, number(rows, row, "frame"));
            assertEquals(0.2 * (row + 1), number(rows, row, "porosity"), 1e-12);
        }
        assertEquals(
                rows.subList(1, 2),
                rows("permeability", image, "channel=2", "frame=2", "axis=x", "boundary=symmetric"));
        assertRefused("channel=1", () -> rows("permeability", image));
        assertRefused("3 time point(s)", () -> rows("permeability", image, "channel=2", "frame=4"));
    }
}
