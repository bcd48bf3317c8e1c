package org.permea.io;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.permea.core.InputException;

/**
 * The jar that holds one of Permea's classes, and its dependencies.
 *
 * @param libraries the Class-Path of its manifest
 */
public record OwnJars(Path jar, List<Path> libraries) {
    public static OwnJars of(Class<?> type) {
        try {
            Path jar = Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
            try (JarFile file = new JarFile(jar.toFile())) {
                String classPath = file.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
                return new OwnJars(
                        jar,
                        Stream.of(classPath.split(" ")).map(jar::resolveSibling).toList());
            }
        } catch (IOException | URISyntaxException e) {
            throw new InputException("Permea is not running from its jar, which this needs. Use the launcher.", e);
        }
    }
}
