package dev.vitrine.studio.swing;

import com.formdev.flatlaf.FlatDarkLaf;
import dev.vitrine.studio.desktop.Desktop;
import dev.vitrine.studio.desktop.ExampleLauncher;
import dev.vitrine.studio.desktop.Placement;
import dev.vitrine.studio.desktop.ViewWindow;
import dev.vitrine.studio.workspace.SceneFiles;
import dev.vitrine.studio.workspace.Workspace;
import dev.vitrine.swing.SwingViewport;
import dev.vitrine.view.Presentation;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/** Swing, with FlatLaf. */
public final class SwingDesktop implements Desktop {
    private final Rectangle screen;

    private SwingDesktop(Rectangle screen) {
        this.screen = screen;
    }

    /** Starts the toolkit; empty if it cannot open the display. */
    public static Optional<Desktop> start() {
        try {
            return Optional.of(new SwingDesktop(GraphicsEnvironment.getLocalGraphicsEnvironment()
                    .getDefaultScreenDevice()
                    .getDefaultConfiguration()
                    .getBounds()));
        } catch (HeadlessException | AWTError noDisplay) {
            return Optional.empty();
        }
    }

    static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, SwingUtilities::invokeLater)
                .join();
    }

    static void run(Runnable task) {
        CompletableFuture.runAsync(task, SwingUtilities::invokeLater).join();
    }

    @Override
    public Placement screen() {
        return new Placement(Placement.Style.FULLSCREEN, screen.x, screen.y, screen.width, screen.height);
    }

    @Override
    public ViewWindow plainWindow(Presentation presentation) {
        return ask(() -> {
            var viewport = new SwingViewport();
            viewport.setPresentation(presentation);
            var frame = new JFrame();
            frame.add(viewport);
            frame.getRootPane()
                    .registerKeyboardAction(
                            event -> frame.dispose(),
                            KeyStroke.getKeyStroke("ESCAPE"),
                            JComponent.WHEN_IN_FOCUSED_WINDOW);
            return new SwingWindow(frame, viewport);
        });
    }

    @Override
    public Studio studio(Presentation presentation, List<Path> files, ExampleLauncher examples) {
        return ask(() -> {
            FlatDarkLaf.setup();
            var viewport = new SwingViewport();
            viewport.setPresentation(presentation);
            var workspace = new Workspace(viewport.view(), SwingUtilities::invokeLater);
            // The viewer saves nothing, so there is nothing to ask about.
            var scene = new SceneFiles(workspace, () -> true, file -> {});
            CompletableFuture<Void> opened = scene.start(files).toCompletableFuture();
            return new Studio(new SwingWindow(new SwingViewer(viewport, workspace, scene).frame(), viewport), opened);
        });
    }
}
