package dev.vitrine.studio.content;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The models in the studio's jar. */
public enum Bundled {
    SAMPLE("sample.glb"),
    ATRIUM("atrium.glb"),
    FIGURE("figure.glb");

    private final String name;
    private @Nullable Path file;

    Bundled(String name) {
        this.name = name;
    }

    /** Returns a copy of the model on disk, which lasts as long as the program, so that it opens as any file does. */
    public synchronized Path file() {
        if (file == null) {
            try (InputStream content =
                    requireNonNull(Bundled.class.getResourceAsStream("/dev/vitrine/studio/data/" + name))) {
                Path folder = Files.createTempDirectory("vitrine-");
                folder.toFile().deleteOnExit();
                Path copy = folder.resolve(name);
                copy.toFile().deleteOnExit();
                Files.copy(content, copy);
                file = copy;
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot unpack " + name + " into the temporary folder: " + e, e);
            }
        }
        return file;
    }
}
