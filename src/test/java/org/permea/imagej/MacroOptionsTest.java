package org.permea.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.permea.Fixtures.assertRefused;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.permea.command.Declaration;

class MacroOptionsTest {
    private static final Declaration COMMAND = Declaration.named("permeability").orElseThrow();

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "out=a=b; a=b",
                "out=[my rocks]; my rocks",
                "out='my rocks'; my rocks",
                "out=[rock [2] wet]; rock [2] wet",
                "out=[[old]]; [old]",
                "out=[a axis=y]; a axis=y",
                "out=[a [b]; a [b",
                "out=C:\\rocks[1]; C:\\rocks[1]"
            })
    void aValueStaysText(String option, String value) {
        var texts = MacroOptions.parse(COMMAND, " bright_pores " + option + " pore=[1, 2] ");
        assertEquals(List.of("true", value, "1, 2"), List.copyOf(texts.values()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "boundry=symmetric; no option 'boundry'",
                "voxel=3um; no option 'voxel'",
                "voxel_size=3 um; no option 'um'",
                "axis; needs a value",
                "axis=x axis=y; twice",
                "out=[a b; never closed",
                "axis=&which; no macro variable"
            })
    void aSlipIsRefused(String options, String cause) {
        assertRefused(cause, () -> MacroOptions.parse(COMMAND, options));
    }
}
