package org.permea.command;

import java.util.List;
import java.util.Optional;
import org.permea.core.InputException;
import org.permea.core.LengthUnit;
import org.permea.core.PermeabilityUnit;
import org.permea.core.Progress;
import org.permea.image.Microporosity;
import org.permea.image.Phase;
import org.permea.image.PorosityLaw;
import org.permea.image.Scan;
import org.permea.study.FlowModel;
import org.permea.voxel.Boundary;
import org.permea.voxel.Walls;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The permeability and the flow fields of a segmented image. */
@Plugin(
        type = Command.class,
        name = "permeability",
        menuPath = "Plugins>Permea>Compute Permeability...",
        description = "Solves Stokes or Stokes-Brinkman flow in a segmented image, for its permeability and fields.",
        headless = true,
        attrs = @Attr(name = PermeaCommand.NO_LEGACY))
public final class ComputePermeability extends FlowCommand {
    @Parameter(
            label = "Pore values",
            description = Texts.PORE,
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "the lower of two values"))
    private String pore;

    @Parameter(
            label = "Threshold",
            description = Texts.THRESHOLD,
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "the image is segmented"))
    private String threshold;

    @Parameter(label = "Bright pores", description = Texts.BRIGHT_PORES, persist = false)
    private boolean bright_pores;

    @Parameter(
            label = "Microporous phases",
            description = Texts.PHASES,
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "none"))
    private String phases;

    @Parameter(
            label = "Permeability map",
            description = "An image of the permeability of each voxel that is not pore.",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "none"))
    private Scan permeability_map;

    @Parameter(
            label = "Unit of that map",
            description = "What the permeability map's values are in: mD, D or m2.",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "there is no such map"))
    private String unit;

    @Parameter(
            label = "Microporosity map",
            description = "An image of the porosity, 0 to 1, of each voxel that is not pore.",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "none"))
    private Scan microporosity_map;

    @Parameter(
            label = "Law for that map",
            description = "kozeny-carman:2um with the grain size, or power:1e-14,3 for k in m2 = 1e-14 porosity^3.",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "there is no such map"))
    private String law;

    @Parameter(
            label = "Depth",
            description = "The etch depth of a 2D micromodel, with a unit: 20um.",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "a plane flow"))
    private String depth;

    @Parameter(
            label = "Walls",
            description = Texts.WALLS,
            choices = {"smooth", "voxel"},
            persist = false)
    private String walls = "smooth";

    @Override
    Optional<String> describe(Scan scan) {
        return SampleChoice.describe(scan);
    }

    @Override
    Chosen choose(Scan scan, Framing framing, Progress progress) {
        Microporosity microporosity = new Microporosity(given(phases) ? Phase.parse(phases) : List.of(), map());
        return new SampleChoice(pore, threshold, bright_pores, microporosity).from(scan, framing, progress);
    }

    private Optional<Microporosity.Map> map() {
        if (permeability_map != null && microporosity_map != null) {
            throw new InputException("Both a permeability map and a microporosity map are given. Give one of them.");
        }
        if (permeability_map == null && given(unit) || microporosity_map == null && given(law)) {
            throw new InputException(
                    "A unit goes with a permeability_map, and a law with a microporosity_map. Give that"
                            + " map, or leave the option out. Phases are always in m2.");
        }
        if (microporosity_map != null) {
            return Optional.of(
                    new Microporosity.OfPorosity(microporosity_map, PorosityLaw.parse(given(law) ? law : "")));
        }
        return Optional.ofNullable(permeability_map)
                .map(scan -> new Microporosity.OfPermeability(scan, PermeabilityUnit.named(unit)));
    }

    @Override
    FlowModel model(Boundary boundary, int refine) {
        double depthMetres = given(depth) ? LengthUnit.parse("depth", depth) : Double.POSITIVE_INFINITY;
        return new FlowModel(boundary, choice(Walls.class, walls), refine, true, depthMetres);
    }
}
