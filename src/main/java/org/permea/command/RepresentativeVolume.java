package org.permea.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.permea.core.InputException;
import org.permea.core.Numbers;
import org.permea.core.Progress;
import org.permea.core.VoxelSize;
import org.permea.image.Box;
import org.permea.image.Scan;
import org.permea.image.Shape;
import org.permea.io.Chart;
import org.permea.io.ResultFolder;
import org.permea.io.SizeSeriesFormat;
import org.permea.study.PermeabilityStudy;
import org.permea.study.Specimen;
import org.permea.study.parts.Part;
import org.permea.study.parts.SizeSeries;
import org.permea.study.parts.SubVolumes;
import org.permea.voxel.Boundary;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Porosity and permeability against the size of sub-volumes. */
@Plugin(
        type = Command.class,
        name = "rev",
        menuPath = "Plugins>Permea>Representative Volume...",
        description = "Solves sub-volumes of growing size, and finds the size at which porosity and k settle.",
        headless = true,
        attrs = {
            @Attr(name = PermeaCommand.NO_LEGACY),
            @Attr(
                    name = PermeaCommand.BASIC,
                    value = "pore threshold bright_pores voxel_size axis boundary spread out"),
            @Attr(
                    name = PermeaCommand.OMITS,
                    value = "method variant order cells mesh_size show overlay convergence viscosity pressure_drop"),
            @Attr(
                    name = PermeaCommand.EXAMPLES,
                    value = "rock.tif --axis x --boundary symmetric"
                            + " | rock.tif --edges 50,100,200 --volumes 16 --out results")
        })
public final class RepresentativeVolume extends StokesCommand {
    @Parameter(
            label = "Edges",
            description = "The edges of the sub-volumes, in voxels: 50,100,200.",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "from a tenth to all"))
    private String edges;

    @Parameter(
            label = "Sub-volumes",
            description = "The most sub-volumes of each size. They never overlap, so large sizes have fewer.",
            min = "4",
            max = "10000",
            persist = false)
    private int volumes = 8;

    @Parameter(
            label = "Spread",
            description = "The relative spread within which a quantity counts as settled.",
            min = "0.001",
            max = "1",
            persist = false)
    private double spread = 0.1;

    @Parameter(label = "Seed", description = "Picks the sub-volumes.", persist = false)
    private int seed = 1;

    @Override
    Report execute(Declaration declaration, Progress progress) {
        PartsRun run = new PartsRun(this, declaration, progress);
        Box whole = run.framing().box();
        Optional<ResultFolder> folder = out().map(ResultFolder::new);
        List<SubVolumes> sizes = IntStream.of(edges(whole.shape()))
                .mapToObj(edge -> SubVolumes.of(whole, edge, volumes, seed))
                .toList();
        List<Box> boxes = new ArrayList<>(
                sizes.stream().flatMap(size -> size.boxes().stream()).toList());
        // The largest go first, so that none is left to run alone at the end.
        Collections.reverse(boxes);
        List<Part> parts = run.solve(boxes, 0, model().boundary(), progress);
        List<SizeSeries.Level> levels = sizes.stream()
                .map(size -> new SizeSeries.Level(
                        size,
                        size.boxes().stream()
                                .map(box -> parts.get(boxes.indexOf(box)))
                                .toList()))
                .toList();
        SizeSeries series = new SizeSeries(levels, run.axes(), spread);

        double porosity = levels.get(levels.size() - 1).of(Part::porosity).mean();
        List<String> warnings = warnings(run, series, porosity);
        Scan scan = run.framing().scan();
        SizeSeriesFormat format = new SizeSeriesFormat(
                scan.name(),
                Specimen.of(whole.shape(), run.framing().voxelSize(), porosity),
                series,
                run.settings(),
                warnings);
        List<Chart> charts = format.charts(scan.baseName());
        folder.ifPresent(place -> {
            warnings.addAll(place.saveCharts(charts));
            place.saveNumbers(scan.baseName() + "-rev", format.table(), format.json());
        });
        List<String> summary = Stream.concat(run.summary(porosity).stream(), format.summary().stream())
                .toList();
        return new Report(summary, warnings, format.table(), format.json(), List.of(), charts);
    }

    private int[] edges(Shape shape) {
        int[] usual = SubVolumes.usualEdges(shape);
        int longest = usual[usual.length - 1];
        int[] chosen = IntStream.of(given(edges) ? Numbers.wholeNumbers(edges) : usual)
                .sorted()
                .distinct()
                .toArray();
        if (chosen.length < 2 || chosen[0] < 2 || chosen[chosen.length - 1] > longest) {
            throw new InputException("The edges must be two or more whole numbers from 2 to " + longest
                    + ", the sample's longest side. Write them like 50,100,200.");
        }
        return chosen;
    }

    private List<String> warnings(PartsRun run, SizeSeries series, double porosity) {
        List<String> warnings = run.warnings(porosity);
        if (run.framing().voxelSize().isEmpty()) {
            warnings.add(
                    "The image has no voxel size, so results are in voxels only. Set one with " + VoxelSize.HOW_TO_SET);
        }
        SizeSeries.Level largest = series.levels().get(series.levels().size() - 1);
        for (int place = 0; place < series.axes().size(); place++) {
            int own = place;
            warnings.addAll(PermeabilityStudy.narrowThroats(
                    series.axes().get(own),
                    largest.of(part -> part.narrow()[own]).mean()));
        }
        if (series.representative().isEmpty()) {
            warnings.add("No representative volume is found within this sample, so the sample itself may be"
                    + " too small to stand for its material."
                    + (model().boundary() == Boundary.SEALED
                            ? " Sealed sides hold the flow back in small volumes:" + " try the boundary symmetric."
                            : ""));
        }
        return warnings;
    }
}
