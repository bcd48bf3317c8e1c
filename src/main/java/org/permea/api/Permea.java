package org.permea.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.permea.command.Declaration;
import org.permea.command.ImageConverter;
import org.permea.command.Option;
import org.permea.core.ConvergenceException;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.image.Scan;
import org.permea.image.ScanSource;
import org.permea.io.read.ImageFiles;

/**
 * Runs one of Permea's commands from Java or a script, with no window and no SciJava context.
 *
 * <pre>{@code
 * double k = Permea.command("permeability").on(image).with("axis", "x").with("voxel_size",
 * "2.5um").run().number("k_md", 0); }</pre>
 */
public final class Permea {
    private final Declaration command;
    private final List<ScanSource> inputs = new ArrayList<>();
    private final Map<Option, String> texts = new LinkedHashMap<>();
    private final Map<String, Scan> furtherImages = new HashMap<>();

    private Permea(Declaration command) {
        this.command = command;
    }

    /** Takes the command's word in a shell. */
    public static Permea command(String name) {
        return new Permea(Declaration.named(name)
                .orElseThrow(() -> new InputException("There is no command '" + name + "'. The commands are: "
                        + Declaration.all().stream().map(Declaration::name).collect(Collectors.joining(", ")) + ".")));
    }

    /** An image of two or three dimensions, which are x, y and z. It is never changed. */
    public Permea on(RandomAccessibleInterval<? extends RealType<?>> image) {
        return on(reading -> List.of(ImageConverter.scanOf(image)));
    }

    /** A file or a folder of slices, with its calibration. */
    public Permea on(Path file) {
        return on(ImageFiles.at(file));
    }

    private Permea on(ScanSource input) {
        inputs.add(input);
        return this;
    }

    /** An option by its macro key. The value is a text, a number, a boolean, a path, or for a map an ImgLib2 image. */
    public Permea with(String key, Object value) {
        Option option = command.option(key)
                .orElseThrow(
                        () -> new InputException("The command " + command.name() + " has no option '" + key + "'."));
        if (value instanceof RandomAccessibleInterval<?> image) {
            furtherImages.put(key, Scan.of(key, ImageConverter.scanOf(image).raster()));
        }
        texts.put(option, value instanceof RandomAccessibleInterval ? key : String.valueOf(value));
        return this;
    }

    public Result run() {
        return run(Progress.NONE);
    }

    /**
     * @throws InputException if the image or an option cannot be used
     * @throws ConvergenceException if a solve does not converge
     * @throws CancellationException if the progress says that it is cancelled
     */
    public Result run(Progress progress) {

        return new Result(command.run(
                inputs,
                texts,
                name -> furtherImages.containsKey(name)
                        ? furtherImages.get(name)
                        : ImageFiles.at(Path.of(name)).only(),
                progress));
    }
}
