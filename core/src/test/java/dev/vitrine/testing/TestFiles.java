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
        return required(corpusFolder(), "The test corpus", "VITRINE_CORPUS").resolve(name);
    }

    /**
     * Returns a reference file, such as a scene that a release has saved. They lie beside the corpus unless {@code
     * VITRINE_REFERENCE} names their folder. Without them the test is skipped, but fails in CI.
     */
    public static Path reference(String name) {
        Path folder = folder("VITRINE_REFERENCE", corpusFolder().resolveSibling("reference"));
        return required(folder, "The folder of reference files", "VITRINE_REFERENCE")
                .resolve(name);
    }

    private static Path corpusFolder() {
        return folder("VITRINE_CORPUS", root().resolveSibling("shared/corpus"));
    }

    private static Path folder(String variable, Path usual) {
        String chosen = System.getenv(variable);
        return chosen != null ? Path.of(chosen) : usual;
    }

    private static Path required(Path folder, String what, String variable) {
        String missing = what + " is not at " + folder + "; set " + variable + ".";
        if (System.getenv("CI") != null) {
            assertThat(folder).as(missing).isDirectory();
        }
        assumeTrue(Files.isDirectory(folder), missing);
        return folder;
    }
}
