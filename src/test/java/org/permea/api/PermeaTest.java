package org.permea.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertContains;
import static org.permea.Fixtures.assertRefused;
import static org.permea.Fixtures.assertRelative;

import java.nio.file.Path;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;

class PermeaTest {
    @Test
    void aViewWithAnOffsetIsSolvedAndGivesItsFieldsAsViews() {
        Img<FloatType> duct = ArrayImgs.floats(9, 9);
        Result result = Permea.command("permeability")
                .on(Views.interval(duct, Intervals.createMinSize(2, 3, 5, 6)))
                .with("axis", "x")
                .with("voxel_size", "1mm")
                .with("tolerance", 1e-6)
                .run();
        assertEquals(1, result.rows());
        assertRelative(3e-6, result.number("k_m2", 0), 1e-6);
        assertEquals(1, result.number("percolates", 0));
        assertRelative(
                900, result.images().get("image-flow-x-pressure").getAt(0, 2, 0).getRealDouble(), 1e-4);
        assertContains("no solid", result.warnings().get(0));
        assertContains("\"k_md\"", result.json());
        assertRefused("no column", () -> result.number("k", 0));
    }

    @Test
    void aMapMayBeAnImageToo() {
        Result result = Permea.command("upscale")
                .on(ArrayImgs.floats(new float[] {2, 2, 2, 2}, 2, 2))
                .with("ky_map", ArrayImgs.doubles(new double[] {8, 8, 8, 8}, 2, 2))
                .with("unit", "mD")
                .run();
        assertRelative(8, result.number("k_md", 1), 1e-6);
        assertTrue(Double.isNaN(result.number("k_voxel2", 0)));
    }

    @Test
    void mistakesAreNamed() {
        assertRefused("The commands are", () -> Permea.command("flow"));
        assertRefused("no option", () -> Permea.command("analyze").with("axis", "x"));
        assertRefused("takes one image", () -> Permea.command("analyze").run());
        assertRefused(
                "4 dimensions",
                () -> Permea.command("analyze").on(ArrayImgs.bytes(2, 2, 2, 2)).run());
        assertRefused(
                "does not exist",
                () -> Permea.command("analyze").on(Path.of("absent.tif")).run());
    }
}
