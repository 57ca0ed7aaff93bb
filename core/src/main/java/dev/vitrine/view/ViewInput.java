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

    /**
     * A button went down or up.
     *
     * @param nanos when it happened, by {@link System#nanoTime}
     * @param x pixels from the left
     * @param y pixels from the top
     * @param button the button, which is never {@code NONE}
     * @param down whether it went down
     * @param modifiers the modifier keys that are held
     */
    record Press(long nanos, double x, double y, Button button, boolean down, Set<Modifier> modifiers)
            implements ViewInput {}

    /**
     * The pointer moved, with a button held or {@code NONE}.
     *
     * @param nanos when it happened, by {@link System#nanoTime}
     * @param x pixels from the left
     * @param y pixels from the top
     * @param held the button that is down; of several, the first of left, middle and right
     * @param modifiers the modifier keys that are held
     */
    record Move(long nanos, double x, double y, Button held, Set<Modifier> modifiers) implements ViewInput {}

    /**
     * The wheel turned, by notches that count up away from the user.
     *
     * @param nanos when it happened, by {@link System#nanoTime}
     * @param x pixels from the left
     * @param y pixels from the top
     * @param notches how far it turned, which may be a fraction
     * @param modifiers the modifier keys that are held
     */
    record Wheel(long nanos, double x, double y, double notches, Set<Modifier> modifiers) implements ViewInput {}

    /**
     * A key went down or up.
     *
     * @param nanos when it happened, by {@link System#nanoTime}
     * @param key the name of its constant in JavaFX's {@code KeyCode}, in either toolkit: {@code W}, {@code DIGIT1}, {@code SPACE}
     * @param down whether it went down
     * @param modifiers the modifier keys that are held
     */
    record Key(long nanos, String key, boolean down, Set<Modifier> modifiers) implements ViewInput {}

    /**
     * Two fingers moved apart, by a factor above 1, or together, by one between 0 and 1.
     *
     * @param nanos when it happened, by {@link System#nanoTime}
     * @param x pixels from the left
     * @param y pixels from the top
     * @param factor the fingers' distance over what it was at the last event
     */
    record Pinch(long nanos, double x, double y, double factor) implements ViewInput {}

    /**
     * Two fingers turned anticlockwise.
     *
     * @param nanos when it happened, by {@link System#nanoTime}
     * @param x pixels from the left
     * @param y pixels from the top
     * @param radians the angle since the last event
     */
    record Twist(long nanos, double x, double y, double radians) implements ViewInput {}

    /**
     * Two fingers slid, by pixels. It does what a drag with the left button does.
     *
     * @param nanos when it happened, by {@link System#nanoTime}
     * @param right pixels to the right since the last event
     * @param down pixels downwards since the last event
     * @param modifiers the modifier keys that are held
     */
    record Slide(long nanos, double right, double down, Set<Modifier> modifiers) implements ViewInput {}

    /**
     * The pointer left the viewport.
     *
     * @param nanos when it happened, by {@link System#nanoTime}
     */
    record Leave(long nanos) implements ViewInput {}

    /**
     * The viewport lost the focus, so every key counts as up.
     *
     * @param nanos when it happened, by {@link System#nanoTime}
     */
    record FocusLost(long nanos) implements ViewInput {}
}
