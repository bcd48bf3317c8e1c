package org.permea.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryTest {
    @ParameterizedTest
    @CsvSource({
        "24.3e9, 8e9, 24000 MB",
        "24.3e9, 23.9e9, 24300 MB",
        "23.9e9, 24.3e9, 23900 MB",
        "24.012e9, 24.009e9, 24012 MB"
    })
    void twoAmountsInAMessageAreToldApart(double bytes, double other, String expected) {
        assertEquals(expected, Memory.megabytes(bytes, other));
    }
}
