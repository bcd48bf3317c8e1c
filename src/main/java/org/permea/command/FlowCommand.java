package org.permea.command;

import com.google.gson.JsonObject;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.image.Picture;
import org.permea.image.Sample;
import org.permea.image.Scan;
import org.permea.io.PermeabilityFolder;
import org.permea.io.PermeabilityFormat;
import org.permea.study.FlowModel;
import org.permea.study.FlowPictures;
import org.permea.study.Fluid;
import org.permea.study.PermeabilityResult;
import org.permea.study.PermeabilityStudy;
import org.permea.voxel.Boundary;
import org.permea.voxel.VoxelSolver;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.widget.FileWidget;

/** A command that solves the flow through an image, and reports its permeability and fields. */
public abstract class FlowCommand extends PermeaCommand {
    private static final double SOLVING_SHARE = 0.95;

    @Parameter(persist = false)
    private Scan image;

    @Parameter(
            label = "Voxel size",
            description = "The voxel's edges, with a unit: 2.5um or 2.5,2.5,5um.",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "the image's calibration"))
    private String voxel_size;

    @Parameter(
            label = "Crop",
            description = "A box, counted from 0: X,Y,Z,NX,NY,NZ, or in 2D X,Y,NX,NY.",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "the selection, or the whole image"))
    private String crop;

    @Parameter(
            label = "Axis",
            description = "The direction of flow: x is columns, y is rows, z is slices.",
            choices = {"all", "x", "y", "z"},
            persist = false)
    private String axis = "all";

    @Parameter(
            label = "Boundary",
            description = "Fixed pressures at the ends, with no-slip sides (sealed) or slip sides (symmetric);"
                    + " or a cell that repeats (periodic), for the full tensor.",
            choices = {"sealed", "symmetric", "periodic"},
            persist = false)
    private String boundary = "sealed";

    @Parameter(
            label = "Refine",
            description = "Elements along each voxel edge.",
            min = "1",
            max = "64",
            persist = false)
    private int refine = 1;

    @Parameter(
            label = "Tolerance",
            description = "The relative error in the permeability that the linear solve may leave.",
            min = "1e-12",
            max = "0.1",
            persist = false)
    private double tolerance = 1e-3;

    @Parameter(
            label = "Max iterations",
            description = "A solve that needs more iterations than this is an error.",
            min = "1",
            persist = false)
    private int max_iterations = 1000;

    @Parameter(
            label = "Threads",
            description = "The number of threads. It does not change the result.",
            min = "1",
            max = "1024",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "all cores"))
    private Integer threads;

    @Parameter(
            label = "Viscosity (Pa s)",
            description = "The fluid's viscosity in Pa s. It scales the velocity, not the permeability.",
            persist = false)
    private double viscosity = 1e-3;

    @Parameter(
            label = "Pressure drop (Pa)",
            description = "From inlet to outlet, in Pa. It scales the fields, not the permeability.",
            persist = false)
    private double pressure_drop = 1000;

    @Parameter(
            label = "Show fields",
            description = "The stacks to open for each axis: velocity and pressure, the velocity's magnitude, or none.",
            choices = {"all", "magnitude", "none"},
            persist = false,
            attrs = @Attr(name = SHELL, value = "none"))
    private String show = "all";

    @Parameter(
            label = "Save to folder",
            description = "A folder for the table (CSV and JSON) and the fields (TIFF and VTK).",
            style = FileWidget.DIRECTORY_STYLE,
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "nothing is written"))
    private File out;

    FlowCommand() {}

    /** The sample in a part of the image. */
    abstract Chosen choose(Scan scan, Framing framing, Progress progress);

    abstract FlowModel model(Boundary sides, int elementsPerEdge);

    @Override
    final Report execute(Declaration declaration, Progress progress) {
        Fluid fluid = new Fluid(viscosity, pressure_drop);
        FlowModel model = model(choice(Boundary.class, boundary), refine);
        Framing framing = Framing.of(image, voxel_size, crop);
        Chosen chosen = choose(image, framing, progress);
        Sample sample = chosen.sample();
        Optional<PermeabilityFolder> folder =
                Optional.ofNullable(out).map(path -> new PermeabilityFolder(pathOf(path), image.baseName()));
        PermeabilityStudy study = new PermeabilityStudy(
                axis.equals("all") ? sample.pores().shape().axes() : List.of(choice(Axis.class, axis)),
                model,
                new VoxelSolver(tolerance, max_iterations, threadsOrAll(threads)),
                out != null || !show.equals("none"));
        PermeabilityResult result =
                chosen.explainingFailure(() -> study.run(sample, progress.part("", 0, SOLVING_SHARE)));

        JsonObject settings = declaration.settings(this);
        chosen.pore().ifPresent(values -> settings.addProperty("pore", values));
        settings.addProperty("crop", sample.box().toString());
        settings.addProperty("threads", study.solver().threads());
        List<String> warnings = Stream.of(framing.warnings(), chosen.warnings(), result.warnings())
                .flatMap(List::stream)
                .toList();
        PermeabilityFormat format = new PermeabilityFormat(image.name(), result, settings, warnings);
        List<FlowPictures> flows = result.axes().stream()
                .flatMap(along -> FlowPictures.of(image.baseName(), sample, along, fluid).stream())
                .toList();
        folder.ifPresent(place -> place.save(format, flows, progress.part("", SOLVING_SHARE, 1)));
        List<String> summary = Stream.of(List.of(framing.summary()), chosen.summary(), format.summary())
                .flatMap(List::stream)
                .toList();
        return new Report(
                summary,
                warnings,
                format.table(),
                format.json(),
                flows.stream().flatMap(this::shown).toList(),
                List.of());
    }

    private Stream<Picture> shown(FlowPictures flow) {
        return switch (show) {
            case "all" -> flow.all().stream();
            case "magnitude" -> Stream.of(flow.speed());
            default -> Stream.empty();
        };
    }
}
