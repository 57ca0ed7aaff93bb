package dev.vitrine.studio.fx;

import dev.vitrine.fx.FxViewport;
import dev.vitrine.studio.desktop.Placement;
import dev.vitrine.studio.desktop.ViewWindow;
import dev.vitrine.studio.fx.view.Stages;
import dev.vitrine.view.SceneView;
import java.util.concurrent.CompletableFuture;
import javafx.scene.Parent;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** A stage around a viewport. */
final class FxWindow implements ViewWindow {
    private final Stage stage;
    private final FxViewport viewport;
    private final Parent root;
    private final CompletableFuture<Void> closed;
    private final Runnable closeOthers;

    /** Makes a window that is nothing but the viewport. */
    FxWindow(Stage stage, FxViewport viewport) {
        this(stage, viewport, viewport, new CompletableFuture<>(), () -> {});
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(null));
    }

    /** Makes one that stands for others too, which it has opened. */
    FxWindow(Stage stage, FxViewport viewport, Parent root, CompletableFuture<Void> closed, Runnable closeOthers) {
        this.stage = stage;
        this.viewport = viewport;
        this.root = root;
        this.closed = closed;
        this.closeOthers = closeOthers;
    }

    @Override
    public SceneView view() {
        return viewport.view();
    }

    @Override
    public void setTitle(String title) {
        FxDesktop.run(() -> stage.setTitle(title));
    }

    @Override
    public void show(Placement placement) {
        FxDesktop.run(() -> {
            Stages.show(stage, root, placement);
            viewport.requestFocus();
        });
    }

    @Override
    public CompletableFuture<Void> closed() {
        return closed;
    }

    @Override
    public void close() {
        FxDesktop.run(() -> {
            closeOthers.run();
            stage.close();
            viewport.close();
        });
    }
}
