package dev.vitrine.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.cad.StepReader;
import dev.vitrine.fx.FxViewport;
import dev.vitrine.swing.SwingViewport;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.view.SceneView;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.spi.ToolProvider;

/**
 * Makes a local Maven repository to throw away. Vitrine is installed there alone; all else is a link into the real one, so
 * that only what is missing is downloaded. Whatever deletes it must not follow links.
 */
final class ThrowawayRepository {
    static final String VERSION = System.getProperty("vitrine.version");

    private ThrowawayRepository() {}

    static Path create(Path folder) throws IOException {
        Path real = Path.of(System.getProperty("localRepository"));
        link(real, folder, "dev");
        link(real.resolve("dev"), folder.resolve("dev"), "vitrine");
        install(folder, "vitrine-parent", ".", null);
        install(folder, "vitrine-core", "core", SceneView.class);
        install(folder, "vitrine-cad", "plugins/cad", StepReader.class);
        install(folder, "vitrine-fx", "fx-viewport", FxViewport.class);
        install(folder, "vitrine-swing", "swing-viewport", SwingViewport.class);
        return folder;
    }

    /** Returns the jar or folder that a class was loaded from. */
    static Path origin(Class<?> member) {
        return Path.of(URI.create(
                member.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    private static void link(Path from, Path to, String except) throws IOException {
        Files.createDirectories(to);
        for (File entry : Objects.requireNonNullElse(from.toFile().listFiles(), new File[0])) {
            if (!entry.getName().equals(except)) {
                Files.createSymbolicLink(to.resolve(entry.getName()), entry.toPath());
            }
        }
    }

    private static void install(Path repository, String artifact, String module, Class<?> member) throws IOException {
        Path home = Files.createDirectories(repository.resolve("dev/vitrine/" + artifact + "/" + VERSION));
        Files.copy(TestFiles.root().resolve(module + "/pom.xml"), home.resolve(artifact + "-" + VERSION + ".pom"));
        if (member != null) {
            Path built = origin(member);
            Path jar = home.resolve(artifact + "-" + VERSION + ".jar");
            if (Files.isDirectory(built)) {
                ToolProvider packer = ToolProvider.findFirst("jar").orElseThrow();
                assertThat(packer.run(System.out, System.err, "-cf", jar.toString(), "-C", built.toString(), "."))
                        .isZero();
            } else {
                Files.copy(built, jar);
            }
        }
    }
}
