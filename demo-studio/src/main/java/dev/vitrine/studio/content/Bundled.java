package dev.vitrine.studio.content;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The models in the studio's jar. */
public enum Bundled {
    SAMPLE("sample.glb"),
    ATRIUM("atrium.glb"),
    FIGURE("figure.glb");

    private static final Map<String, Path> COPIES = new ConcurrentHashMap<>();

    private final String name;

    Bundled(String name) {
        this.name = name;
    }

    /** Returns a copy of the model on disk, which lasts as long as the program, so that it opens as any file does. */
    public Path file() {
        return COPIES.computeIfAbsent(name, Bundled::unpack);
    }

    /** Returns whether a file is one of those copies. */
    public static boolean holds(Path file) {
        return COPIES.containsValue(file);
    }

    private static Path unpack(String name) {
        String resource = "/dev/vitrine/studio/data/" + name;
        try (InputStream content = requireNonNull(Bundled.class.getResourceAsStream(resource))) {
            Path folder = Files.createTempDirectory("vitrine-");
            folder.toFile().deleteOnExit();
            Path copy = folder.resolve(name).toAbsolutePath().normalize();
            copy.toFile().deleteOnExit();
            Files.copy(content, copy);
            return copy;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot unpack " + name + " into the temporary folder: " + e, e);
        }
    }
}
