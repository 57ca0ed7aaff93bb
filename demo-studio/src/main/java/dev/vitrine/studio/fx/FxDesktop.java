package dev.vitrine.studio.fx;

import dev.vitrine.fx.FxViewport;
import dev.vitrine.studio.desktop.Desktop;
import dev.vitrine.studio.desktop.ExampleLauncher;
import dev.vitrine.studio.desktop.Finder;
import dev.vitrine.studio.desktop.Placement;
import dev.vitrine.studio.desktop.ViewWindow;
import dev.vitrine.view.Presentation;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** JavaFX, started with no {@code Application}. */
public final class FxDesktop implements Desktop {
    private FxDesktop() {}

    /** Starts the toolkit, unless it runs; empty if it cannot open the display. */
    public static Optional<Desktop> start() {
        Finder.EVENTS.listen();
        try {
            Platform.startup(() -> {});
        } catch (UnsupportedOperationException noDisplay) {
            return Optional.empty();
        } catch (IllegalStateException running) {
            // There is no way to ask but to try.
        }
        Platform.setImplicitExit(false);
        return Optional.of(new FxDesktop());
    }

    static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    static void run(Runnable task) {
        CompletableFuture.runAsync(task, Platform::runLater).join();
    }

    @Override
    public Placement screen() {
        Rectangle2D area = ask(() -> Screen.getPrimary().getBounds());
        return new Placement(
                Placement.Style.FULLSCREEN, (int) area.getMinX(), (int) area.getMinY(), (int) area.getWidth(), (int)
                        area.getHeight());
    }

    @Override
    public ViewWindow plainWindow(Presentation presentation) {
        return ask(() -> {
            var viewport = new FxViewport();
            viewport.setPresentation(presentation);
            var stage = new Stage();
            stage.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
                if (key.getCode() == KeyCode.ESCAPE) {
                    stage.close();
                }
            });
            return new FxWindow(stage, viewport);
        });
    }

    @Override
    public Studio studio(Presentation presentation, List<Path> files, ExampleLauncher examples) {
        return ask(() -> {
            var viewport = new FxViewport();
            viewport.setPresentation(presentation);
            var studios = new Studios(examples);
            StudioWindow window = studios.newWindow(viewport, files);
            Finder.EVENTS.serve(
                    opened -> Platform.runLater(() -> studios.open(opened)), () -> Platform.runLater(studios::quit));
            return new Studio(
                    new FxWindow(
                            window.stage(), viewport, window.root(), studios.allClosed(), studios::closeWithoutAsking),
                    window.opened());
        });
    }
}
