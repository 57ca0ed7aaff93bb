package dev.vitrine.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where tests find real files. */
public final class TestFiles {
    private TestFiles() {}

    /** Returns the checkout. */
    public static Path root() {
        return Path.of(System.getProperty("vitrine.root", ".."))
                .toAbsolutePath()
                .normalize();
    }

    /** Returns one of the project's own samples. */
    public static Path data(String name) {
        return root().resolve("data").resolve(name);
    }

    /** Returns a file of the test corpus. Without the corpus the test is skipped, but fails in CI. */
    public static Path corpus(String name) {
        String chosen = System.getenv("VITRINE_CORPUS");
        Path folder = chosen != null ? Path.of(chosen) : root().resolveSibling("shared/corpus");
        String missing = "The test corpus is not at " + folder + "; set VITRINE_CORPUS.";
        if (System.getenv("CI") != null) {
            assertThat(folder).as(missing).isDirectory();
        }
        assumeTrue(Files.isDirectory(folder), missing);
        return folder.resolve(name);
    }
}
