package org.permea.command;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.permea.core.InputException;
import org.permea.core.Numbers;
import org.permea.core.PermeabilityUnit;
import org.permea.core.Progress;
import org.permea.image.Mask;
import org.permea.image.PermeabilityMap;
import org.permea.image.PorousMedium;
import org.permea.image.Sample;
import org.permea.image.Scan;
import org.permea.study.FlowModel;
import org.permea.voxel.Boundary;
import org.permea.voxel.Walls;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The effective permeability of an image whose values are permeabilities. */
@Plugin(
        type = Command.class,
        name = "upscale",
        menuPath = "Plugins>Permea>Upscale Permeability Map...",
        description =
                "Solves Darcy or Brinkman flow in a map of permeabilities, for the effective one and its flow fields.",
        headless = true,
        attrs = {
            @Attr(name = PermeaCommand.NO_LEGACY),
            @Attr(name = PermeaCommand.BASIC, value = "unit model voxel_size axis boundary show out"),
            @Attr(
                    name = PermeaCommand.EXAMPLES,
                    value = "map.tif --unit mD" + " | kx.tif --ky-map ky.tif --unit m2 --refine 4")
        })
public final class UpscaleMap extends FlowCommand {
    @Parameter(
            label = "Unit",
            description = "What the pixel values are in: mD, D or m2. Zero and NaN are impermeable.",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "an error; give mD, D or m2"))
    private String unit;

    @Parameter(
            label = "Map of ky",
            description = "An image of the permeability along y. The first image is then that along x.",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "the same as kx"))
    private Scan ky_map;

    @Parameter(
            label = "Map of kz",
            description = "An image of the permeability along z.",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "the same as kx"))
    private Scan kz_map;

    @Parameter(
            label = "Model",
            description = "Darcy's law, or Brinkman's, which adds viscous shear and needs the voxel size.",
            choices = {"darcy", "brinkman"},
            persist = false)
    private String model = "darcy";

    @Override
    Chosen choose(Framing framing, Progress progress) {
        Scan image = framing.scan();
        PermeabilityUnit given = PermeabilityUnit.named(unit);
        int dimensions = framing.box().shape().dimensions();
        if (kz_map != null && image.shape().dimensions() == 2) {
            throw new InputException("The map has one slice, so a kz_map means nothing. For its rows, give a ky_map.");
        }
        List<Scan> scans = ky_map == null && (kz_map == null || dimensions == 2)
                ? List.of(image)
                : Stream.of(image, ky_map, kz_map)
                        .limit(dimensions)
                        .map(scan -> scan == null ? image : scan)
                        .toList();
        progress.report("reading the map", 0);
        PermeabilityMap.Read read = new PermeabilityMap(scans, given).read(framing.box(), progress);
        Mask permeable = read.permeabilities().voxels();
        PorousMedium medium = new PorousMedium(read.permeabilities(), List.of(), new byte[0]);
        Sample sample = framing.sample(permeable, Optional.of(medium));
        return new Chosen(
                sample,
                Optional.empty(),
                List.of("Values are in " + given + "; the share of voxels that are permeable is "
                        + Numbers.format(sample.porosity(), 4)),
                read.warnings());
    }

    /** The cells of a map are boxes, so its walls are those of the voxels. */
    @Override
    FlowModel model(Boundary boundary, int refine) {
        return new FlowModel(boundary, Walls.VOXEL, refine, model.equals("brinkman"), Double.POSITIVE_INFINITY);
    }
}
