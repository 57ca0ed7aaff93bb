package dev.vitrine.benchmarks.side;

import dev.vitrine.benchmarks.scene.SceneDescription;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * A side's end of its JVM's contract. The arguments are the scene's file and a {@link Trial}, then any of its own. It
 * prints one line of results, and holds its window at phase 0, for the screenshot, until standard input ends.
 */
public final class SideProcess {
    /** Starts the line "RESULT rate x y description", where x and y are the picture's corner on the screen. */
    public static final String MARK = "RESULT ";

    final SceneDescription scene;
    final Trial trial;
    final Laps laps;

    SideProcess(String[] arguments) throws IOException {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> fail(failure));
        var lifeline = new Thread(SideProcess::endWithInput, "benchmark-lifeline");
        lifeline.start();
        scene = SceneDescription.read(Path.of(arguments[0]));
        trial = Trial.parse(arguments, 1);
        laps = new Laps(trial, System::nanoTime);
    }

    /** Prints the result, once the laps are over and phase 0 is on its way to the screen. */
    void report(int width, int height, int x, int y, String description) {
        if (width != SceneDescription.WIDTH || height != SceneDescription.HEIGHT) {
            fail(new IllegalStateException("The window's picture is " + width + " by " + height + " pixels."));
        }
        System.out.println(MARK + laps.rate().join() + " " + x + " " + y + " " + description);
    }

    static void fail(Throwable failure) {
        System.getLogger("dev.vitrine.benchmarks").log(System.Logger.Level.ERROR, "The side failed.", failure);
        Runtime.getRuntime().halt(1);
    }

    private static void endWithInput() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
            Runtime.getRuntime().halt(0);
        } catch (IOException e) {
            fail(e);
        }
    }
}
