package org.permea.io.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A file or a folder, on disk or in a zip. */
interface FileEntry {
    /** In a zip, with the folders that it is in. */
    String name();

    /** Empty for an entry of a zip. */
    Optional<Path> path();

    long size() throws IOException;

    ByteSource bytes() throws IOException;

    /** At least the first bytes, without decompressing all of them. */
    default ByteSource head(int length) throws IOException {
        return bytes();
    }

    boolean isFolder();

    /** The entries of a folder in the order of their names, without hidden ones. */
    List<FileEntry> children() throws IOException;

    /** The file at a path relative to the folder that this entry is in, if there is one. */
    Optional<FileEntry> sibling(String relative);

    /** @param extensions a regular expression */
    default boolean hasExtension(String extensions) {
        return hasExtension(name(), extensions);
    }

    static boolean hasExtension(String name, String extensions) {
        return name.matches("(?is).*\\.(" + extensions + ")");
    }

    /** Whether it is one of the files that operating systems leave in folders and zips. */
    static boolean isHidden(String name) {
        return name.matches("(?s)(.*/)?(\\.[^/.]|__MACOSX(/|$)).*");
    }

    /** The name without its folders. */
    default String fileName() {
        return name().substring(name().lastIndexOf('/') + 1);
    }

    /** The one file beside this header that holds its pixels. */
    default FileEntry dataFile(String name) throws IOException {
        return sibling(name)
                .or(() -> sibling(name.replace('\\', '/').replace("\"", "")))
                .orElseThrow(() -> new IOException("its pixels are said to be in '" + name
                        + "', and there is no such file beside it (a list or a pattern of files is not read)"));
    }

    static List<Path> paths(List<FileEntry> entries) {
        return entries.stream().flatMap(entry -> entry.path().stream()).toList();
    }
}
