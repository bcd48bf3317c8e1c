package org.permea.io;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.permea.core.InputException;
import org.permea.core.Progress;
import org.permea.core.Version;

/**
 * The output folder of a batch, with the checkpoints from which it resumes. Each sample's result has a file of its
 * own, with a fingerprint of its inputs (the basis), so that a later run can tell whether the result is still valid.
 */
public final class BatchFolder {
    private static final int FORMAT_VERSION = 1;
    private static final int MAX_NAME_LENGTH = 60;
    private static final int HASH_DIGITS = 16;

    private final ResultFolder folder;
    private final Path samples;

    /** Creates the folder. One that cannot be written to is an {@link InputException}. */
    public BatchFolder(Path path) {
        folder = new ResultFolder(path);
        samples = path.resolve("permea-samples");
        WholeFiles.prepareFolder(samples);
        WholeFiles.removeTemporaryFiles(path);
        WholeFiles.removeTemporaryFiles(samples);
    }

    /** The fingerprint of a result's inputs: the version, the options, and a hash of the image's files and names. */
    public static JsonObject basis(Map<String, String> options, List<Path> files, Progress progress) {
        JsonObject basis = new JsonObject();
        basis.addProperty("version", Version.current());
        JsonObject typed = new JsonObject();
        options.forEach(typed::addProperty);
        basis.add("options", typed);
        MessageDigest digest = sha256();
        for (Path file : files) {
            digest.update((file.getFileName() + "\0").getBytes(StandardCharsets.UTF_8));
            try (InputStream in =
                    Files.isDirectory(file) ? InputStream.nullInputStream() : Files.newInputStream(file)) {
                byte[] buffer = new byte[1 << 16];
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    progress.throwIfCancelled();
                    digest.update(buffer, 0, count);
                }
            } catch (IOException e) {
                throw new InputException("Cannot read " + file + ": " + IoFaults.reason(e) + ".", e);
            }
        }
        basis.addProperty("sha256", HexFormat.of().formatHex(digest.digest()));
        return basis;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** A portable file name. The hash keeps apart samples whose names differ only in case or in replaced letters. */
    private Path file(String sample) {
        String plain = sample.replaceAll("[^\\w.-]", "_");
        String hash = HexFormat.of().formatHex(sha256().digest(sample.getBytes(StandardCharsets.UTF_8)));
        return samples.resolve(plain.substring(0, Math.min(MAX_NAME_LENGTH, plain.length())) + "-"
                + hash.substring(0, HASH_DIGITS) + ".json");
    }

    /** The result that was saved for a sample, if it has this basis. One that cannot be read counts as missing. */
    public Optional<SampleResult> load(String sample, JsonObject basis) {
        Path file = file(sample);
        try {
            JsonObject saved = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
            if (saved.has("format_version") && saved.get("format_version").getAsInt() > FORMAT_VERSION) {
                throw new InputException(file + " was saved by a later Permea. Upgrade, or choose another folder.");
            }
            return basis.equals(saved.get("basis")) ? Optional.of(SampleResult.of(saved)) : Optional.empty();
        } catch (IOException | JsonParseException | IllegalStateException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    public void save(String sample, JsonObject basis, SampleResult result) {
        JsonObject saved = new JsonObject();
        saved.addProperty("format_version", FORMAT_VERSION);
        saved.add("basis", basis);
        WholeFiles.write(file(sample), Json.text(result.addTo(saved)));
    }

    public void saveAll(Table table, JsonObject json) {
        folder.saveNumbers("permeability", table, json);
    }
}
