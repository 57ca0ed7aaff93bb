package dev.vitrine.swing;

import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Frame;
import java.awt.Window;
import java.awt.event.AWTEventListener;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.HierarchyBoundsListener;
import java.awt.event.HierarchyEvent;
import java.awt.event.WindowStateListener;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Says when a component's place on screen may have changed. A window refers to it only while it is displayable there. */
final class WindowWatch extends ComponentAdapter implements HierarchyBoundsListener, AWTEventListener {
    private final JComponent component;
    private final Runnable onChange;
    private final WindowStateListener minimised;
    private @Nullable Window window;
    private boolean watchingOthers;

    WindowWatch(JComponent component, Runnable onChange) {
        this.component = component;
        this.onChange = onChange;
        minimised = event -> changed();
    }

    /** Returns whether it is showing, in a window that is not minimised, and not scrolled out of sight. */
    static boolean canBeSeen(JComponent component) {
        return component.isShowing()
                && !(SwingUtilities.getWindowAncestor(component) instanceof Frame frame
                        && (frame.getExtendedState() & Frame.ICONIFIED) != 0)
                && !component.getVisibleRect().isEmpty();
    }

    void listen() {
        component.addComponentListener(this);
        component.addHierarchyBoundsListener(this);
        component.addHierarchyListener(event -> changed());
        component.addPropertyChangeListener("graphicsConfiguration", event -> changed());
    }

    /** Sets whether it also hears of other components in the window, which may come to lie over this one. */
    void watchOthers(boolean on) {
        if (on && !watchingOthers) {
            component
                    .getToolkit()
                    .addAWTEventListener(this, AWTEvent.COMPONENT_EVENT_MASK | AWTEvent.CONTAINER_EVENT_MASK);
        } else if (!on && watchingOthers) {
            component.getToolkit().removeAWTEventListener(this);
        }
        watchingOthers = on;
    }

    boolean watchesOthers() {
        return watchingOthers;
    }

    @Override
    public void eventDispatched(AWTEvent event) {
        if (window != null && event.getSource() instanceof Component other && window.isAncestorOf(other)) {
            changed();
        }
    }

    /** Many programs show their first window from the main thread, and hierarchy events come on the caller's. */
    private void changed() {
        if (!SwingUtilities.isEventDispatchThread()) {
            SwingUtilities.invokeLater(this::changed);
            return;
        }
        Window now = component.isDisplayable() ? SwingUtilities.getWindowAncestor(component) : null;
        if (now != window) {
            if (window != null) {
                window.removeWindowStateListener(minimised);
            }
            if (now != null) {
                now.addWindowStateListener(minimised);
            }
            window = now;
        }
        onChange.run();
    }

    @Override
    public void componentResized(ComponentEvent event) {
        changed();
    }

    @Override
    public void componentMoved(ComponentEvent event) {
        changed();
    }

    @Override
    public void ancestorMoved(HierarchyEvent event) {
        changed();
    }

    @Override
    public void ancestorResized(HierarchyEvent event) {
        changed();
    }
}
