package org.permea.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.CollectionAccumulator;
import org.permea.core.FailureKind;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.io.OwnJars;
import org.permea.io.read.ImageFiles;
import org.permea.jobs.Attempt;
import org.permea.jobs.Cluster;
import org.permea.jobs.Job;
import org.permea.jobs.Runner;

/** Runs jobs on Apache Spark, each as a task. Spark places them, and runs again those of a worker that it loses. */
public final class SparkCluster implements Cluster {
    private static final int POLL_MS = 200;
    private static final int CONNECT_MS = 5000;

    private record Done<T extends Serializable>(int place, Attempt<T> attempt) implements Serializable {}

    private record Task<T extends Serializable>(int place, Job<T> job) implements Serializable {
        Done<T> run() {
            TaskContext context = TaskContext.get();
            Attempt<T> attempt = job.attempt(name -> ImageFiles.at(Path.of(name)), new Progress.Silent() {

                @Override
                public boolean cancelled() {
                    return context.isInterrupted();
                }

                @Override
                public int claim(double bytes, int threads) {
                    return context.cpus();
                }
            });

            return new Done<>(
                    place,
                    attempt.failure() == FailureKind.OUT_OF_MEMORY
                            ? new Attempt<>(
                                    null,
                                    attempt.error() + " On a cluster the limit is spark.executor.memory.",
                                    attempt.failure())
                            : attempt);
        }
    }

    @Override
    public Runner at(String master) {
        return new Runner() {
            @Override
            public <T extends Serializable> void run(
                    List<? extends Job<T>> jobs, ObjIntConsumer<Attempt<T>> done, Progress progress) {
                if (!jobs.isEmpty()) {
                    runAll(master, jobs, done, progress);
                }
            }
        };
    }

    private static <T extends Serializable> void runAll(
            String master, List<? extends Job<T>> jobs, ObjIntConsumer<Attempt<T>> done, Progress progress) {
        List<Task<T>> tasks = IntStream.range(0, jobs.size())
                .mapToObj(place -> new Task<>(place, jobs.get(place)))
                .toList();
        progress.report("connecting to " + master, 0);
        try (JavaSparkContext spark = connect(master)) {
            // An accumulator brings each result home when its task ends, where a collect would wait for all.
            CollectionAccumulator<Done<T>> results = spark.sc().collectionAccumulator();
            Future<Void> all = spark.parallelize(tasks, tasks.size()).foreachAsync(task -> results.add(task.run()));
            BitSet seen = new BitSet();
            for (boolean ended = false; !ended; ) {
                ended = all.isDone();
                for (Done<T> result : results.value()) {
                    if (!seen.get(result.place)) {
                        seen.set(result.place);
                        done.accept(result.attempt, result.place);
                    }
                }
                progress.throwIfCancelled();
                boolean idle = !spark.isLocal() && spark.sc().statusTracker().getExecutorInfos().length < 2;
                progress.report(
                        seen.cardinality() + " of " + jobs.size() + " solved" + (idle ? ", waiting for a worker" : ""),
                        (double) seen.cardinality() / jobs.size());
                Thread.sleep(ended ? 0 : POLL_MS);
            }
            all.get();
        } catch (ExecutionException e) {
            throw failure(master, e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private static JavaSparkContext connect(String master) {
        SparkConf settings = new SparkConf()
                .setMaster(master)
                .setIfMissing("spark.app.name", "Permea")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.executor.defaultJavaOptions", "-XX:+UseParallelGC -Djava.awt.headless=true")
                // A file's name may have accents, whatever the workers' locale.
                .setIfMissing("spark.executorEnv.LC_ALL", "C.UTF-8");
        try {
            requireListener(master);
            JavaSparkContext spark = new JavaSparkContext(settings);
            OwnJars own = OwnJars.of(SparkCluster.class);
            Stream.concat(Stream.of(own.jar()), own.libraries().stream())
                    .filter(Files::exists)
                    .forEach(jar -> spark.addJar(jar.toUri().toString()));
            return spark;
        } catch (Exception e) {
            // Scala throws checked exceptions that it does not declare.
            throw failure(master, e);
        }
    }

    /** Spark itself tries a master that is not there for a minute, and then ends the process. */
    private static void requireListener(String master) throws IOException {
        if (master.matches("spark://[^,]+")) {
            URI address = URI.create(master);
            try (Socket socket = new Socket()) {
                socket.connect(new InetSocketAddress(address.getHost(), address.getPort()), CONNECT_MS);
            }
        }
    }

    private static InputException failure(String master, Throwable cause) {
        return new InputException(
                "Spark at " + master + " failed: "
                        + String.valueOf(cause.getMessage()).lines().findFirst().orElse("")
                        + ". Check that the master is running, with an address like spark://host:7077, and"
                        + " that its workers have Java 17 and Spark 4.",
                cause);
    }
}
