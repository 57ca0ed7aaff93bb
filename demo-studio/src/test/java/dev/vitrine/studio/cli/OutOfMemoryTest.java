package dev.vitrine.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestFiles;
import java.nio.file.Path;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutOfMemoryTest {
    @Test
    @NeedsDevice
    void renderNamesTheFileTheHeapAndTheRemedy(@TempDir Path folder) throws Exception {
        Path model = TestFiles.root().resolve("data/figure.glb");
        Outcome outcome = Outcome.ofProcess(
                        folder,
                        environment -> environment.put("JAVA_TOOL_OPTIONS", "-Xmx40m -XX:+UseG1GC"),
                        "render",
                        model,
                        "--size 4000x4000 --samples 1 -o big.png")
                .failed(1, "Cannot render " + model, "heap of 40 MiB", "JAVA_TOOL_OPTIONS=-Xmx1g ./studio");
        assertThat(outcome.err()).doesNotContain("OutOfMemoryError");
    }

    @Test
    void theHeapIsBlamedOnlyWhenItIsFull() {
        assertThat(Failure.of(new CompletionException(new OutOfMemoryError("Java heap space")), "read", "a.stl")
                        .sentence())
                .startsWith("Cannot read a.stl: Java's heap of ");
        assertThat(Failure.of(new OutOfMemoryError("unable to create native thread"))
                        .sentence())
                .isEqualTo("There is not enough memory (unable to create native thread).");
    }
}
