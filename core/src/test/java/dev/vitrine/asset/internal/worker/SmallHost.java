package dev.vitrine.asset.internal.worker;

import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelLoader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;

/** An application for the tests to start: it loads its arguments, says how that went, and waits to be ended. */
final class SmallHost {
    private SmallHost() {}

    public static void main(String[] files) throws IOException {
        if (System.getProperty("worker.java.home") != null) {
            // The JDK looks for its own files by this property too, but only once.
            Objects.requireNonNull(Object.class.getResource("Object.class"));
            Objects.requireNonNull(UUID.randomUUID());
            System.setProperty("java.home", System.getProperty("worker.java.home"));
        }
        for (String file : files) {
            try {
                System.out.println(
                        "loaded " + new ModelLoader().load(Path.of(file)).root().name());
            } catch (LoadException e) {
                System.out.println(e.getMessage());
            }
        }
        System.in.transferTo(OutputStream.nullOutputStream());
    }
}
