package dev.vitrine.view;

/** What a key can be bound to. More may be added. */
public enum ViewCommand {
    FLY_FORWARD,
    FLY_BACKWARD,
    FLY_LEFT,
    FLY_RIGHT,
    FLY_UP,
    FLY_DOWN,
    /** Frames the selection, or with none, all that is shown. */
    FRAME,
    VIEW_FRONT,
    VIEW_BACK,
    VIEW_LEFT,
    VIEW_RIGHT,
    VIEW_TOP,
    VIEW_BOTTOM,
    TOGGLE_ORTHOGRAPHIC,
    HIDE_SELECTION,
    /** Shows the selection alone; with none, it ends the isolation. */
    ISOLATE_SELECTION,
    SHOW_ALL,
    /** Breaks off a drag or a measurement, or else clears the selection. */
    CANCEL
}
