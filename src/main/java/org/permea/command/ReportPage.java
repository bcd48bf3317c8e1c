package org.permea.command;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.permea.core.Version;
import org.permea.image.Picture;
import org.permea.io.ErrorBudgetFormat;
import org.permea.io.HtmlReport;
import org.permea.study.MeshPicture;

/** What the HTML report of a run says. */
final class ReportPage {

    private ReportPage() {}

    static void write(Path file, Declaration command, PermeaCommand run, Report report) {
        JsonObject settings = report.json().getAsJsonObject("settings");
        HtmlReport page = new HtmlReport("Permea: " + command.menuLabel().replace("...", ""));
        report.summary().forEach(page::paragraph);
        page.heading("Results");
        page.table(report.digest());
        ErrorBudgetFormat.partOf(report.table()).ifPresent(budget -> {
            page.heading("Error budget");
            page.table(budget);
        });
        page.heading("Warnings");
        report.warnings().forEach(page::warning);
        if (report.warnings().isEmpty()) {
            page.paragraph("None.");
        }
        List<Picture> pictures = Stream.concat(
                        report.pictures().stream(), report.meshes().stream().map(MeshPicture::ground))
                .filter(picture -> picture.field()
                        .filter(field -> field.scale() == Picture.Scale.SIGNED)
                        .isEmpty())
                .toList();
        if (!pictures.isEmpty() || !report.charts().isEmpty()) {
            page.heading("Pictures");
        }
        pictures.forEach(page::picture);
        report.charts().forEach(page::chart);
        page.heading("Settings");
        page.table(Stream.concat(
                        Stream.of(List.of("option", "as it was used")),
                        settings.entrySet().stream()
                                .filter(setting -> setting.getValue().isJsonPrimitive())
                                .map(setting -> List.of(
                                        setting.getKey(), setting.getValue().getAsString())))
                .toList());
        page.heading("To repeat it");
        page.paragraph(
                command.takesImage() ? "In a macro, with the image open and its selection as it was:" : "In a macro:");
        page.code(macro(command, run));
        page.heading("What to cite");
        page.paragraph("Permea " + Version.current() + ", with the settings above.");
        if (settings.has("method")) {
            page.paragraph("For the method: " + source(settings.get("method").getAsString()));
        }
        page.write(file);
    }

    private static String macro(Declaration command, PermeaCommand run) {
        String options = command.valuesOf(run).decisive().typed().entrySet().stream()
                .filter(typed -> !command.takesImage() || !typed.getKey().isForFiles())
                .map(typed -> typed.getKey().key() + "="
                        + (typed.getValue().matches("[\\w.,:+#-]+") ? typed.getValue() : "[" + typed.getValue() + "]"))
                .collect(Collectors.joining(" "));
        return "run(\"" + command.menuLabel() + "\", \"" + Option.escapedForMacro(options) + "\");";
    }

    private static String source(String method) {
        return switch (method) {
            case "cip" ->
                "Burman and Hansbo, Edge stabilization for the generalized Stokes problem: a continuous interior"
                        + " penalty method.";
            case "dg-darcy", "masud-hughes" ->
                "Brezzi, Hughes, Marini and Masud, on mixed discontinuous Galerkin methods for Darcy flow.";
            case "voxel", "douglas-wang" ->
                "Douglas and Wang, An absolutely stabilized finite element method for the Stokes"
                        + " problem, Math. Comp. 52 (1989). On trilinear elements it is the same as PSPG.";
            default ->
                "John, Knobloch and Wilbrandt's survey of pressure stabilisations, in Fluids under Pressure, which"
                        + " names its authors.";
        };
    }
}
