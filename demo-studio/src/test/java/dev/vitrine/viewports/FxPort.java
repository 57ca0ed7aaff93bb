package dev.vitrine.viewports;

import dev.vitrine.fx.FxViewport;
import dev.vitrine.scene.Model;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;

/** An {@link FxViewport} under test. */
record FxPort(FxRig rig, FxViewport node) implements Port {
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
    public void close() {
        node.close();
    }
}
