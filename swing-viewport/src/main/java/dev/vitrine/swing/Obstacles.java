package dev.vitrine.swing;

import dev.vitrine.view.host.Messages;
import java.awt.Component;
import java.awt.Container;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** What Swing does to a component that it could not do to a native window. */
final class Obstacles {
    /** These paint nothing unless they are opaque or have a border; a subclass may. */
    private static final Set<Class<?>> PLAIN = Set.of(JPanel.class, JLayeredPane.class, Box.class, Box.Filler.class);

    private Obstacles() {}

    /** Returns the first, to complete "because"; or {@code null}. The area is in the viewport's coordinates. */
    static @Nullable String of(JComponent viewport, Rectangle area, @Nullable Component canvas) {
        if (viewport.getToolkit().getClass().getName().startsWith("sun.awt.wl.")) {
            return Messages.get("fallback.wayland");
        }
        Window window = SwingUtilities.getWindowAncestor(viewport);
        if (window == null || !window.isOpaque()) {
            return Messages.get("fallback.transparentWindow");
        }
        if (window.getClass().getName().equals("sun.swing.JLightweightFrame")) {
            return Messages.get("fallback.swingNode");
        }
        boolean covered =
                Stream.of(viewport.getComponents()).anyMatch(child -> !child.equals(canvas) && paintsIn(child, area));
        var part = new Rectangle(area);
        for (Component each = viewport; !covered && !each.equals(window); each = each.getParent()) {
            part.translate(each.getX(), each.getY());
            Container parent = each.getParent();
            for (int i = parent.getComponentZOrder(each) - 1; i >= 0; i--) {
                covered |= !isPopup(parent.getComponent(i)) && paintsIn(parent.getComponent(i), part);
            }
        }
        return covered ? Messages.get("fallback.covered") : null;
    }

    /** AWT cuts an opaque pop-up out of a canvas. A tooltip would close if the canvas went from under the pointer. */
    private static boolean isPopup(Component component) {
        return component.isOpaque()
                && component.getParent() instanceof JLayeredPane layers
                && layers.getLayer(component) == JLayeredPane.POPUP_LAYER;
    }

    /** The area is in the coordinates of the component's parent. */
    private static boolean paintsIn(Component component, Rectangle area) {
        Rectangle shared = area.intersection(component.getBounds());
        if (!component.isVisible() || shared.isEmpty()) {
            return false;
        }
        if (!PLAIN.contains(component.getClass())
                || component.isOpaque()
                || ((JComponent) component).getBorder() != null) {
            return true;
        }
        shared.translate(-component.getX(), -component.getY());
        return Stream.of(((Container) component).getComponents()).anyMatch(child -> paintsIn(child, shared));
    }
}
