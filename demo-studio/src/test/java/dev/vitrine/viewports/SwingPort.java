package dev.vitrine.viewports;

import dev.vitrine.scene.Model;
import dev.vitrine.swing.SwingViewport;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import java.awt.Color;
import java.awt.Container;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/** A {@link SwingViewport} under test. */
record SwingPort(SwingRig rig, SwingViewport component) implements Port {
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
    public void close() {
        component.close();
    }
}
