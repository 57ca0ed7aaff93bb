package dev.vitrine.benchmarks.table;

import static dev.vitrine.benchmarks.scene.SceneDescription.HEIGHT;
import static dev.vitrine.benchmarks.scene.SceneDescription.WIDTH;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.benchmarks.side.Case;
import dev.vitrine.benchmarks.side.SideProcess;
import dev.vitrine.benchmarks.side.Trial;
import dev.vitrine.view.Presentation;
import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** One engine with its settings, which runs in a JVM of its own with this one's options and environment. */
record Side(String name, List<String> launch, List<String> arguments) {
    private static final String PACKAGE = "dev.vitrine.benchmarks.side.";
    private static final long LIMIT_MINUTES = 20;

    /** Long enough for frames in flight to reach the screen. */
    private static final long SETTLE_MILLIS = 1000;

    record Run(double framesASecond, String description) {}

    static Side vitrine(Case chosen, Presentation presentation) {
        return new Side(
                "vitrine",
                List.of("-cp", System.getProperty("java.class.path"), PACKAGE + "VitrineSide"),
                List.of(chosen.name(), presentation.name()));
    }

    static Side jme(boolean instanced) {
        return new Side(
                instanced ? "jmonkeyengine-instanced" : "jmonkeyengine",
                List.of("-cp", System.getProperty("vitrine.jme.path"), PACKAGE + "JmeSide"),
                List.of(String.valueOf(instanced)));
    }

    static Side javaFx() {
        return new Side(
                "javafx",
                List.of(
                        "-Dprism.forceGPU=true",
                        "-Dprism.vsync=false",
                        "-Dprism.maxvram=2G",
                        "-Djavafx.animation.fullspeed=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        PACKAGE + "JavaFxSide"),
                List.of());
    }

    /** Times the side, and saves what its window shows on the screen unless {@code picture} is null. */
    Run run(Path scene, Trial trial, @Nullable Path picture) throws IOException, InterruptedException {
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(launch);
        command.add(scene.toString());
        command.addAll(trial.toArguments());
        command.addAll(arguments);
        Path log = TableCommand.OUTPUT.resolve(name + ".log");
        Process process =
                new ProcessBuilder(command).redirectError(log.toFile()).start();
        CompletableFuture.delayedExecutor(LIMIT_MINUTES, TimeUnit.MINUTES).execute(process::destroyForcibly);
        try (BufferedReader output = process.inputReader(UTF_8)) {
            String line = output.lines()
                    .filter(text -> text.startsWith(SideProcess.MARK))
                    .findFirst()
                    .orElse(null);
            if (line == null) {
                throw new IOException(name + " gave no result:\n" + Files.readString(log));
            }
            String[] words = line.split(" ", 5);
            double rate = Double.parseDouble(words[1]);
            if (!(rate > 0)) {
                throw new IOException(name + " showed no frame.");
            }
            if (picture != null) {
                Thread.sleep(SETTLE_MILLIS + (long) (2000 / rate));
                capture(Integer.parseInt(words[2]), Integer.parseInt(words[3]), picture);
            }
            return new Run(rate, words[4]);
        } finally {
            process.getOutputStream().close();
            process.waitFor();
        }
    }

    private static void capture(int x, int y, Path picture) throws IOException {
        try {
            ImageIO.write(new Robot().createScreenCapture(new Rectangle(x, y, WIDTH, HEIGHT)), "png", picture.toFile());
        } catch (AWTException e) {
            throw new IOException("The screen cannot be read.", e);
        }
    }
}
