package dev.vitrine.asset;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the classes lie that a test gives to a JVM of its own. */
public final class LaunchPaths {
    private LaunchPaths() {}

    /** Returns the folder or the jar of a class. */
    public static Path location(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    /** Returns core and what it needs, as a class path or a module path. */
    public static String coreWithLibraries() {
        Stream<String> libraries = Stream.of(
                        System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.matches(".*(lwjgl|joml|jspecify|gson)[^/\\\\]*\\.jar"));
        return Stream.concat(Stream.of(location(ModelReader.class).toString()), libraries)
                .collect(Collectors.joining(File.pathSeparator));
    }
}
