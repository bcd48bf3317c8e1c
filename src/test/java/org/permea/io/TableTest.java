package org.permea.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.permea.Fixtures.assertContains;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.permea.core.WarningCode;
import org.permea.core.Warnings;
import org.permea.image.Shape;
import org.permea.study.Specimen;

class TableTest {
    private static final Column NEW =
            Column.fixed("novel", "Pa", "A new quantity").inDigest(Column.Digest.RESULT);
    private static final Warnings WARNINGS = new Warnings(List.of(
            WarningCode.NO_PATH.with("None along x."),
            WarningCode.NO_PLOT.with("No plot."),
            WarningCode.NO_PATH.with("None along y.")));

    private static JsonObject parse(String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }

    private static RunInfo run(Warnings warnings) {
        JsonObject columns = parse("{'frame': 2, 'mesh_size': 1.5, 'law': null, 'iterations': 1000}");
        return new RunInfo("rock", new JsonObject(), columns, Optional.of("the header"), warnings);
    }

    private static Table table(RunInfo run) {
        return Table.ofOneRow(run, new Cells().add(NEW, 0.25).add(Columns.ITERATIONS, 7));
    }

    private static JsonObject json(RunInfo run) {
        return Json.aboutImage(Specimen.of(new Shape(2, 2, 1), Optional.empty(), 0.5), run);
    }

    private static JsonObject stored(String file, RunInfo run) {
        return parse(Json.text(SampleResult.of(file, json(run), table(run)).addTo(new JsonObject())));
    }

    @Test
    void aRowEndsWithTheSettingsThatAreNotResultsTheWarningsAndTheirDistinctCodes() {
        assertEquals("""
                image,novel,iterations,frame,mesh_size,warnings,warning_codes
                "rock",0.25,7,2,1.5,"None along x. No plot. None along y.","no_path no_plot"
                """, table(run(WARNINGS)).toCsv());
    }

    @Test
    void theJsonHasACodeForEachWarningAndTheSourceOfTheVoxelSize() {
        JsonObject json = json(run(WARNINGS));
        assertEquals(
                "[\"no_path\",\"no_plot\",\"no_path\"]",
                json.get("warning_codes").toString());
        assertEquals(WARNINGS, Json.warningsOf(json));
        assertEquals("the header", json.get("voxel_size_source").getAsString());
        List<String> keys = List.copyOf(json.keySet());
        assertEquals(keys.indexOf("voxel_size_m") + 1, keys.indexOf("voxel_size_source"));
    }

    @Test
    void aBatchOfStoredRowsKeepsTheColumnsThatOnlyTheirStudyKnows() {
        BatchFormat batch = new BatchFormat(
                List.of(
                        SampleResult.failed("a", "It is cut short."),
                        SampleResult.of(stored("b", run(WARNINGS))),
                        SampleResult.of(stored("c", run(WARNINGS)))),
                new JsonObject());
        Table table = batch.table();
        assertEquals(NEW, table.column("novel"));
        assertEquals(Column.Format.FIXED, table.column("mesh_size").format());
        assertEquals(
                List.of("file", "frame", "novel", "error"),
                table.digest().lines().get(0));
        assertEquals("sample_failed", table.rows().get(0).get("warning_codes").getAsString());
        assertEquals(1, batch.failures());
        Warnings warnings = Json.warningsOf(batch.json());
        assertEquals(List.of("sample_failed", "no_path", "no_plot", "no_path"), warnings.codes());
        assertEquals("b and 1 more: No plot.", warnings.messages().get(2));
    }

    @Test
    void aDamagedColumnOfAStoredResultIsRejected() {
        JsonObject stored = stored("b", run(Warnings.NONE));
        stored.getAsJsonArray("columns").get(0).getAsJsonObject().addProperty("format", "ROMAN");
        assertThrows(JsonParseException.class, () -> SampleResult.of(stored));
    }

    @Test
    void aColumnThatIsNotDeclaredTakesTheFormatOfItsValues() {
        Table table = Table.stack(List.of(parse("{'a': null, 'b': 3}"), parse("{'a': 1e-15, 'b': 4}")));
        assertEquals(Column.Format.SCIENTIFIC, table.column("a").format());
        assertEquals(Column.Format.INTEGER, table.column("b").format());
    }

    @Test
    void aValueMustSuitItsColumnAndOneThatIsNotFiniteIsMissing() {
        assertThrows(IllegalArgumentException.class, () -> new Cells().add(Columns.ITERATIONS, 0.5));
        assertThrows(IllegalArgumentException.class, () -> new Cells().add(NEW, "text"));
        assertTrue(new Cells().add(NEW, Double.NaN).json().get("novel").isJsonNull());
    }

    @Test
    void theReportHeadsAColumnWithItsLabelUnitAndKey(@TempDir Path folder) throws IOException {
        HtmlReport page = new HtmlReport("title");
        page.table(table(run(Warnings.NONE)));
        page.write(folder.resolve("page.html"));
        assertContains("<th>A new quantity (Pa)\nnovel</th>", Files.readString(folder.resolve("page.html")));
    }
}
