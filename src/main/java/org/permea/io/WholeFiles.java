package org.permea.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.permea.core.InputException;

/** Writes files whole or not at all: each is written beside its place, and then moved there in one step. */
public final class WholeFiles {
    private static final int BUFFER_BYTES = 1 << 16;

    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFiles() {}

    /** Makes a folder and proves that it takes files, so that a long solve does not end in a refusal. */
    public static void prepareFolder(Path folder) {
        try {
            Files.createDirectories(folder);
            Files.delete(Files.createFile(partIn(folder)));
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content content) {
        Path part = partIn(file.toAbsolutePath().getParent());
        part.toFile().deleteOnExit();
        try {
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(part), BUFFER_BYTES)) {
                    content.writeTo(out);
                }
                Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    /** Deletes the parts that a process left in a folder when it was killed. */
    static void removeParts(Path folder) {
        try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, ".permea-*.part")) {
            for (Path part : parts) {
                Files.deleteIfExists(part);
            }
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    private static Path partIn(Path folder) {
        return folder.resolve(".permea-" + UUID.randomUUID() + ".part");
    }

    private static InputException failure(Path path, IOException cause) {
        return new InputException(
                "Cannot write to " + path + ": " + IoFaults.reason(cause)
                        + ". Choose a folder that you may write to, on a disk with room.",
                cause);
    }
}
