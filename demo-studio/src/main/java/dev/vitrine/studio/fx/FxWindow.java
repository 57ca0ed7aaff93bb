package dev.vitrine.studio.fx;

import dev.vitrine.fx.FxViewport;
import dev.vitrine.studio.desktop.Placement;
import dev.vitrine.studio.desktop.ViewWindow;
import dev.vitrine.view.SceneView;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.WindowEvent;

/** A stage around a viewport. */
final class FxWindow implements ViewWindow {
    private static final int GTK_DEFAULT_SIZE = 200;
    private static final long SETTLING_NANOS = 10_000_000_000L;

    private final Stage stage;
    private final FxViewport viewport;
    private final Parent root;
    private final CompletableFuture<Void> closed = new CompletableFuture<>();

    FxWindow(Stage stage, FxViewport viewport, Parent root) {
        this.stage = stage;
        this.viewport = viewport;
        this.root = root;
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(null));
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
            var scene = new Scene(root, placement.width(), placement.height());
            if (!root.equals(viewport)) {
                scene.getStylesheets().add(FxStudio.STYLESHEET);
            }
            stage.setScene(scene);
            stage.initStyle(
                    placement.style() == Placement.Style.UNDECORATED ? StageStyle.UNDECORATED : StageStyle.DECORATED);
            if (placement.style() != Placement.Style.CENTRED) {
                stage.setX(placement.x());
                stage.setY(placement.y());
            }
            stage.setFullScreenExitHint("");
            stage.setFullScreen(placement.style() == Placement.Style.FULLSCREEN);
            stage.show();
            viewport.requestFocus();
            insistOnSize(scene, placement);
        });
    }

    /** JavaFX 21 on X11 under some window managers, Openbox for one, falls back to GTK's default size just after showing. */
    private void insistOnSize(Scene scene, Placement placement) {
        long until = System.nanoTime() + SETTLING_NANOS;
        scene.heightProperty().addListener(any -> {
            if (scene.getWidth() == GTK_DEFAULT_SIZE
                    && scene.getHeight() == GTK_DEFAULT_SIZE
                    && System.nanoTime() - until < 0) {
                double width = stage.getWidth() - GTK_DEFAULT_SIZE + placement.width();
                double height = stage.getHeight() - GTK_DEFAULT_SIZE + placement.height();
                Platform.runLater(() -> {
                    stage.setWidth(width);
                    stage.setHeight(height);
                });
            }
        });
    }

    @Override
    public CompletableFuture<Void> closed() {
        return closed;
    }

    @Override
    public void close() {
        FxDesktop.run(() -> {
            stage.close();
            viewport.close();
        });
    }
}
