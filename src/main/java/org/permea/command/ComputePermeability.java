package org.permea.command;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.image.Picture;
import org.permea.image.Scan;
import org.permea.io.PermeabilityFolder;
import org.permea.io.PermeabilityFormat;
import org.permea.study.PermeabilityResult;
import org.permea.study.parts.BlockMap;
import org.permea.study.parts.Blocks;
import org.permea.study.parts.Part;
import org.permea.voxel.Boundary;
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
        attrs = {
            @Attr(name = PermeaCommand.NO_LEGACY),
            @Attr(name = PermeaCommand.BASIC, value = "pore threshold bright_pores voxel_size axis boundary show out"),
            @Attr(
                    name = PermeaCommand.EXAMPLES,
                    value = "rock.tif --axis x"
                            + " | slices/ --threshold otsu --voxel-size 2.5um --report rock.html"
                            + " | rock.raw --size 2000,2000,2000 --blocks 200 --out results --json")
        })
public final class ComputePermeability extends StokesCommand {
    private static final int USUAL_OVERLAP = 20;

    @Parameter(
            label = "Blocks",
            description =
                    "For a scan that does not fit in memory: the edge, in voxels, of blocks that are solved one by one"
                            + " and then upscaled. That is an approximation.",
            min = "4",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "the whole at once"))
    private Integer blocks;

    @Parameter(
            label = "Overlap of blocks",
            description = "The margin, in voxels, that is solved with each block.",
            min = "0",
            max = "1000",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "20, or a fifth of a block"))
    private Integer overlap;

    @Override
    Preview preview(Progress progress) {
        return blocks == null
                ? super.preview(progress)
                : choose(framing(), progress).within(framing()).preview(List.of());
    }

    @Override
    Report execute(Declaration declaration, Progress progress) {
        if (blocks != null) {
            return inBlocks(declaration, progress);
        }
        if (overlap != null || declaration.typed(this).containsKey("master")) {
            throw new InputException(
                    "An overlap and a master are for a solve in blocks. Give blocks too, or leave them out.");
        }
        return super.execute(declaration, progress);
    }

    private Report inBlocks(Declaration declaration, Progress progress) {
        PartsRun run = new PartsRun(this, declaration, progress);
        Scan scan = run.framing().scan();
        Optional<PermeabilityFolder> folder = folder(scan.baseName());
        int margin = overlap == null ? Math.min(USUAL_OVERLAP, blocks / 5) : overlap;
        run.settings().addProperty("overlap", margin);
        Blocks cut = Blocks.of(run.framing().box(), blocks);
        // A block's sides are no walls. Only a block that is the whole sample has the sample's own.
        Boundary sides = cut.counts().voxels() == 1 ? model().boundary() : Boundary.SYMMETRIC;
        List<Part> parts = run.solve(cut.boxes(), margin, sides, progress.part("blocks: ", 0, SOLVING_SHARE));
        BlockMap map = new BlockMap(cut, run.axes(), parts, run.framing().voxelSize());
        PermeabilityResult result =
                map.upscale(voxelSolver(run.settings()), progress.part("upscaling: ", SOLVING_SHARE, 1));

        double porosity = result.specimen().porosity();
        List<String> warnings = Stream.concat(run.warnings(porosity).stream(), result.warnings().stream())
                .toList();
        PermeabilityFormat format =
                new PermeabilityFormat(scan.name(), result, run.settings(), warnings, Optional.of(map));
        List<Picture> pictures = map.pictures(scan.baseName());
        folder.ifPresent(place -> {
            place.savePictures(pictures, progress);
            place.save(format, List.of(), fluid(), progress);
        });
        List<String> summary = Stream.concat(run.summary(porosity).stream(), format.summary().stream())
                .toList();
        return new Report(summary, warnings, format.table(), format.json(), pictures, List.of());
    }
}
