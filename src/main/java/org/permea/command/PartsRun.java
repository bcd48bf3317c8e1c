package org.permea.command;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.permea.core.Axis;
import org.permea.core.InputException;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.image.Box;
import org.permea.image.Segmentation;
import org.permea.study.PermeabilityStudy;
import org.permea.study.parts.Part;
import org.permea.voxel.Boundary;

/** Solves boxes of a command's image, each on its own. The image is never read whole into memory. */
final class PartsRun {
    private final StokesCommand command;
    private final Framing framing;
    private final Segmentation segmentation;
    private final TreeMap<String, String> options;
    private final JsonObject settings;

    PartsRun(StokesCommand command, Declaration declaration, Progress progress) {
        this.command = command;
        framing = command.framing();
        if (framing.scan().outline().isPresent()
                || !command.isOnVoxels()
                || command.model().boundary() == Boundary.PERIODIC) {
            throw new InputException("Parts of an image are solved with the method voxel, a boundary that is sealed or"
                    + " symmetric, and a selection that is a rectangle. Change the one that is not.");
        }
        PermeabilityStudy.requireAxes(axes(), framing.box().shape());
        // A part on its own could take the wrong value for pore, or find a threshold of its own.
        segmentation = command.values().settle(framing.scan(), progress);
        options = PermeabilityJobs.options(declaration, command);
        options.keySet().removeAll(Set.of("blocks", "overlap"));
        options.put(
                segmentation.threshold().isPresent() ? "threshold" : "pore",
                segmentation.threshold().orElse(segmentation.description()));
        settings = declaration.settings(command);
        settings.addProperty("pore", segmentation.description());
        settings.addProperty("crop", framing.box().toString());
        settings.addProperty("threads", command.threads());
        settings.add("cells", null);
    }

    Framing framing() {
        return framing;
    }

    List<Axis> axes() {
        return command.axes(framing.box().shape());
    }

    /** The command's options, as they are used. */
    JsonObject settings() {
        return settings;
    }

    /** Takes the margin to solve round each box. */
    List<Part> solve(List<Box> boxes, int margin, Boundary boundary, Progress progress) {
        List<PermeabilityJobs.OfBox> jobs = new ArrayList<>();
        for (Box box : boxes) {
            if (box.shape().dimensions() < framing.box().shape().dimensions()) {
                throw new InputException("A part of " + box.shape() + " voxels has one slice. Make the parts larger.");
            }
            TreeMap<String, String> own = new TreeMap<>(options);
            own.put("crop", box.grown(margin, framing.box()).toString());
            own.put("boundary", boundary.name());
            jobs.add(new PermeabilityJobs.OfBox(framing.scan().address(), own, command.threads(), box));
        }
        Part[] parts = new Part[boxes.size()];
        command.runner(List.of(framing.scan()))
                .run(
                        jobs,
                        (attempt, place) -> parts[place] = attempt.orThrow("In the part " + boxes.get(place)),
                        progress);
        return List.of(parts);
    }

    /** What to say of the image, once its porosity is known. */
    List<String> summary(double porosity) {
        return List.of(
                framing.summary(),
                "Pore is " + segmentation.description() + "; porosity " + Numbers.format(porosity, 4));
    }

    List<String> warnings(double porosity) {
        List<String> warnings = new ArrayList<>(framing.warnings());
        warnings.addAll(command.values().swapped(porosity));
        if (porosity == 0) {
            warnings.add("No voxel is pore: pore was taken as " + segmentation.description() + ". Check that value.");
        }
        return warnings;
    }
}
