package dev.vitrine.windows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.studio.Main;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The Windows build of the studio, in a process of its own that is started as {@code studio.cmd} starts it. */
final class Studio implements AutoCloseable {
    static final String FOLDER = "vitrine.windows.app";

    private final Process process;
    private final Path out;
    private final Path err;

    /** Each string is split at its spaces; a path is one argument. */
    Studio(Path workingFolder, Object... arguments) throws IOException {
        this(1, workingFolder, arguments);
    }

    /** As on a display with this scale. */
    Studio(double scale, Path workingFolder, Object... arguments) throws IOException {
        Path app = Path.of(System.getProperty(FOLDER)).toAbsolutePath();
        List<String> command = new ArrayList<>(List.of(
                Child.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-Dvitrine.cache=" + app.resolveSibling("cache"),
                "-Dvitrine.config=" + Files.createTempDirectory(app.getParent(), "config"),
                "-Dglass.win.uiScale=" + scale,
                "-Dsun.java2d.uiScale=" + scale,
                "--module-path=" + app.resolve("javafx"),
                "--add-modules=ALL-MODULE-PATH",
                "--add-exports=javafx.graphics/com.sun.javafx.stage=ALL-UNNAMED",
                "--add-exports=javafx.graphics/com.sun.javafx.tk=ALL-UNNAMED",
                "-cp",
                app.resolve("lib") + "\\*;",
                Main.class.getName()));
        for (Object argument : arguments) {
            (argument instanceof String text ? Stream.of(text.split(" ")) : Stream.of(argument.toString()))
                    .forEach(command::add);
        }
        out = Files.createTempFile(app.getParent(), "out", ".txt");
        err = Files.createTempFile(app.getParent(), "err", ".txt");
        process = new ProcessBuilder(command)
                .directory(workingFolder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    /** Waits for its end, with this status, and returns its standard output. */
    String requireExit(int status) throws IOException, InterruptedException {
        assertThat(process.waitFor(2 * Await.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("exits: %s", messages())
                .isTrue();
        assertThat(process.exitValue()).as("status: %s", messages()).isEqualTo(status);
        return Files.readString(out);
    }

    String messages() throws IOException {
        return Files.readString(err);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
