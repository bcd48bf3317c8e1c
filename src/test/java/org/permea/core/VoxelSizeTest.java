package org.permea.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.permea.Fixtures.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VoxelSizeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2.5um",
                " 2.5 \u00b5m",
                "2.5\u03bcm",
                "2.5 microns",
                "2500nm",
                ".0025mm",
                "2.5e-6m",
                "25000\u00c5",
                "2,5um",
                "0,0025 mm",
                "2,5 x 2,5 x 2,5 um"
            })
    void readsEachSpellingToTheLastDigit(String text) {
        assertEquals(new VoxelSize(2.5e-6, 2.5e-6, 2.5e-6), VoxelSize.parse(text, 3));
    }

    @Test
    void readsAnEdgeForEachAxis() {
        assertEquals(new VoxelSize(1e-6, 2e-6, 5e-6), VoxelSize.parse("1,2,5um", 3));
        assertEquals(new VoxelSize(5e-7, 5e-7, 1e-3), VoxelSize.parse("500, 500 nm, 1mm", 3));
        assertEquals("1 x 2 um", VoxelSize.parse("1x2um", 2).describe(2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "2.5; needs a unit",
                "2.5 furlongs; needs a unit",
                "2.5,5um; has 2 lengths",
                "2,5,2,5,5um; has 5 lengths",
                "1,250nm; is not a length",
                "um; is not a length",
                "1e999um; is not a length",
                "1,,2um; is not a length",
                "0um; must lie between",
                "-1um; must lie between"
            })
    void refusesWhatItCannotBeSureOf(String text, String cause) {
        assertRefused(cause, () -> VoxelSize.parse(text, 3));
    }
}
