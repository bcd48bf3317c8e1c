package org.permea.command;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.permea.core.Axis;
import org.permea.core.InputException;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.core.Warning;
import org.permea.core.Warnings;
import org.permea.core.Workers;
import org.permea.image.Picture;
import org.permea.image.ResultMark;
import org.permea.image.Sample;
import org.permea.io.Findings;
import org.permea.io.MeshFile;
import org.permea.io.MeshFormat;
import org.permea.mesh.PoreMesh;
import org.permea.mesh.fit.Mesher;
import org.permea.render.MeshScenes;
import org.permea.sample.CheckedSample;
import org.permea.sample.MicroporosityOptions;
import org.permea.study.MeshPicture;
import org.permea.study.MeshSummary;
import org.permea.voxel.Walls;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** A mesh of the pore space of a segmented image. */
@Plugin(
        type = Command.class,
        name = "mesh",
        menuPath = "Plugins>Permea>Generate Mesh...",
        description = "Makes a conforming mesh of the pore space of a segmented image, to look at and to save.",
        headless = true,
        attrs = {
            @Attr(name = PermeaCommand.NO_LEGACY),
            @Attr(
                    name = PermeaCommand.EXAMPLES,
                    value = "rock.tif --out rock.vtu" + " | rock.tif --mesh-size 2 --out rock.msh")
        })
public final class GenerateMesh extends SegmentedCommand {
    private static final double MESHING_SHARE = 0.8;

    @Parameter(label = "Mesh size", description = Texts.MESH_SIZE, required = false, persist = false)
    @OptionInfo(group = OptionGroup.METHOD, basic = true, blank = "1 voxel")
    private String mesh_size;

    @Parameter(
            label = "Cells",
            description = Texts.CELLS,
            choices = {"simplices", "boxes"},
            persist = false)
    @OptionInfo(group = OptionGroup.METHOD)
    private String cells = "simplices";

    @Parameter(
            label = "Walls",
            description = Texts.WALLS,
            choices = {"smooth", "voxel"},
            persist = false)
    @OptionInfo(group = OptionGroup.METHOD, needs = @Condition(key = "cells", is = "simplices"))
    private String walls = "smooth";

    @Parameter(label = "Microporous phases", description = Texts.PHASES, required = false, persist = false)
    @OptionInfo(group = OptionGroup.MICROPOROSITY, blank = "none", remembered = Option.Recall.SAME_IMAGE)
    private String phases;

    @Parameter(
            label = "Axis",
            description = "The direction of flow, which says what is tagged as inlet, outlet and side.",
            choices = {"x", "y", "z"},
            persist = false)
    @OptionInfo(group = OptionGroup.FLOW)
    private String axis = "x";

    @Parameter(
            label = "Save as",
            description = "The file to write: .vtu for VTK, .msh for Gmsh 4.1, or .stl for the walls.",
            style = FileWidget.SAVE_STYLE,
            required = false,
            persist = false)
    @OptionInfo(
            group = OptionGroup.OUTPUT,
            basic = true,
            blank = "nothing is written",
            remembered = Option.Recall.NEVER,
            incidental = true)
    private File out;

    @Override
    MicroporosityOptions microporosityOptions() {
        return MicroporosityOptions.ofPhases(phases);
    }

    @Override
    Report execute(Declaration declaration, Progress progress) {
        CheckedSample checked = sample(progress);
        Sample sample = checked.sample();
        Axis flow = choice(Axis.class, axis);
        int dimension = sample.box().shape().dimensions();
        if (flow.ordinal() >= dimension) {
            throw new InputException("The sample has one slice, so there is no flow along z. Choose x or y.")
                    .about("axis");
        }
        Optional<Path> path = Optional.ofNullable(out).map(given -> perFrame(pathOf(given)));
        Optional<MeshFile> file = path.map(place -> new MeshFile(place, dimension));
        MeshOptions options = new MeshOptions(cells, mesh_size);
        Mesher mesher = options.mesher(sample, choice(Walls.class, walls), 1, false);
        MeshSummary summary = checked.explainingFailure(() -> {
            try (Workers workers = new Workers(threads(), progress)) {
                Progress meshing = progress.part("", 0, MESHING_SHARE);
                return MeshSummary.of(mesher.mesh(sample, sample.permeable(), 0, workers, meshing), workers);
            }
        });
        PoreMesh pores = summary.pores();
        Optional<Warning> unsaved = file.flatMap(
                place -> Output.attempt(() -> place.save(pores, flow, progress.part("", MESHING_SHARE, 1))));

        RunSettings settings = declaration.settings(this);
        settings.note(checked.pore(), checked.region());
        options.addTo(settings.json(), sample);
        settings.json().addProperty("threads", threads());
        Warnings warnings = checked.warnings()
                .and(checked.region().uncalibrated("the mesh's coordinates are in voxels"))
                .and(summary.codedWarnings(sample.permeable()));
        MeshFormat format = new MeshFormat(settings.info(checked.region(), warnings), sample, summary, flow);
        List<String> lines = new ArrayList<>(checked.summary());
        lines.add(Output.outcome(path, unsaved));
        String name = image().baseName() + "-mesh";
        Picture ground = MeshPicture.of(name, sample, pores).ground().marked(ResultMark.Kind.LABELS, image().name());
        Report report = Output.warned(new Report(lines, format.table(), format.json(), List.of(), List.of()), unsaved)
                .showing(
                        List.of(), List.of(new MeshPicture(ground, pores)), List.of(format.histogram(name + "-angles")))
                .viewing(List.of(MeshScenes.of(name, image().baseName() + ": mesh", pores)));
        return report.saving(List.of(new ResultFiles(
                ResultName.of(image(), declaration.name()),
                report,
                (folder, part) -> folder.saveMesh(name, pores, flow, part))));
    }

    @Override
    List<String> showChoices() {
        return List.of("mesh", Option.SUMMARY, "none");
    }

    @Override
    Findings findings(Report found) {
        return new Findings(found.table())
                .ofSample("cells", "vertices", "min_angle_degrees")
                .porosity(found.json());
    }

    @Override
    void methods(RunFacts run, MethodsText text) {
        SampleMethods sample = new SampleMethods(run, text);
        sample.describe();
        sample.mesh(true);
        text.say("The mesh had " + run.text("cells") + " cells and " + run.text("vertices")
                + " vertices, and its smallest " + (run.isPlane() ? "" : "dihedral ") + "angle was "
                + Numbers.format(run.number("min_angle_degrees"), 3) + "\u00b0.");
    }
}
