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

/** Atomic file writing: each file is written under a temporary name in its own folder, and then renamed. */
public final class WholeFiles {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Writes the bytes of a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFiles() {}

    /** Creates a folder and tests that it is writable, so that a long solve does not fail when it saves. */
    public static void prepareFolder(Path folder) {
        try {
            Files.createDirectories(folder);
            Files.delete(Files.createFile(temporaryFileIn(folder)));
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content content) {
        Path temporary = temporaryFileIn(file.toAbsolutePath().getParent());
        temporary.toFile().deleteOnExit();
        try {
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary), BUFFER_BYTES)) {
                    content.writeTo(out);
                }
                Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    /** Deletes the temporary files that a killed process left in a folder. */
    static void removeTemporaryFiles(Path folder) {
        try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(folder, ".permea-*.part")) {
            for (Path temporary : leftovers) {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    private static Path temporaryFileIn(Path folder) {
        return folder.resolve(".permea-" + UUID.randomUUID() + ".part");
    }

    private static InputException failure(Path path, IOException cause) {
        return new InputException(
                "Cannot write to " + path + ": " + IoFaults.reason(cause)
                        + ". Choose a folder that you may write to, on a disk with free space.",
                cause);
    }
}
