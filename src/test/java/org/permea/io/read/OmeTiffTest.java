package org.permea.io.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.permea.Fixtures.assertRefused;
import static org.permea.io.read.Volume.assertSize;
import static org.permea.io.read.Volume.assertWarns;
import static org.permea.io.read.Volume.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.permea.image.Reading;
import org.permea.image.Scan;

class OmeTiffTest extends TiffAgreement {
    private static String ome(String blocks) {
        return "<OME xmlns='http://www.openmicroscopy.org/Schemas/OME/2016-06'><Image><Pixels DimensionOrder='XYZCT'"
                + " SizeZ='10' PhysicalSizeX='2.5' PhysicalSizeY='2.5'"
                + " PhysicalSizeZ='4'>" + blocks + "</Pixels></Image></OME>";
    }

    @Test
    void omePlanesAreInTheOrderOfTheirTiffData() throws IOException {
        TiffBuilder tiff = new TiffBuilder();
        IntStream.range(0, 10).forEach(page -> tiff.page(Volume.slice((page + 7) % 10)));
        String first = "<TiffData FirstZ='7' PlaneCount='3'/><TiffData IFD='3'/>";
        Scan scan = agreed(tiff.description(ome(first + "<TiffData IFD='4' FirstZ='1' PlaneCount='6'/>")));
        Volume.assertVoxels(10, scan);
        assertSize("2.5 2.5 4", scan);
        assertWarns(null, scan);
        Path incomplete = tiff.description(ome(first)).write(folder.resolve("incomplete.tif"));
        assertRefused("no page for plane 2", () -> read(incomplete));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOmeDatasetOfSeveralFilesIsOneSample(boolean companion) throws IOException {
        // The names are in the reverse order of the slices.
        String xml = ome(IntStream.range(0, 5)
                .mapToObj(k -> "<TiffData FirstZ='" + 2 * k + "' PlaneCount='2'><UUID FileName='part" + (4 - k)
                        + ".ome.tif'>urn:uuid:" + k + "</UUID></TiffData>")
                .collect(Collectors.joining()));
        Files.writeString(folder.resolve("all.companion.ome"), xml);
        for (int k = 0; k < 5; k++) {
            new TiffBuilder()
                    .page(Volume.slice(2 * k))
                    .page(Volume.slice(2 * k + 1))
                    .description(companion ? "<OME><BinaryOnly MetadataFile='all.companion.ome'/></OME>" : xml)
                    .write(folder.resolve("part" + (4 - k) + ".ome.tif"));
        }
        Path part = folder.resolve("part2.ome.tif");
        for (Scan scan : List.of(read(folder), read(part))) {
            Volume.assertVoxels(10, scan);
            assertSize("2.5 2.5 4", scan);
            assertWarns(null, scan);
        }
        assertEquals(4, read(part).origin().parts().size());
        assertEquals(List.of(folder.resolve("part0.ome.tif")), ImageFiles.in(folder));
        assertWarns("imagej_misread: further files", inImageJ(part, Reading.PLAIN));
        Files.delete(folder.resolve("part4.ome.tif"));
        assertRefused("part4.ome.tif of its OME dataset is missing", () -> read(folder));
    }

    @Test
    void aCalibrationThatWasSetSinceComesBeforeTheMicroscopesTag() throws IOException {
        TiffBuilder tiff = TiffBuilder.ofSlices(10).text(TiffTag.FEI_HELIOS, "PixelWidth=7e-6");
        assertSize("2.5 2.5 4", agreed(tiff.description(ome(""))));
    }
}
