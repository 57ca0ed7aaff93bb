package dev.vitrine.benchmarks.soak;

import dev.vitrine.fx.FxViewport;
import dev.vitrine.swing.SwingViewport;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import java.awt.EventQueue;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javax.swing.JFrame;

/** A viewport in a window of either toolkit. Any thread may use it. */
public record SoakWindow(SceneView view, BiConsumer<Integer, Integer> resize, Runnable close) {
    public static SoakWindow fx(Presentation presentation) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            var viewport = new FxViewport();
                            viewport.setPresentation(presentation);
                            var stage = new Stage();
                            stage.setScene(new Scene(viewport, 400, 300));
                            stage.show();
                            return new SoakWindow(
                                    viewport.view(),
                                    (width, height) -> Platform.runLater(() -> {
                                        stage.setWidth(width);
                                        stage.setHeight(height);
                                    }),
                                    () -> Platform.runLater(() -> {
                                        stage.close();
                                        viewport.close();
                                    }));
                        },
                        Platform::runLater)
                .join();
    }

    public static SoakWindow swing(Presentation presentation) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            var viewport = new SwingViewport();
                            viewport.setPresentation(presentation);
                            var frame = new JFrame();
                            frame.add(viewport);
                            frame.setSize(400, 300);
                            frame.setVisible(true);
                            return new SoakWindow(
                                    viewport.view(),
                                    (width, height) -> EventQueue.invokeLater(() -> frame.setSize(width, height)),
                                    () -> EventQueue.invokeLater(() -> {
                                        frame.dispose();
                                        viewport.close();
                                    }));
                        },
                        EventQueue::invokeLater)
                .join();
    }
}
