package org.permea.voxel;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.permea.core.Axis;
import org.permea.core.Progress;
import org.permea.core.Workers;
import org.permea.image.Mask;
import org.permea.image.RandomMedia;
import org.permea.image.Shape;
import org.permea.linalg.BlockReals;
import org.permea.linalg.Precision;
import org.permea.linalg.Reals;

/**
 * Times the solver's kernels on one thread, in a pack that is far larger than any cache. Each is given as the bytes
 * that it cannot avoid moving, over its time, against a plain copy's.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx3g")
public class KernelBench {
    private Workers workers;
    private StokesPreconditioner preconditioner;
    private StokesSystem system;
    private Reals[] x;
    private Reals[] y;

    @Setup
    public void setUp() {
        workers = new Workers(1, Progress.NONE);
        Mask pores = RandomMedia.spheres(new Shape(256, 256, 256), 10, 0.25, 1, Progress.NONE);
        DofLayout layout =
                new DofLayout(Solves.alongX(pores, Boundary.SEALED), WallRule.SMOOTH, Precision.SINGLE, workers);
        preconditioner = new StokesPreconditioner(layout, List.of(Axis.X));
        system = new StokesSystem(layout.grid());
        y = layout.grid().zeros();
        x = layout.grid().zeros();
        system.rightHandSide(preconditioner.drives().get(0).force(), y);
        preconditioner.apply(y, x);
    }

    @TearDown
    public void tearDown() {
        workers.close();
    }

    @Benchmark
    public void copy() {
        for (int field = 0; field < x.length; field++) {
            y[field].copy(x[field], 0, 0, x[field].length());
        }
    }

    @Benchmark
    public void combine() {
        new BlockReals(workers).forRanges(y, (field, from, to) -> y[field].combine(0.5, 0.5, x[field], from, to));
    }

    @Benchmark
    public double dot() {
        return new BlockReals(workers).dot(x, y);
    }

    @Benchmark
    public void multiply() {
        system.multiply(0, y, 1, x);
    }

    @Benchmark
    public void precondition() {
        preconditioner.apply(x, y);
    }

    private double minimumBytes(String kernel) {
        double vector =
                Float.BYTES * Arrays.stream(x).mapToDouble(Reals::length).sum();
        return switch (kernel) {
            case "copy", "dot" -> 2 * vector;
            case "combine" -> 3 * vector;
            // x and y twice; for each face its corners and two weights, and for each vertex its velocity.
            case "multiply" -> 3 * vector + 6.0 * preconditioner.grid().stream().count() + 4.0 * x[3].length();
            // Two vectors in each of the two finest sweeps, and in each network a row, an aggregate and a diagonal.
            default -> 2 * (2 * vector + 16.0 * (x[0].length() + x[3].length()));
        };
    }

    private static Map<String, Double> milliseconds(String... javaOptions) throws RunnerException {
        var options = new OptionsBuilder()
                .include("KernelBench")
                .jvmArgsAppend(javaOptions)
                .verbosity(VerboseMode.SILENT);
        return new Runner(options.build())
                .run().stream()
                        .collect(Collectors.toMap(
                                run -> run.getPrimaryResult().getLabel(),
                                run -> run.getPrimaryResult().getScore()));
    }

    public static void main(String[] args) throws RunnerException {
        Map<String, Double> plain = milliseconds();
        Map<String, Double> scalar = milliseconds("-XX:-UseSuperWord");
        KernelBench sizes = new KernelBench();
        sizes.setUp();
        double bandwidth = sizes.minimumBytes("copy") / plain.get("copy");
        System.out.println("kernel            ms    GB/s  of a copy's  time without vector instructions");
        for (String kernel : List.of("copy", "combine", "dot", "multiply", "precondition")) {
            double rate = sizes.minimumBytes(kernel) / plain.get(kernel);
            System.out.printf(
                    "%-12s %7.1f %7.1f %12.2f %8.2f%n",
                    kernel, plain.get(kernel), rate / 1e6, rate / bandwidth, scalar.get(kernel) / plain.get(kernel));
        }
        sizes.tearDown();
    }
}
