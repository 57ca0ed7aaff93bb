package dev.vitrine.swing;

import dev.vitrine.view.ViewClick;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewPick;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.util.EventObject;
import java.util.Optional;

/**
 * A click in a {@link SwingViewport}, with what it hit. It comes a moment after the mouse's own events. A drag is no
 * click. It cannot be serialised.
 */
@SuppressWarnings("serial")
public final class SwingPickEvent extends EventObject {
    private final ViewClick click;
    private final Point place;

    SwingPickEvent(SwingViewport source, ViewClick click, Point place) {
        super(source);
        this.click = click;
        this.place = place;
    }

    /** Returns what was clicked; empty for the background. */
    public Optional<ViewPick> getPick() {
        return click.pick();
    }

    /** Returns the place in the viewport's coordinates. */
    public int getX() {
        return place.x;
    }

    /** Returns the place in the viewport's coordinates. */
    public int getY() {
        return place.y;
    }

    /** Returns {@link MouseEvent#BUTTON1}, {@code BUTTON2} or {@code BUTTON3}. */
    public int getButton() {
        return switch (click.button()) {
            case LEFT -> MouseEvent.BUTTON1;
            case MIDDLE -> MouseEvent.BUTTON2;
            case RIGHT -> MouseEvent.BUTTON3;
            case NONE -> MouseEvent.NOBUTTON;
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
