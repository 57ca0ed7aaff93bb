package dev.vitrine.swing.rig;

import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.swing.SwingViewport;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Port.Click;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewInput.Button;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.ViewTool;
import java.awt.Color;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JTextField;
import org.joml.Vector3dc;

/** A {@link SwingViewport} under test. */
public record SwingPort(SwingRig rig, SwingViewport component) implements Port {
    @Override
    public SceneView view() {
        return component.view();
    }

    @Override
    public CompletableFuture<Model> load(Path file) {
        return component.load(file);
    }

    @Override
    public void setBackground(int argb) {
        rig.run(() -> component.setBackgroundColor(new Color(argb, true)));
    }

    @Override
    public void setModelColor(Integer rgb) {
        rig.run(() -> component.setModelColor(rgb == null ? null : new Color(rgb)));
    }

    @Override
    public int background() {
        return rig.get(component::getBackgroundColor).getRGB() & 0xffffff;
    }

    @Override
    public void setPresentation(Presentation presentation) {
        rig.run(() -> component.setPresentation(presentation));
    }

    @Override
    public Presentation active() {
        return rig.get(component::getActivePresentation);
    }

    @Override
    public String reason() {
        return rig.get(component::getFallbackReason);
    }

    @Override
    public String message() {
        return rig.get(component::getMessage);
    }

    @Override
    public void place(int x, int y, int width, int height) {
        rig.run(() -> {
            component.setPreferredSize(new Dimension(width, height));
            component.setBounds(x, y, width, height);
        });
    }

    @Override
    public void setVisible(boolean visible) {
        rig.run(() -> component.setVisible(visible));
    }

    @Override
    public boolean hasFocus() {
        return rig.get(component::isFocusOwner);
    }

    @Override
    public void remove() {
        rig.run(() -> {
            Container parent = component.getParent();
            parent.remove(component);
            parent.repaint();
        });
    }

    @Override
    public void setBorder(int width) {
        rig.run(() -> component.setBorder(BorderFactory.createLineBorder(Color.BLUE, width)));
    }

    @Override
    public void setTool(ViewTool tool) {
        rig.run(() -> component.setTool(tool));
    }

    @Override
    public CompletableFuture<Optional<ViewPick>> pick(double x, double y) {
        return rig.get(() -> component.pick(x, y));
    }

    @Override
    public Optional<Point> project(Vector3dc point) {
        return rig.get(() -> component.project(point))
                .map(at -> new Point((int) Math.round(at.getX()), (int) Math.round(at.getY())));
    }

    @Override
    public void onClick(Consumer<Click> listener) {
        rig.run(() -> component.addSwingPickListener(event -> listener.accept(new Click(
                event.getPick().map(ViewPick::node).orElse(null),
                event.getX(),
                event.getY(),
                Map.of(
                                MouseEvent.BUTTON1,
                                Button.LEFT,
                                MouseEvent.BUTTON2,
                                Button.MIDDLE,
                                MouseEvent.BUTTON3,
                                Button.RIGHT)
                        .get(event.getButton()),
                event.getClickCount(),
                event.isShiftDown(),
                rig.isUiThread()))));
    }

    @Override
    public void onHover(Consumer<ViewPick> listener) {
        rig.run(() -> component.addPropertyChangeListener(
                "hoveredPick", event -> listener.accept((ViewPick) event.getNewValue())));
    }

    @Override
    public void onSelection(Consumer<List<SceneNode>> listener) {
        rig.run(() -> component.addPropertyChangeListener(
                "selectedNodes", event -> listener.accept(component.getSelectedNodes())));
    }

    @Override
    public CompletableFuture<int[]> snapshot(int width, int height) {
        return component
                .snapshot(width, height, settings -> settings.withBackground(Rgba.TRANSPARENT))
                .thenApply(image -> image.getRGB(0, 0, width, height, null, 0, width));
    }

    @Override
    public String narration() {
        return rig.get(() -> component.getAccessibleContext().getAccessibleDescription());
    }

    @Override
    public Field field() {
        JTextField field = rig.get(JTextField::new);
        rig.run(() -> {
            field.setBorder(null);
            field.setBackground(Color.MAGENTA);
            field.setForeground(Color.MAGENTA);
            field.setCaretColor(Color.MAGENTA);
            field.setPreferredSize(new Dimension(40, 20));
        });
        return new Field() {
            @Override
            public void pin(SceneNode part, Vector3dc point) {
                rig.run(() -> component.pin(field, part, point));
            }

            @Override
            public void pin(SceneNode part, Vector3dc point, double anchorX, double anchorY) {
                rig.run(() -> component.pin(field, part, point, anchorX, anchorY));
            }

            @Override
            public void unpin() {
                rig.run(() -> component.unpin(field));
            }

            @Override
            public void reparent() {
                rig.run(() -> {
                    component.getParent().add(field);
                    component.getParent().repaint();
                });
            }

            @Override
            public void setWidth(int width) {
                rig.run(() -> {
                    field.setPreferredSize(new Dimension(width, 20));
                    field.invalidate();
                    field.getParent().revalidate(); // A text field is its own validation root.
                });
            }

            @Override
            public boolean hasFocus() {
                return rig.get(field::isFocusOwner);
            }

            @Override
            public String text() {
                return rig.get(field::getText);
            }
        };
    }

    @Override
    public void close() {
        component.close();
    }
}
