package dev.vitrine.fx;

import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewInput.Button;
import dev.vitrine.view.ViewInput.Modifier;
import dev.vitrine.view.host.Modifiers;
import dev.vitrine.view.host.ViewHost;
import java.util.Set;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;

/** Turns a node's events into a view's input, and consumes those that the camera controls take. */
final class FxInput {
    /** How far JavaFX scrolls for one notch of a wheel. */
    private static final double NOTCH = 40;

    private final Node node;
    private final Picture picture;
    private final ViewHost host;

    FxInput(Node node, Picture picture, ViewHost host) {
        this.node = node;
        this.picture = picture;
        this.host = host;
    }

    void listen() {
        node.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> press(event, true));
        node.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> press(event, false));
        node.addEventHandler(MouseEvent.MOUSE_MOVED, this::move);
        node.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::move);
        node.addEventHandler(ScrollEvent.SCROLL, this::scroll);
        node.addEventHandler(KeyEvent.KEY_PRESSED, event -> key(event, true));
        node.addEventHandler(KeyEvent.KEY_RELEASED, event -> key(event, false));
        node.focusedProperty().subscribe((was, focused) -> {
            if (!focused) {
                host.input(new ViewInput.FocusLost(System.nanoTime()));
            }
        });
    }

    private void press(MouseEvent event, boolean down) {
        Button button =
                switch (event.getButton()) {
                    case PRIMARY -> Button.LEFT;
                    case MIDDLE -> Button.MIDDLE;
                    case SECONDARY -> Button.RIGHT;
                    default -> Button.NONE;
                };
        if (button == Button.NONE) {
            return;
        }
        Point2D at = picture.toPixels(event.getX(), event.getY());
        send(event, new ViewInput.Press(System.nanoTime(), at.getX(), at.getY(), button, down, modifiers(event)));
        if (down) {
            node.requestFocus();
            // Or else a ScrollPane around it would take the focus back.
            event.consume();
        }
    }

    private void move(MouseEvent event) {
        Button held = event.isPrimaryButtonDown()
                ? Button.LEFT
                : event.isMiddleButtonDown()
                        ? Button.MIDDLE
                        : event.isSecondaryButtonDown() ? Button.RIGHT : Button.NONE;
        Point2D at = picture.toPixels(event.getX(), event.getY());
        send(event, new ViewInput.Move(System.nanoTime(), at.getX(), at.getY(), held, modifiers(event)));
    }

    private void scroll(ScrollEvent event) {
        if (event.getDeltaY() != 0) {
            Point2D at = picture.toPixels(event.getX(), event.getY());
            Set<Modifier> modifiers =
                    Modifiers.of(event.isShiftDown(), event.isControlDown(), event.isAltDown(), event.isMetaDown());
            send(
                    event,
                    new ViewInput.Wheel(System.nanoTime(), at.getX(), at.getY(), event.getDeltaY() / NOTCH, modifiers));
        }
    }

    private void key(KeyEvent event, boolean down) {
        Set<Modifier> modifiers =
                Modifiers.of(event.isShiftDown(), event.isControlDown(), event.isAltDown(), event.isMetaDown());
        send(event, new ViewInput.Key(System.nanoTime(), event.getCode().name(), down, modifiers));
    }

    private void send(Event event, ViewInput input) {
        if (host.input(input)) {
            event.consume();
        }
    }

    private static Set<Modifier> modifiers(MouseEvent event) {
        return Modifiers.of(event.isShiftDown(), event.isControlDown(), event.isAltDown(), event.isMetaDown());
    }
}
