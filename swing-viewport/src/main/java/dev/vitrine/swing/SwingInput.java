package dev.vitrine.swing;

import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewInput.Button;
import dev.vitrine.view.ViewInput.Modifier;
import dev.vitrine.view.host.Modifiers;
import dev.vitrine.view.host.NativeWindow;
import dev.vitrine.view.host.ViewHost;
import dev.vitrine.view.host.WheelNotches;
import java.awt.Container;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Turns a component's events into a view's input, and consumes those that the view takes. */
final class SwingInput extends MouseAdapter implements KeyListener, FocusListener {
    private final JComponent component;
    private final Picture picture;
    private final ViewHost host;
    private final KeyCommands keys;

    SwingInput(JComponent component, Picture picture, ViewHost host, KeyCommands keys) {
        this.component = component;
        this.picture = picture;
        this.host = host;
        this.keys = keys;
    }

    void listen() {
        host.setCursorListener(new SwingCursor(component));
        component.addMouseListener(this);
        component.addMouseMotionListener(this);
        component.addMouseWheelListener(this);
        component.addKeyListener(this);
        component.addFocusListener(this);
    }

    @Override
    public void mousePressed(MouseEvent event) {
        component.requestFocusInWindow();
        press(event, true);
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        press(event, false);
    }

    private void press(MouseEvent event, boolean down) {
        Button button =
                switch (event.getButton()) {
                    case MouseEvent.BUTTON1 -> Button.LEFT;
                    case MouseEvent.BUTTON2 -> Button.MIDDLE;
                    case MouseEvent.BUTTON3 -> Button.RIGHT;
                    default -> Button.NONE;
                };
        if (button != Button.NONE) {
            Point2D at = picture.toPixels(event.getX(), event.getY());
            send(event, new ViewInput.Press(System.nanoTime(), at.getX(), at.getY(), button, down, modifiers(event)));
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        mouseMoved(event);
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        Point2D at = picture.toPixels(event.getX(), event.getY());
        send(event, new ViewInput.Move(System.nanoTime(), at.getX(), at.getY(), held(event), modifiers(event)));
    }

    @Override
    public void mouseExited(MouseEvent event) {
        host.input(new ViewInput.Leave(System.nanoTime()));
    }

    private static Button held(MouseEvent event) {
        int down = event.getModifiersEx();
        if ((down & InputEvent.BUTTON1_DOWN_MASK) != 0) {
            return Button.LEFT;
        }
        if ((down & InputEvent.BUTTON2_DOWN_MASK) != 0) {
            return Button.MIDDLE;
        }
        return (down & InputEvent.BUTTON3_DOWN_MASK) != 0 ? Button.RIGHT : Button.NONE;
    }

    /** AWT passes the wheel up only from a component with no listener, so what the view leaves is passed up here. */
    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        Point2D at = picture.toPixels(event.getX(), event.getY());
        double notches = WheelNotches.ofRotation(NativeWindow.Kind.here(), -event.getPreciseWheelRotation());
        // AWT gives sideways scrolling as a wheel with Shift.
        if (!event.isShiftDown()) {
            send(event, new ViewInput.Wheel(System.nanoTime(), at.getX(), at.getY(), notches, modifiers(event)));
        }
        Container scroller = SwingUtilities.getAncestorOfClass(JScrollPane.class, component);
        if (!event.isConsumed() && scroller != null) {
            scroller.dispatchEvent(SwingUtilities.convertMouseEvent(component, event, scroller));
        }
    }

    @Override
    public void keyPressed(KeyEvent event) {
        key(event, true, keys.command(event));
    }

    @Override
    public void keyReleased(KeyEvent event) {
        key(event, false, null);
    }

    @Override
    public void keyTyped(KeyEvent event) {}

    private void key(KeyEvent event, boolean down, @Nullable ViewCommand command) {
        var key = new ViewInput.Key(System.nanoTime(), KeyCommands.name(event), down, modifiers(event));
        if (component.isEnabled() && host.key(key, command)) {
            event.consume();
        }
    }

    @Override
    public void focusGained(FocusEvent event) {}

    @Override
    public void focusLost(FocusEvent event) {
        host.input(new ViewInput.FocusLost(System.nanoTime()));
    }

    private void send(InputEvent event, ViewInput input) {
        if (component.isEnabled() && host.input(input)) {
            event.consume();
        }
    }

    private static Set<Modifier> modifiers(InputEvent event) {
        return Modifiers.of(event.isShiftDown(), event.isControlDown(), event.isAltDown(), event.isMetaDown());
    }
}
