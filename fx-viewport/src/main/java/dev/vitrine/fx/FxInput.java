package dev.vitrine.fx;

import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewInput.Button;
import dev.vitrine.view.ViewInput.Modifier;
import dev.vitrine.view.host.Modifiers;
import dev.vitrine.view.host.NativeWindow;
import dev.vitrine.view.host.ViewHost;
import dev.vitrine.view.host.WheelNotches;
import java.util.Set;
import java.util.function.Consumer;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.GestureEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.RotateEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import javafx.stage.Window;

/**
 * Turns a node's events into a view's input, and consumes those that the view takes. The buttons and keys of a pinned
 * node are that node's own.
 */
final class FxInput {
    private final Node node;
    private final Picture picture;
    private final ViewHost host;

    /** Whether fingers are scrolling: a wheel's events come with no start and no end. */
    private boolean sliding;

    /** Where the view last heard of the pointer. */
    private Point2D pointer = Point2D.ZERO;

    FxInput(Node node, Picture picture, ViewHost host) {
        this.node = node;
        this.picture = picture;
        this.host = host;
    }

    void listen() {
        host.setCursorListener(new FxCursor(node));
        onOwn(MouseEvent.MOUSE_PRESSED, event -> press(event, true));
        onOwn(MouseEvent.MOUSE_RELEASED, event -> press(event, false));
        onOwn(MouseEvent.MOUSE_MOVED, this::move);
        onOwn(MouseEvent.MOUSE_DRAGGED, this::move);
        onOwn(MouseEvent.MOUSE_EXITED, event -> leave());
        node.addEventFilter(MouseEvent.MOUSE_ENTERED_TARGET, event -> {
            if (!node.equals(event.getTarget())) {
                leave();
            }
        });
        node.addEventHandler(ScrollEvent.SCROLL_STARTED, event -> sliding = true);
        node.addEventHandler(ScrollEvent.SCROLL_FINISHED, event -> sliding = false);
        node.addEventHandler(ScrollEvent.SCROLL, this::scroll);
        node.addEventHandler(ZoomEvent.ZOOM, this::pinch);
        node.addEventHandler(RotateEvent.ROTATE, this::twist);
        onOwn(KeyEvent.KEY_PRESSED, event -> key(event, true));
        onOwn(KeyEvent.KEY_RELEASED, event -> key(event, false));
        node.focusedProperty().subscribe((was, focused) -> {
            if (!focused) {
                host.input(new ViewInput.FocusLost(System.nanoTime()));
            }
        });
    }

    private <E extends Event> void onOwn(EventType<E> type, Consumer<E> handler) {
        node.addEventHandler(type, event -> {
            if (node.equals(event.getTarget())) {
                handler.accept(event);
            }
        });
    }

    private void leave() {
        host.input(new ViewInput.Leave(System.nanoTime()));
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
        if (!down && !at.equals(pointer)) {
            // On GTK a busy JavaFX loses the last moves of a drag.
            host.input(new ViewInput.Move(System.nanoTime(), at.getX(), at.getY(), button, modifiers(event)));
        }
        pointer = at;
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
        pointer = picture.toPixels(event.getX(), event.getY());
        send(event, new ViewInput.Move(System.nanoTime(), pointer.getX(), pointer.getY(), held, modifiers(event)));
    }

    private void scroll(ScrollEvent event) {
        Point2D at = place(event);
        Set<Modifier> modifiers =
                Modifiers.of(event.isShiftDown(), event.isControlDown(), event.isAltDown(), event.isMetaDown());
        if (event.isDirect()) {
            // A finger on a screen also drags the mouse, and that moves the camera.
            if (host.view().controls().isEnabled()) {
                event.consume();
            }
        } else if ((sliding || event.isInertia()) && !event.isShortcutDown()) {
            double scale = picture.scale();
            send(
                    event,
                    new ViewInput.Slide(
                            System.nanoTime(), event.getDeltaX() * scale, event.getDeltaY() * scale, modifiers));
        } else if (event.getDeltaY() != 0) {
            send(event, new ViewInput.Wheel(System.nanoTime(), at.getX(), at.getY(), notches(event), modifiers));
        }
    }

    private double notches(ScrollEvent event) {
        if (sliding || event.isInertia()) {
            return WheelNotches.ofPixels(event.getDeltaY());
        }
        Scene scene = node.getScene();
        Window window = scene == null ? null : scene.getWindow();
        // Swing and SWT tell an embedded scene of the wheel without dividing by the scale.
        double scale = window instanceof Stage || window instanceof PopupWindow ? window.getOutputScaleY() : 1;
        return WheelNotches.ofJavaFx(NativeWindow.Kind.here(), event.getDeltaY(), event.getMultiplierY(), scale);
    }

    private void pinch(ZoomEvent event) {
        if (event.getZoomFactor() > 0 && Double.isFinite(event.getZoomFactor())) {
            Point2D at = place(event);
            send(event, new ViewInput.Pinch(System.nanoTime(), at.getX(), at.getY(), event.getZoomFactor()));
        }
    }

    /** JavaFX counts degrees clockwise. */
    private void twist(RotateEvent event) {
        if (Double.isFinite(event.getAngle())) {
            Point2D at = place(event);
            send(
                    event,
                    new ViewInput.Twist(System.nanoTime(), at.getX(), at.getY(), -Math.toRadians(event.getAngle())));
        }
    }

    private Point2D place(GestureEvent event) {
        return picture.toPixels(event.getX(), event.getY());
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
