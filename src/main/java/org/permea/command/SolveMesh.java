package org.permea.command;

import com.google.gson.JsonObject;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.permea.core.Axis;
import org.permea.core.InputException;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.image.Phase;
import org.permea.io.GmshReader;
import org.permea.io.PermeabilityFolder;
import org.permea.io.PermeabilityFormat;
import org.permea.study.FlowModel;
import org.permea.study.Fluid;
import org.permea.study.MeshSolver;
import org.permea.study.MeshStudy;
import org.permea.study.PermeabilityResult;
import org.permea.voxel.Boundary;
import org.permea.voxel.Walls;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** The permeability of a mesh in a Gmsh file. */
@Plugin(
        type = Command.class,
        name = "solve",
        menuPath = "Plugins>Permea>Solve Mesh...",
        description = "Solves Stokes or Stokes-Brinkman flow in a saved or foreign Gmsh mesh, for its permeability.",
        headless = true,
        attrs = {
            @Attr(name = PermeaCommand.NO_LEGACY),
            @Attr(name = PermeaCommand.BASIC, value = "mesh length_unit axis boundary method out"),
            @Attr(
                    name = PermeaCommand.EXAMPLES,
                    value = "rock.msh" + " | foreign.msh --length-unit mm --method taylor-hood")
        })
public final class SolveMesh extends SolvingCommand {
    @Parameter(
            label = "Mesh",
            description = "A Gmsh file, in the format 4.1 or 2.2.",
            style = FileWidget.OPEN_STYLE,
            required = false,
            persist = false,
            attrs = {@Attr(name = BLANK, value = "an error"), @Attr(name = OPERAND)})
    private File mesh;

    @Parameter(
            label = "Porous regions",
            description = "Permeabilities in m2, by the label in a name such as phase_128, or else by the physical"
                    + " group's number: 128:1e-15.",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "what Permea saved, or none"))
    private String phases;

    @Parameter(
            label = "Axis",
            description = "The direction of flow. With inlet it is from the mesh's inlet to its outlet, or along each"
                    + " axis if it names none.",
            choices = {"inlet", "all", "x", "y", "z"},
            persist = false)
    private String axis = "inlet";

    @Parameter(
            label = "Boundary",
            description = "Fixed pressures at the ends, with no-slip sides (sealed) or slip sides (symmetric).",
            choices = {"sealed", "symmetric"},
            persist = false)
    private String boundary = "sealed";

    @Parameter(
            label = "Method",
            description = "The finite element method.",
            persist = false,
            attrs = @Attr(name = METHODS))
    private String method = "cip";

    @Override
    Report execute(Declaration declaration, Progress progress) {
        if (mesh == null) {
            throw new InputException("No mesh is given. Name a Gmsh file, such as one that Generate Mesh saved.");
        }
        Fluid fluid = fluid();
        JsonObject settings = declaration.settings(this);
        MeshSolver solver = meshSolver(method, settings);
        progress.report("reading the mesh", 0);
        GmshReader.Read read =
                GmshReader.read(pathOf(mesh), lengthUnit(), given(phases) ? Phase.parse(phases) : List.of(), progress);
        Optional<PermeabilityFolder> folder = folder(mesh.getName().replaceFirst("(?i)(?<=.)\\.msh$", ""));
        List<Axis> all = Axis.first(read.pores().mesh().dimension());
        List<Axis> axes =
                switch (axis) {
                    case "inlet" -> read.axis().map(List::of).orElse(all);
                    case "all" -> all;
                    default -> List.of(choice(Axis.class, axis));
                };
        FlowModel model =
                new FlowModel(choice(Boundary.class, boundary), Walls.SMOOTH, 1, true, Double.POSITIVE_INFINITY);
        PermeabilityResult result = new MeshStudy(axes, model, solver, folder.isPresent())
                .run(read.pores(), progress.part("", 0, SOLVING_SHARE));

        List<String> warnings = Stream.concat(read.warnings().stream(), result.warnings().stream())
                .toList();
        PermeabilityFormat format = new PermeabilityFormat(mesh.getName(), result, settings, warnings);
        folder.ifPresent(place -> place.save(format, List.of(), fluid, progress.part("", SOLVING_SHARE, 1)));
        String heading = mesh.getName() + ": porosity "
                + Numbers.format(result.specimen().porosity(), 4) + "; solved by " + solver;
        List<String> summary =
                Stream.concat(Stream.of(heading), format.summary().stream()).toList();
        return new Report(summary, warnings, format.table(), format.json(), List.of(), List.of());
    }
}
