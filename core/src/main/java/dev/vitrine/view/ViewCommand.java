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
    CANCEL,
    /** Takes the {@link ViewDiagnostics#setOverlay overlay} from off to the frame rate, to the timeline, and to off. */
    CYCLE_STATISTICS,
    /** Makes the timeline span less time. Like the next three, it does nothing unless the timeline shows. */
    TIMELINE_SHORTER,
    TIMELINE_LONGER,
    TIMELINE_FEWER_FRAMES,
    TIMELINE_MORE_FRAMES,
    /** Has RenderDoc capture the next frame, if it is attached. */
    CAPTURE_FRAME
}
