package dev.vitrine.studio.cli;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.PresentMode;
import dev.vitrine.studio.desktop.Desktop;
import dev.vitrine.studio.desktop.Placement;
import dev.vitrine.studio.fx.FxDesktop;
import dev.vitrine.studio.swing.SwingDesktop;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the commands that open windows. */
final class WindowFlags {
    /** The toolkits, by their names on the command line. */
    enum Toolkit {
        FX,
        JAVAFX,
        SWING
    }

    @Option(names = "--toolkit", paramLabel = "fx|swing", description = "Default: fx, which is JavaFX.")
    private Toolkit toolkit = Toolkit.FX;

    @Option(names = "--size", paramLabel = "WxH", description = "Of each window. Default: 1280x720.")
    Values.@Nullable Size size;

    @Option(
            names = {"-f", "--fullscreen"},
            description = "Fills the screen.")
    boolean fullscreen;

    @Option(names = "--presentation", paramLabel = "composited|native", description = "Default: composited.")
    Presentation presentation = Presentation.COMPOSITED;

    @Option(
            names = {"-p", "--present-mode"},
            paramLabel = "MODE",
            description =
                    "For native presentation: immediate, mailbox, fifo or fifo_relaxed. Default: mailbox, or fifo where it is missing.")
    private PresentMode presentMode = PresentMode.MAILBOX;

    @Option(
            names = {"-u", "--update-rate"},
            paramLabel = "HZ",
            converter = Values.Rate.class,
            description = "Updates a second. Default: 60.")
    private double updateRate = 60;

    @Option(
            names = "--dump-graph",
            paramLabel = "FILE.dot",
            description = "Saves the render graph's plan for Graphviz.")
    private @Nullable Path graphFile;

    /** Starts the toolkit; empty if there is no display. */
    Optional<Desktop> desktop() {
        if (!mayHaveDisplay()) {
            return Optional.empty();
        }
        return toolkit == Toolkit.SWING ? SwingDesktop.start() : FxDesktop.start();
    }

    /** Tells what can be told with no toolkit. */
    static boolean mayHaveDisplay() {
        String system = System.getProperty("os.name", "");
        boolean needsX = !system.startsWith("Windows") && !system.startsWith("Mac");
        return !needsX
                || !Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank();
    }

    static Failure noDisplay(String otherwise) {
        return new Failure(
                Failure.UNAVAILABLE, "There is no display to open a window on; set DISPLAY, or " + otherwise + ".");
    }

    void configure(SceneView view, @Nullable Gpu gpu) {
        view.setGpu(gpu);
        view.setPresentMode(presentMode);
        view.setUpdateRate(updateRate);
    }

    /** Returns where one of several windows goes, in a row across the screen. */
    Placement place(Placement screen, int index, int count, boolean fillScreen) {
        if (fillScreen || fullscreen) {
            int width = screen.width() / count;
            return count == 1
                    ? screen
                    : new Placement(
                            Placement.Style.UNDECORATED,
                            screen.x() + index * width,
                            screen.y(),
                            width,
                            screen.height());
        }
        int width = size != null ? size.width() : Math.min(Values.Size.DEFAULT.width(), screen.width() / count);
        int height = size != null ? size.height() : Math.min(Values.Size.DEFAULT.height(), screen.height() * 9 / 10);
        return new Placement(
                count == 1 ? Placement.Style.CENTRED : Placement.Style.PLACED,
                screen.x() + Math.max(0, screen.width() - count * width) / 2 + index * width,
                screen.y() + Math.max(0, screen.height() - height) / 2,
                width,
                height);
    }

    boolean dumpsGraph() {
        return graphFile != null;
    }

    /** Saves the plan of the view's last frame, if that was asked for. */
    void dumpGraph(SceneView view) {
        if (graphFile != null) {
            Outputs.saveText(view.describeGraphs().join(), graphFile);
        }
    }
}
