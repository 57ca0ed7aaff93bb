package dev.vitrine.testing;

import dev.vitrine.testing.rig.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** The driver of {@code faulty_driver.c}, which lacks features, crashes, hangs or leaves draws out. */
public final class FaultyDriver {
    private FaultyDriver() {}

    /** Compiles it into a folder, and returns its manifest. */
    public static Path build(Path folder) throws IOException, InterruptedException {
        String source =
                TestFiles.root().resolve("core/src/test/c/faulty_driver.c").toString();
        String library = folder.resolve("faulty.so").toString();
        try (var compiler =
                new Child(new ProcessBuilder("cc", "-shared", "-fPIC", "-Wall", "-Werror", "-o", library, source))) {
            compiler.requireExit(0, Duration.ofMinutes(2));
        }
        // SwiftShader's own manifest says 1.0.5 too, which keeps the loader from asking it for Vulkan 1.4.
        return Files.writeString(folder.resolve("faulty.json"), """
                {"file_format_version": "1.0.0", "ICD": {"library_path": "./faulty.so", "api_version": "1.0.5"}}
                """);
    }
}
