package dev.vitrine.benchmarks.viewport;

import dev.vitrine.fx.FxViewport;
import dev.vitrine.view.SceneView;
import java.nio.IntBuffer;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The JavaFX sides. A frame counts when a pulse takes it up. */
final class FxWindows implements Windows {
    private @Nullable Stage stage;

    FxWindows() {
        Platform.startup(() -> {});
    }

    @Override
    public Executor uiThread() {
        return Platform::runLater;
    }

    private Scene show(Parent root) {
        stage = stage == null ? new Stage() : stage;
        stage.setScene(new Scene(root, WIDTH, HEIGHT));
        stage.show();
        return stage.getScene();
    }

    @Override
    public SceneView showViewport(Runnable shown) {
        var viewport = new FxViewport();
        show(viewport);
        Node image = viewport.lookup("ImageView");
        ((ImageView) image).imageProperty().subscribe((old, now) -> shown.run());
        return viewport.view();
    }

    @Override
    public Consumer<IntBuffer> showImage(Runnable shown) {
        int[] argb = new int[WIDTH * HEIGHT];
        var buffer = new PixelBuffer<>(WIDTH, HEIGHT, IntBuffer.wrap(argb), PixelFormat.getIntArgbPreInstance());
        var fresh = new AtomicBoolean();
        show(new Group(new ImageView(new WritableImage(buffer)))).addPostLayoutPulseListener(() -> {
            if (fresh.getAndSet(false)) {
                buffer.updateBuffer(all -> null);
                shown.run();
            }
        });
        return pixels -> {
            pixels.get(argb);
            fresh.set(true);
            Platform.requestNextPulse();
        };
    }
}
