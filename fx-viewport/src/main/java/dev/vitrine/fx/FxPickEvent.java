package dev.vitrine.fx;

import dev.vitrine.view.ViewClick;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewPick;
import java.util.Optional;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;

/**
 * A click in an {@link FxViewport}, with what it hit. It comes on the JavaFX thread a moment after the mouse's own
 * events, and bubbles. A drag is no click. It cannot be serialised.
 */
@SuppressWarnings("serial")
public final class FxPickEvent extends Event {
    /** Stands for every type of this event. */
    public static final EventType<FxPickEvent> ANY = new EventType<>(Event.ANY, "VITRINE_PICK");

    /** Any button has gone down and up in one place, and the viewport's tool has acted on it. */
    public static final EventType<FxPickEvent> PICK_CLICKED = new EventType<>(ANY, "PICK_CLICKED");

    private final ViewClick click;
    private final Point2D place;

    FxPickEvent(ViewClick click, Point2D place) {
        super(PICK_CLICKED);
        this.click = click;
        this.place = place;
    }

    /** Returns what was clicked; empty for the background. */
    public Optional<ViewPick> getPick() {
        return click.pick();
    }

    /** Returns the place in the viewport's coordinates, whichever node handles the event. */
    public double getX() {
        return place.getX();
    }

    /** Returns the place in the viewport's coordinates, whichever node handles the event. */
    public double getY() {
        return place.getY();
    }

    /** Returns the primary, the middle or the secondary button. */
    public MouseButton getButton() {
        return switch (click.button()) {
            case LEFT -> MouseButton.PRIMARY;
            case MIDDLE -> MouseButton.MIDDLE;
            case RIGHT -> MouseButton.SECONDARY;
            case NONE -> MouseButton.NONE;
        };
    }

    /** Returns 1 for a single click, 2 for the second of a double click, and so on. */
    public int getClickCount() {
        return click.count();
    }

    /** Returns whether Shift was held. */
    public boolean isShiftDown() {
        return click.modifiers().contains(ViewInput.Modifier.SHIFT);
    }

    /** Returns whether Control was held. */
    public boolean isControlDown() {
        return click.modifiers().contains(ViewInput.Modifier.CONTROL);
    }

    /** Returns whether Alt was held. */
    public boolean isAltDown() {
        return click.modifiers().contains(ViewInput.Modifier.ALT);
    }

    /** Returns whether Meta was held. */
    public boolean isMetaDown() {
        return click.modifiers().contains(ViewInput.Modifier.META);
    }
}
