package org.permea.command;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.permea.core.InputException;
import org.permea.core.LengthUnit;
import org.permea.core.PermeabilityUnit;
import org.permea.core.Progress;
import org.permea.image.Box;
import org.permea.image.Microporosity;
import org.permea.image.Phase;
import org.permea.image.PorosityLaw;
import org.permea.image.Sample;
import org.permea.image.Scan;
import org.permea.image.ScanSource;
import org.permea.io.read.ImageFiles;
import org.permea.jobs.Cluster;
import org.permea.jobs.LocalRunner;
import org.permea.jobs.Runner;
import org.permea.study.FlowModel;
import org.permea.study.parts.Part;
import org.permea.study.parts.PartSolver;
import org.permea.voxel.Boundary;
import org.permea.voxel.Walls;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;

/** A command that solves Stokes or Stokes-Brinkman flow: in a segmented image, in parts of one, or in many. */
public abstract class StokesCommand extends FlowCommand {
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

    @Parameter(
            label = "Spark master",
            description = "Runs the solves on Apache Spark, such as spark://host:7077. It needs the launcher.",
            required = false,
            persist = false,
            attrs = @Attr(name = BLANK, value = "this machine"))
    private String master;

    StokesCommand() {}

    @Override
    final Chosen choose(Framing framing, Progress progress) {
        return values().from(framing, progress);
    }

    final SampleChoice values() {
        return new SampleChoice(
                pore,
                threshold,
                bright_pores,
                new Microporosity(given(phases) ? Phase.parse(phases) : List.of(), map()));
    }

    /** The master that was given, or else that of spark-submit. */
    final Optional<String> master() {
        return given(master) ? Optional.of(master) : Optional.ofNullable(System.getProperty("spark.master"));
    }

    /** Takes the image that the jobs read, if it is open already. */
    final Runner runner(List<Scan> open) {
        List<Scan> scans = Stream.concat(open.stream(), map().map(Microporosity.Map::scan).stream())
                .toList();
        if (master().isEmpty()) {
            return new LocalRunner(
                    threads(),
                    name -> scans.stream()
                            .filter(scan -> scan.address().equals(name))
                            .findFirst()
                            .<ScanSource>map(scan -> reading -> List.of(scan))
                            .orElseGet(() -> ImageFiles.at(Path.of(name))));
        }
        Optional<Cluster> cluster = ServiceLoader.load(Cluster.class).findFirst();
        if (cluster.isEmpty()
                || scans.stream().anyMatch(scan -> scan.origin().file().isEmpty())) {
            throw new InputException(
                    "A master needs Spark, and images that are files. Run this in a shell, with the launcher"
                            + " permea or with spark-submit; or leave master out.");
        }
        return cluster.get().at(master().get());
    }

    /** One box of the image, with the crop for its margin. */
    final Part solvePart(Box core, Progress progress) {
        Framing framing = framing();
        Sample sample = values().part(framing, progress);
        return new PartSolver(axes(framing.box().shape()), model(), numerics(sample, model(), new JsonObject()))
                .solve(sample, core, progress);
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
    final FlowModel model(Boundary boundary, int refine) {
        double depthMetres = given(depth) ? LengthUnit.parse("depth", depth) : Double.POSITIVE_INFINITY;
        return new FlowModel(boundary, choice(Walls.class, walls), refine, true, depthMetres);
    }
}
