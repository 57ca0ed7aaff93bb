package dev.vitrine.studio.cli;

import dev.vitrine.render.RenderSettings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how an example runs. */
final class RunFlags {
    @Option(
            names = "--frames",
            paramLabel = "N",
            converter = Values.Count.class,
            description = "Draws N frames once all is loaded, prints their times, and ends.")
    @Nullable
    Integer frames;

    @Option(
            names = "--screenshot",
            paramLabel = "FILE",
            description = "Saves the last frame as a PNG, windows side by side, and ends.")
    @Nullable
    Path screenshot;

    @Option(
            names = "--headless",
            description = "Opens no window. Frames are 1/60 s apart and the seed is fixed, so a run repeats.")
    boolean headless;

    @Option(
            names = {"-t", "--three-windows"},
            description = "Three windows side by side that make one wide view.")
    boolean wide;

    @Option(
            names = {"-v", "--two-eyes"},
            description = "Two undecorated half-screen windows, one for each eye.")
    boolean stereo;

    @Option(
            names = {"-s", "--samples"},
            paramLabel = "1|2|4|8",
            converter = Values.Count.class,
            description = "Samples for each pixel; the nearest that the device has. Default: 4.")
    int samples = RenderSettings.DEFAULT.samples();
}
