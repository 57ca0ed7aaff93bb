package dev.vitrine.studio.desktop;

import dev.vitrine.gpu.Gpu;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs the examples for the studio's gallery. */
public interface ExampleLauncher {
    /** Runs one until its window closes, which blocks, and returns what went wrong, if anything. */
    Optional<String> run(String name, @Nullable Gpu gpu);
}
