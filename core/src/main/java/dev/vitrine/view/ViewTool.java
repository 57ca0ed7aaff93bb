package dev.vitrine.view;

/** What the left button does, apart from moving the camera. More may be added. */
public enum ViewTool {
    /** Nothing. */
    NONE,
    /** A click selects a node, and with Shift, Control or Meta adds or removes one. */
    SELECT,
    /** Two clicks measure a distance. They snap to a vertex nearby, unless Shift is held. */
    MEASURE,
    /** Selects, and shows arrows that move the selection. With Control, it goes in steps. */
    MOVE,
    /** Selects, and shows rings that turn the selection about its middle. With Control, it goes in steps of 15°. */
    ROTATE,
    /** Selects, and shows knobs that scale the selection about its middle. With Control, it goes in tenths. */
    SCALE
}
