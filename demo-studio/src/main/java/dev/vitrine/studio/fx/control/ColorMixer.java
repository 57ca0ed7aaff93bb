package dev.vitrine.studio.fx.control;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.LinearGradient;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;

/** Picks a colour by hue, saturation and brightness, or from swatches. */
final class ColorMixer {
    private static final double WIDTH = 236;
    private static final double HEIGHT = 132;
    private static final List<String> SWATCHES = List.of(
            "#ffffff", "#c9ced6", "#7d8590", "#30343b", "#000000", "#e5484d", "#f5a524", "#46a758", "#3e82f7",
            "#8e4ec6");

    private final Consumer<Color> onPick;
    private final Rectangle pure = new Rectangle(WIDTH, HEIGHT);
    private final Circle marker = new Circle(6);
    private final Slider hue = new Slider(0, 360, 0);

    private final VBox box;
    private double saturation;
    private double brightness;
    private boolean showing;

    ColorMixer(Color first, Consumer<Color> onPick) {
        this.onPick = onPick;
        hue.setId("hue");
        hue.setAccessibleText("Hue");
        hue.valueProperty().addListener(any -> mixed());
        box = new VBox(12, field(), hue, swatches());
        box.setId("mixer");
        show(first);
    }

    Node node() {
        return box;
    }

    /** Moves the controls to a colour, without picking it. */
    private void show(Color color) {
        saturation = color.getSaturation();
        brightness = color.getBrightness();
        showing = true;
        hue.setValue(saturation > 0 ? color.getHue() : hue.getValue());
        showing = false;
        paintField();
    }

    private Pane field() {
        marker.getStyleClass().add("marker");
        marker.setManaged(false);
        var field = new Pane(
                pure,
                new Rectangle(WIDTH, HEIGHT, LinearGradient.valueOf("to right, white, #ffffff00")),
                new Rectangle(WIDTH, HEIGHT, LinearGradient.valueOf("to bottom, transparent, black")),
                marker);
        field.setId("shade");
        field.setOnMousePressed(this::pointed);
        field.setOnMouseDragged(this::pointed);
        // On GTK a busy JavaFX loses the last moves of a drag.
        field.setOnMouseReleased(this::pointed);
        return field;
    }

    private HBox swatches() {
        var row = new HBox(4);
        for (String code : SWATCHES) {
            var swatch = new Button();
            swatch.getStyleClass().setAll("swatch", "preset");
            swatch.setStyle("-fx-background-color: " + code);
            swatch.setAccessibleText(code);
            swatch.setOnAction(event -> {
                show(Color.web(code));
                onPick.accept(Color.web(code));
            });
            row.getChildren().add(swatch);
        }
        return row;
    }

    private void pointed(MouseEvent pointer) {
        saturation = Math.max(0, Math.min(1, pointer.getX() / WIDTH));
        brightness = Math.max(0, Math.min(1, 1 - pointer.getY() / HEIGHT));
        mixed();
    }

    private void mixed() {
        if (!showing) {
            paintField();
            onPick.accept(Color.hsb(hue.getValue(), saturation, brightness));
        }
    }

    private void paintField() {
        pure.setFill(Color.hsb(hue.getValue(), 1, 1));
        marker.setCenterX(saturation * WIDTH);
        marker.setCenterY((1 - brightness) * HEIGHT);
    }
}
