package dev.vitrine.studio.doctor;

import dev.vitrine.fx.FxViewport;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import javafx.stage.StageStyle;

/** The window of a check, in JavaFX. */
final class FxCheckWindow implements CheckWindow {
    private static final int WHOLE = SIDE + 2 * BORDER;

    private final FxViewport viewport = new FxViewport();
    private final StackPane content = new StackPane(viewport);
    private final Stage stage = new Stage(StageStyle.UNDECORATED);

    private FxCheckWindow(Presentation presentation) {
        viewport.setPresentation(presentation);
        viewport.setControlsEnabled(false);
        content.setPadding(new Insets(BORDER));
        Color border = Color.rgb(BORDER_ARGB >> 16 & 255, BORDER_ARGB >> 8 & 255, BORDER_ARGB & 255);
        stage.setScene(new Scene(content, WHOLE, WHOLE, border));
        stage.setTitle("Vitrine doctor");
        stage.setAlwaysOnTop(true);
    }

    static CheckWindow open(Presentation presentation) {
        return ask(() -> new FxCheckWindow(presentation));
    }

    private static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    @Override
    public SceneView view() {
        return viewport.view();
    }

    @Override
    public void show() {
        CompletableFuture.runAsync(stage::show, Platform::runLater).join();
    }

    @Override
    public Optional<TextureData> capture() {
        return ask(() -> {
            Point2D corner = content.localToScreen(0, 0);
            int[] argb = new int[WHOLE * WHOLE];
            try {
                Image screen = new Robot().getScreenCapture(null, corner.getX(), corner.getY(), WHOLE, WHOLE, true);
                screen.getPixelReader().getPixels(0, 0, WHOLE, WHOLE, PixelFormat.getIntArgbInstance(), argb, 0, WHOLE);
            } catch (SecurityException forbidden) {
                return Optional.empty();
            }
            return Optional.of(TextureData.ofArgb(WHOLE, WHOLE, argb));
        });
    }

    @Override
    public Presentation activePresentation() {
        return ask(viewport::getActivePresentation);
    }

    @Override
    public Optional<String> fallbackReason() {
        return ask(() -> Optional.ofNullable(viewport.getFallbackReason()));
    }

    @Override
    public void close() {
        CompletableFuture.runAsync(
                        () -> {
                            stage.close();
                            viewport.close();
                        },
                        Platform::runLater)
                .join();
    }
}
