package org.permea.command;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.permea.core.Axis;
import org.permea.core.InputException;
import org.permea.core.Memory;
import org.permea.core.Progress;
import org.permea.image.Picture;
import org.permea.image.Sample;
import org.permea.image.Scan;
import org.permea.image.Shape;
import org.permea.io.Chart;
import org.permea.io.PermeabilityFolder;
import org.permea.io.PermeabilityFormat;
import org.permea.study.FlowModel;
import org.permea.study.FlowPictures;
import org.permea.study.Fluid;
import org.permea.study.Numerics;
import org.permea.study.PermeabilityResult;
import org.permea.study.PermeabilityStudy;
import org.permea.voxel.Boundary;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;

/** A command that solves the flow through an image, and reports its permeability and fields. */
public abstract class FlowCommand extends SolvingCommand {
    @Parameter(required = false, persist = false)
    private Scan image;

    @Parameter(
            label = "Voxel size",
            description = Texts.VOXEL_SIZE,
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "the image's calibration"))
    private String voxel_size;

    @Parameter(
            label = "Crop",
            description = Texts.CROP,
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
            description = "Elements along each voxel edge. For a mesh, it divides the mesh size.",
            min = "1",
            max = "64",
            persist = false)
    private int refine = 1;

    @Parameter(
            label = "Show fields",
            description = "The stacks to open for each axis: velocity and pressure, the velocity's magnitude, or none.",
            choices = {"all", "magnitude", "none"},
            persist = false,
            attrs = @Attr(name = SHELL, value = "none"))
    private String show = "all";

    @Parameter(
            label = "Overlay",
            description = "What is drawn over the fields: the solid in grey, a calibration bar,"
                    + " and with all, streamlines and isobars.",
            choices = {"all", "plain", "none"},
            persist = false,
            attrs = @Attr(name = SHELL, value = "none"))
    private String overlay = "all";

    @Parameter(
            label = "Convergence plot",
            description = "Plots the estimated error in k after each iteration. A shell saves it with the fields.",
            persist = false)
    private boolean convergence;

    @Parameter(
            label = "Method",
            description = "The tuned solver on the voxels, or a finite element method on a mesh of the image.",
            choices = "voxel",
            persist = false,
            attrs = @Attr(name = METHODS))
    private String method = "voxel";

    @Parameter(
            label = "Cells",
            description = Texts.CELLS,
            choices = {"simplices", "boxes"},
            persist = false)
    private String cells = "simplices";

    @Parameter(
            label = "Mesh size",
            description = Texts.MESH_SIZE,
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "1 voxel"))
    private String mesh_size;

    FlowCommand() {}

    /** The sample in a part of the image. */
    abstract Chosen choose(Framing framing, Progress progress);

    abstract FlowModel model(Boundary sides, int elementsPerEdge);

    final Framing framing() {
        if (image == null) {
            throw new InputException("No image is given.");
        }
        return Framing.of(image, voxel_size, crop);
    }

    final FlowModel model() {
        Boundary sides = choice(Boundary.class, boundary);
        if (!isOutlined()) {
            return model(sides, refine);
        }
        if (sides == Boundary.PERIODIC) {
            throw new InputException("A selection that is no rectangle is a wall, so the sample is no periodic"
                    + " cell. Select a rectangle, or choose another boundary.");
        }
        return model(Boundary.SEALED, refine);
    }

    /** Such a selection is a wall all round, also where it touches its box. */
    private boolean isOutlined() {
        return image != null && image.outline().isPresent() && !given(crop);
    }

    final boolean isOnVoxels() {
        return method.equals("voxel");
    }

    final List<Axis> axes(Shape shape) {
        return axis.equals("all") ? shape.axes() : List.of(choice(Axis.class, axis));
    }

    private boolean keepsFields() {
        return out().isPresent() || wantsPage() || !show.equals("none");
    }

    @Override
    Preview preview(Progress progress) {
        Framing framing = framing();
        Chosen chosen = choose(framing, progress).within(framing);
        Sample sample = chosen.sample();
        OptionalDouble bytes = new PermeabilityStudy(
                        List.of(), model(), numerics(sample, model(), new JsonObject()), keepsFields())
                .bytes(sample);
        return chosen.preview(bytes.stream()
                .mapToObj(needed -> "Memory: " + Memory.describe(needed))
                .toList());
    }

    @Override
    Report execute(Declaration declaration, Progress progress) {
        Fluid fluid = fluid();
        Framing framing = framing();
        Chosen chosen = choose(framing, progress).within(framing);
        Sample sample = chosen.sample();
        JsonObject settings = declaration.settings(this);
        chosen.addTo(settings);
        Numerics numerics = numerics(sample, model(), settings);
        Optional<PermeabilityFolder> folder = folder(image.baseName());
        PermeabilityStudy study = new PermeabilityStudy(axes(sample.pores().shape()), model(), numerics, keepsFields());
        PermeabilityResult result =
                chosen.explainingFailure(() -> study.run(sample, progress.part("", 0, SOLVING_SHARE)));

        List<String> warnings = new ArrayList<>(chosen.warnings());
        warnings.addAll(result.warnings());
        if (isOutlined() && !boundary.equals("sealed")) {
            warnings.add("The selection is a wall, so the sides are sealed.");
            settings.addProperty("boundary", "sealed");
        }
        PermeabilityFormat format = new PermeabilityFormat(image.name(), result, settings, warnings);
        List<Chart> charts = convergence ? format.convergence(image.baseName()) : List.of();
        if (convergence && charts.isEmpty()) {
            warnings.add("There is no convergence plot, as the voxel solver took no steps.");
        }
        List<FlowPictures> flows = result.axes().stream()
                .flatMap(along -> FlowPictures.of(image.baseName(), sample, along, fluid).stream())
                .toList();
        folder.ifPresent(place -> {
            warnings.addAll(place.saveCharts(charts));
            place.save(format, flows, fluid, progress.part("", SOLVING_SHARE, 1));
        });
        List<String> summary = Stream.concat(chosen.summary().stream(), format.summary().stream())
                .toList();
        return new Report(
                summary,
                warnings,
                format.table(),
                format.json(),
                flows.stream().flatMap(flow -> flow.all().stream()).toList(),
                charts);
    }

    /** Puts the options into the settings as they are used. */
    final Numerics numerics(Sample sample, FlowModel model, JsonObject settings) {
        if (isOnVoxels()) {
            if (isMethodDetailed() || given(mesh_size)) {
                throw new InputException("The method voxel has no order, variant or mesh_size. Leave those out, or"
                        + " choose a method on a mesh, such as cip.");
            }
            settings.add("cells", null);
            return new Numerics.OnVoxels(voxelSolver(settings));
        }
        MeshChoice options = new MeshChoice(cells, mesh_size);
        options.addTo(settings, sample);
        return new Numerics.OnMesh(
                options.mesher(sample, model.walls(), refine, model.boundary() == Boundary.PERIODIC),
                meshSolver(method, settings));
    }

    @Override
    final Report shown(Report all) {
        List<Picture> pictures = all.pictures().stream()
                .filter(picture -> show.equals("all")
                        || show.equals("magnitude")
                                && picture.field().orElseThrow().scale() == Picture.Scale.MAGNITUDE)
                .map(picture -> picture.with(choice(Picture.Marks.class, overlay)))
                .toList();
        return all.showing(pictures, List.of(), all.charts());
    }
}
