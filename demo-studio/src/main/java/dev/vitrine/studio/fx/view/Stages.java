package dev.vitrine.studio.fx.view;

import dev.vitrine.studio.desktop.Placement;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.StageStyle;

/** Puts windows on the screen. */
public final class Stages {
    private static final int GTK_DEFAULT_SIZE = 200;
    private static final long SETTLING_NANOS = 10_000_000_000L;

    private Stages() {}

    /** Shows a stage with its content at a size. The content's style sheets go to the scene, where dialogs and menus find them. */
    public static void show(Stage stage, Parent root, Placement placement) {
        var scene = new Scene(root, placement.width(), placement.height());
        scene.getStylesheets().addAll(root.getStylesheets());
        root.getStylesheets().clear();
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
        insistOnSize(stage, scene, placement);
    }

    /** JavaFX 21 on X11 under some window managers, Openbox for one, falls back to GTK's default size just after showing. */
    private static void insistOnSize(Stage stage, Scene scene, Placement placement) {
        long until = System.nanoTime() + SETTLING_NANOS;
        scene.heightProperty().addListener(any -> {
            double width = scene.getWidth();
            double height = scene.getHeight();
            if (width == height
                    && (width == GTK_DEFAULT_SIZE || Math.round(width * stage.getOutputScaleX()) == GTK_DEFAULT_SIZE)
                    && System.nanoTime() - until < 0) {
                double wantedWidth = stage.getWidth() - width + placement.width();
                double wantedHeight = stage.getHeight() - height + placement.height();
                Platform.runLater(() -> {
                    stage.setWidth(wantedWidth);
                    stage.setHeight(wantedHeight);
                });
            }
        });
    }
}
