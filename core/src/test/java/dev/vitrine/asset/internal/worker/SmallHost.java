package dev.vitrine.asset.internal.worker;

import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.scene.Model;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;

/** An application for the tests to start: it loads its arguments ("-" is standard input), says how that went, and waits to be ended. */
final class SmallHost {
    private SmallHost() {}

    public static void main(String[] files) throws IOException {
        if (System.getProperty("worker.java.home") != null) {
            // The JDK looks for its own files by this property too, but only once.
            Objects.requireNonNull(Object.class.getResource("Object.class"));
            Objects.requireNonNull(UUID.randomUUID());
            System.getLogger("host").isLoggable(System.Logger.Level.INFO);
            System.setProperty("java.home", System.getProperty("worker.java.home"));
        }
        for (String file : files) {
            try {
                var loader = new ModelLoader();
                Model model = file.equals("-") ? loader.load(System.in, "stream.obj") : loader.load(Path.of(file));
                System.out.println("loaded " + model.root().name());
            } catch (LoadException e) {
                System.out.println(e.getMessage());
            }
        }
        System.in.transferTo(OutputStream.nullOutputStream());
    }
}
