package dev.vitrine.view;

/** A pointer shape that a {@link Tool} can ask for, in either toolkit. More may be added. */
public enum ToolCursor {
    /** The cursor that the application has given the viewport; usually an arrow. */
    DEFAULT,
    /** A cross, for aiming. */
    CROSSHAIR,
    /** A pointing hand, for what can be clicked. */
    HAND,
    /** Arrows in four directions. */
    MOVE,
    /** Arrows to the left and right. */
    RESIZE_HORIZONTAL,
    /** Arrows up and down. */
    RESIZE_VERTICAL,
    /** No cursor, for a tool that draws its own. */
    HIDDEN
}
