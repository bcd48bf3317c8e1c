package org.permea.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.permea.command.Declaration;
import org.permea.command.Option;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.image.Scan;
import org.permea.image.ScanSource;
import org.permea.io.read.ImageFiles;
import org.permea.io.read.ImgScan;

/**
 * Runs one of Permea's commands from Java or a script, with no window and no SciJava context. An instance collects the
 * images and options of one run. It may be run again, and is not safe for use by several threads.
 *
 * <pre>{@code
 * Result result = Permea.command("permeability")
 *         .on(Path.of("rock.tif"))
 *         .with("axis", "x")
 *         .with("voxel_size", "2.5um")
 *         .run();
 * double millidarcy = result.number("k_md", 0);
 * }</pre>
 *
 * <p>Nothing is printed or shown, so read {@link Result#warnings} before you use a number.
 */
public final class Permea {
    private final Declaration command;
    private final List<ScanSource> inputs = new ArrayList<>();
    private final Map<Option, String> texts = new LinkedHashMap<>();
    private final Map<String, Scan> auxiliaryImages = new HashMap<>();

    private Permea(Declaration command) {
        this.command = command;
    }

    /**
     * Starts a run, with every option at its default.
     *
     * @param name the command's word in a shell, such as {@code permeability}, {@code analyze} or {@code batch}
     * @return a run that has no image yet
     * @throws InputException if there is no such command; the message lists them
     */
    public static Permea command(String name) {
        return new Permea(Declaration.named(name)
                .orElseThrow(() -> new InputException("There is no command '" + name + "'. The commands are: "
                        + Declaration.all().stream().map(Declaration::name).collect(Collectors.joining(", ")) + ".")));
    }

    /**
     * Adds an image to work on. Only {@code section} takes more than one.
     *
     * @param image which is read during {@link #run}, and never changed. A Fiji {@code Dataset} or {@code ImgPlus}
     *     keeps its name, its calibration and the roles of its axes. Any other image has the axes x, y and perhaps z,
     *     and no voxel size.
     * @return this run
     */
    public Permea on(RandomAccessibleInterval<? extends RealType<?>> image) {
        return on(new ImgScan(image));
    }

    /**
     * Adds an image to work on, with the voxel size that its file states.
     *
     * @param file an image file, or a folder of slices. It is opened during {@link #run}.
     * @return this run
     */
    public Permea on(Path file) {
        return on(ImageFiles.at(file));
    }

    private Permea on(ScanSource input) {
        inputs.add(input);
        return this;
    }

    /**
     * Sets an option, in place of any value that it was given before. The value is checked during {@link #run}.
     *
     * @param key the option's macro key, such as {@code voxel_size}
     * @param value a text as it would be typed, with its unit where it needs one; a number; a boolean; or a path. A
     *     mask or a map may be an ImgLib2 image too.
     * @return this run
     * @throws InputException if the command has no such option
     */
    public Permea with(String key, Object value) {
        Option option = command.option(key)
                .orElseThrow(
                        () -> new InputException("The command " + command.name() + " has no option '" + key + "'."));
        if (value instanceof RandomAccessibleInterval<?> image) {
            auxiliaryImages.put(key, Scan.of(key, new ImgScan(image).only().raster()));
        }
        texts.put(option, value instanceof RandomAccessibleInterval ? key : String.valueOf(value));
        return this;
    }

    /**
     * Runs the command to its end, on the calling thread and as many more as the option {@code threads} allows.
     *
     * @return what it found
     * @throws InputException if the image or an option cannot be used, or memory is short
     * @throws ConvergenceException if a solve does not converge
     */
    public Result run() {
        return run(Progress.NONE);
    }

    /**
     * Runs the command as {@link #run()} does, and reports its progress.
     *
     * @param progress which any of the run's threads may call
     * @return what it found
     * @throws InputException if the image or an option cannot be used, or memory is short
     * @throws ConvergenceException if a solve does not converge
     * @throws CancellationException if the progress says that it is cancelled
     */
    public Result run(Progress progress) {
        return new Result(command.run(
                inputs,
                texts,
                name -> auxiliaryImages.containsKey(name)
                        ? auxiliaryImages.get(name)
                        : ImageFiles.at(Path.of(name)).only(),
                progress));
    }
}
