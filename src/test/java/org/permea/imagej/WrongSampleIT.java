package org.permea.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertContains;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The ways in which a user of ImageJ could come to solve, or to read, something else than was meant. */
class WrongSampleIT extends RealImageJ {
    @Test
    void aThresholdAndItsMaskGiveOneNumberAndTheChoiceIsRecorded() throws Exception {
        install(Host.CURRENT);
        String seen = java(
                withTests(Host.CURRENT),
                ThresholdUser.class.getName(),
                home,
                PACK.resolveSibling("grey-scan.tif"),
                shots("threshold"));
        assertEquals(3, values("k", seen).size(), seen);
        assertEquals(1, Set.copyOf(values("k", seen)).size(), seen);
        assertTrue(value("values", seen).matches("0 \\(7\\d\\.\\d %\\) 255 \\(2\\d\\.\\d %\\)"), seen);
        List<String> recorded = values("recorded", seen);
        assertContains("threshold=125", recorded.get(0));
        assertContains("pore=255", recorded.get(1));
        assertContains("selectImage(\"grey-scan.tif\")", recorded.get(2));
    }

    @ParameterizedTest
    @EnumSource
    void aFailedRunThrowsInAScriptWithNoImageJWindow(Host host) throws Exception {
        install(host);
        assertEquals(
                List.of("12", "The sample has one false null", "There is no option false null", "3"),
                values("outcome", java(withTests(host), ScriptUser.class.getName(), home)));
    }
}
