package org.permea.command;

import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.permea.fem.method.Methods;
import org.permea.fem.method.Recipe;
import org.permea.fem.method.Settings;
import org.permea.io.PermeabilityFolder;
import org.permea.study.Fluid;
import org.permea.study.MeshSolver;
import org.permea.voxel.VoxelSolver;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.widget.FileWidget;

/** A command that solves for a permeability, in an image or in a mesh. */
public abstract class SolvingCommand extends PermeaCommand {
    static final double SOLVING_SHARE = 0.95;

    @Parameter(
            label = "Variant",
            description = Texts.VARIANT,
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "the method's first"))
    private String variant;

    @Parameter(
            label = "Order",
            description = "The polynomial order of the velocity in a method on a mesh, from 1 to 3.",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "the method's lowest"))
    private Integer order;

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
            description = Texts.THREADS,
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
            label = "Save to folder",
            description = "A folder for the table (CSV and JSON), and any fields (TIFF and VTK) and plots.",
            style = FileWidget.DIRECTORY_STYLE,
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "nothing is written"))
    private File out;

    SolvingCommand() {}

    final Fluid fluid() {
        return new Fluid(viscosity, pressure_drop);
    }

    /** Makes the folder that the results are saved to, if there is one. */
    final Optional<PermeabilityFolder> folder(String name) {
        return out().map(path -> new PermeabilityFolder(path, name));
    }

    final Optional<Path> out() {
        return Optional.ofNullable(out).map(PermeaCommand::pathOf);
    }

    final int threads() {
        return threadsOrAll(threads);
    }

    final boolean isMethodDetailed() {
        return given(variant) || order != null;
    }

    /** Puts the options into the settings as they are used. */
    final VoxelSolver voxelSolver(JsonObject settings) {
        settings.addProperty("threads", threads());
        return new VoxelSolver(tolerance, max_iterations, threads());
    }

    /** Likewise, for a method on a mesh. */
    final MeshSolver meshSolver(String method, JsonObject settings) {
        Recipe recipe = Methods.find(method, variant);
        Settings chosen = recipe.ofOrder(order);
        settings.addProperty("variant", recipe.variant().isEmpty() ? null : recipe.variant());
        settings.addProperty("order", chosen.order());
        settings.addProperty("threads", threads());
        return new MeshSolver(recipe, chosen, tolerance, max_iterations, threads());
    }
}
