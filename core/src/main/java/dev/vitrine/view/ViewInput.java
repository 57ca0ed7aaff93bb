package dev.vitrine.view;

import java.util.Set;

/** Something that the user did in a viewport. Positions are in the picture's pixels, from its top left. More kinds may be added. */
public sealed interface ViewInput {
    /** Returns when it happened, by {@link System#nanoTime}. */
    long nanos();

    /** A pointer's button. More may be added. */
    enum Button {
        NONE,
        LEFT,
        MIDDLE,
        RIGHT
    }

    /** A key that changes what others mean. */
    enum Modifier {
        SHIFT,
        CONTROL,
        ALT,
        META
    }

    /** A button went down or up. */
    record Press(long nanos, double x, double y, Button button, boolean down, Set<Modifier> modifiers)
            implements ViewInput {}

    /** The pointer moved, with a button held or {@code NONE}. */
    record Move(long nanos, double x, double y, Button held, Set<Modifier> modifiers) implements ViewInput {}

    /** The wheel turned, by notches that count up away from the user. */
    record Wheel(long nanos, double x, double y, double notches, Set<Modifier> modifiers) implements ViewInput {}

    /**
     * A key went down or up.
     *
     * @param key the name of its constant in JavaFX's {@code KeyCode}, in either toolkit: {@code W}, {@code DIGIT1},
     *     {@code SPACE}, {@code LEFT}, {@code SHIFT}
     */
    record Key(long nanos, String key, boolean down, Set<Modifier> modifiers) implements ViewInput {}

    /** Two fingers moved apart, by a factor above 1, or together, by one between 0 and 1. */
    record Pinch(long nanos, double x, double y, double factor) implements ViewInput {}

    /** Two fingers turned anticlockwise. */
    record Twist(long nanos, double x, double y, double radians) implements ViewInput {}

    /** Two fingers slid, by pixels. It does what a drag with the left button does. */
    record Slide(long nanos, double right, double down, Set<Modifier> modifiers) implements ViewInput {}

    /** The pointer left the viewport. */
    record Leave(long nanos) implements ViewInput {}

    /** The viewport lost the focus, so every key counts as up. */
    record FocusLost(long nanos) implements ViewInput {}
}
