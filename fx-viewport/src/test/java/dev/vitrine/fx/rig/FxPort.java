package dev.vitrine.fx.rig;

import dev.vitrine.fx.FxViewport;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Port.Click;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewInput.Button;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.ViewTool;
import java.awt.Point;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.TextField;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import org.joml.Vector3dc;

/** An {@link FxViewport} under test. */
public record FxPort(FxRig rig, FxViewport node) implements Port {
    static Color color(int argb) {
        return Color.rgb(argb >> 16 & 255, argb >> 8 & 255, argb & 255, (argb >>> 24) / 255.0);
    }

    @Override
    public SceneView view() {
        return node.view();
    }

    @Override
    public CompletableFuture<Model> load(Path file) {
        return node.load(file);
    }

    @Override
    public void setBackground(int argb) {
        rig.run(() -> node.setBackgroundColor(color(argb)));
    }

    @Override
    public void setModelColor(Integer rgb) {
        rig.run(() -> node.setModelColor(rgb == null ? null : color(0xff000000 | rgb)));
    }

    @Override
    public int background() {
        return Integer.parseUnsignedInt(
                rig.get(node::getBackgroundColor).toString().substring(2, 8), 16);
    }

    @Override
    public void setPresentation(Presentation presentation) {
        rig.run(() -> node.setPresentation(presentation));
    }

    @Override
    public Presentation active() {
        return rig.get(node::getActivePresentation);
    }

    @Override
    public String reason() {
        return rig.get(node::getFallbackReason);
    }

    @Override
    public String message() {
        return rig.get(node::getMessage);
    }

    @Override
    public void place(int x, int y, int width, int height) {
        rig.run(() -> {
            node.setPrefSize(width, height);
            node.resizeRelocate(x, y, width, height);
        });
    }

    @Override
    public void setVisible(boolean visible) {
        rig.run(() -> node.setVisible(visible));
    }

    @Override
    public boolean hasFocus() {
        return rig.get(node::isFocused);
    }

    @Override
    public void remove() {
        rig.run(() -> ((Pane) node.getParent()).getChildren().remove(node));
    }

    @Override
    public void setBorder(int width) {
        rig.run(() -> node.setStyle("-fx-border-color: blue; -fx-border-width: " + width));
    }

    @Override
    public void setTool(ViewTool tool) {
        rig.run(() -> node.setTool(tool));
    }

    @Override
    public CompletableFuture<Optional<ViewPick>> pick(double x, double y) {
        return rig.get(() -> node.pick(x, y));
    }

    @Override
    public Optional<Point> project(Vector3dc point) {
        return rig.get(() -> node.project(point))
                .map(at -> new Point((int) Math.round(at.getX()), (int) Math.round(at.getY())));
    }

    @Override
    public void onClick(Consumer<Click> listener) {
        rig.run(() -> node.setOnPickClicked(event -> listener.accept(new Click(
                event.getPick().map(ViewPick::node).orElse(null),
                (int) Math.round(event.getX()),
                (int) Math.round(event.getY()),
                Map.of(
                                MouseButton.PRIMARY,
                                Button.LEFT,
                                MouseButton.MIDDLE,
                                Button.MIDDLE,
                                MouseButton.SECONDARY,
                                Button.RIGHT)
                        .get(event.getButton()),
                event.getClickCount(),
                event.isShiftDown(),
                rig.isUiThread()))));
    }

    @Override
    public void onHover(Consumer<ViewPick> listener) {
        rig.run(() -> node.hoveredPickProperty().subscribe((old, pick) -> listener.accept(pick)));
    }

    @Override
    public void onSelection(Consumer<List<SceneNode>> listener) {
        rig.run(() -> node.getSelectedNodes().subscribe(() -> listener.accept(List.copyOf(node.getSelectedNodes()))));
    }

    @Override
    public CompletableFuture<int[]> snapshot(int width, int height) {
        return node.snapshot(width, height, settings -> settings.withBackground(Rgba.TRANSPARENT))
                .thenApply(image -> {
                    int[] argb = new int[width * height];
                    image.getPixelReader()
                            .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
                    return argb;
                });
    }

    @Override
    public String narration() {
        return rig.get(() -> (String) node.queryAccessibleAttribute(AccessibleAttribute.TEXT));
    }

    @Override
    public Field field() {
        TextField field = rig.get(TextField::new);
        field.setStyle("-fx-background-color: magenta; -fx-background-insets: 0; -fx-background-radius: 0;"
                + " -fx-text-fill: magenta; -fx-padding: 0;");
        field.setPrefSize(40, 20);
        return new Field() {
            @Override
            public void pin(SceneNode part, Vector3dc point) {
                rig.run(() -> node.pin(field, part, point));
            }

            @Override
            public void pin(SceneNode part, Vector3dc point, double anchorX, double anchorY) {
                rig.run(() -> node.pin(field, part, point, anchorX, anchorY));
            }

            @Override
            public void unpin() {
                rig.run(() -> node.unpin(field));
            }

            @Override
            public void reparent() {
                rig.run(() -> ((Pane) node.getParent()).getChildren().add(field));
            }

            @Override
            public void setWidth(int width) {
                rig.run(() -> field.setPrefWidth(width));
            }

            @Override
            public boolean hasFocus() {
                return rig.get(field::isFocused);
            }

            @Override
            public String text() {
                return rig.get(field::getText);
            }
        };
    }

    @Override
    public void close() {
        node.close();
    }
}
