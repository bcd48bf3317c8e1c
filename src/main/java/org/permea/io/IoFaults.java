package org.permea.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;

/** Error messages for I/O exceptions, many of which give only a path as their own message. */
public final class IoFaults {
    private IoFaults() {}

    /** The cause as a clause, to follow "Cannot read FILE: ". */
    public static String reason(IOException fault) {
        if (fault instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (fault instanceof FileAlreadyExistsException) {
            return "a file is in the way at " + fault.getMessage();
        }
        if (fault instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (fault instanceof ZipException) {
            return "it is damaged or cut short";
        }
        if (fault instanceof EOFException || fault.getMessage() == null) {
            return "it is cut short";
        }
        return fault.getMessage().lines().findFirst().orElse("").replaceFirst("\\.$", "");
    }
}
