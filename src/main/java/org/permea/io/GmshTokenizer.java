package org.permea.io;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.permea.core.InputException;
import org.permea.core.Numbers;
import org.permea.core.Progress;

/** Splits a Gmsh file into words and numbers. Within a binary section, numbers are raw bytes. */
final class GmshTokenizer {
    private static final int MAX_WORD_LENGTH = 256;
    private static final int END = -1;

    private final InputStream in;
    private final Progress progress;
    private final byte[] buffer = new byte[1 << 16];
    private final ByteBuffer raw = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private final StringBuilder word = new StringBuilder();
    private int at;
    private int filled;
    private boolean binary;

    GmshTokenizer(InputStream in, Progress progress) {
        this.in = in;
        this.progress = progress;
    }

    private int next() throws IOException {
        if (at == filled) {
            progress.throwIfCancelled();
            at = 0;
            filled = Math.max(0, in.read(buffer));
        }
        return at < filled ? buffer[at++] & 0xFF : END;
    }

    /** Whether the numbers from here on are raw bytes. */
    void setBinary(boolean value) {
        binary = value;
    }

    /** The next word, with the one blank after it taken too; empty at the end of the file. */
    String word() throws IOException {
        word.setLength(0);
        int letter = next();
        while (letter != END && letter <= ' ') {
            letter = next();
        }
        for (; letter > ' '; letter = next()) {
            if (word.length() < MAX_WORD_LENGTH) {
                word.append((char) letter);
            }
        }
        return word.toString();
    }

    /** A name in double quotes, which may have spaces. */
    String quoted() throws IOException {
        ByteArrayOutputStream name = new ByteArrayOutputStream();
        for (int quotes = 0; quotes < 2; ) {
            int letter = next();
            if (letter == END || letter == '\n') {
                throw new InputException("the name of a physical group is not in double quotes. Fix that line");
            }
            quotes += letter == '"' ? 1 : 0;
            if (quotes == 1 && letter != '"' && name.size() < MAX_WORD_LENGTH) {
                name.write(letter);
            }
        }
        return name.toString(StandardCharsets.UTF_8);
    }

    int integer() throws IOException {
        return binary ? bytes(Integer.BYTES).getInt() : parseInteger(word());
    }

    /** A count or a tag, which in binary has eight bytes. */
    int size() throws IOException {
        long size = binary ? bytes(Long.BYTES).getLong() : parseInteger(word());
        if (size < 0 || size > Integer.MAX_VALUE) {
            throw unexpected(Long.toString(size), "a count");
        }
        return (int) size;
    }

    double real() throws IOException {
        String text = binary ? Double.toString(bytes(Double.BYTES).getDouble()) : word();
        return Numbers.parse(text).orElseThrow(() -> unexpected(text, "a number"));
    }

    private static int parseInteger(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw unexpected(text, "an integer");
        }
    }

    private ByteBuffer bytes(int count) throws IOException {
        raw.clear();
        for (int i = 0; i < count; i++) {
            int value = next();
            if (value == END) {
                throw new EOFException();
            }
            raw.put((byte) value);
        }
        return raw.flip();
    }

    void expect(String wanted) throws IOException {
        String found = word();
        if (!found.equals(wanted)) {
            throw unexpected(found, wanted);
        }
    }

    static InputException unexpected(String found, String wanted) {
        String shown = found.substring(0, Math.min(found.length(), 24)).replaceAll("[^ -~]", "?");
        return new InputException((found.isEmpty() ? "it is cut short" : "it has '" + shown + "'") + " where " + wanted
                + " should be. Save it again");
    }
}
