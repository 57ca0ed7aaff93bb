package dev.vitrine.view;

/**
 * What the pointer and the keys do in a view, and what shows meanwhile. Override the methods that you need, and give
 * the tool to {@link ViewTools#setCustomTool}. Input that a tool does not take goes to the camera and the key bindings.
 *
 * <p><b>Threads.</b> In a viewport, a tool and its callbacks are called on the toolkit's UI thread, and must not block
 * it. In a view with no viewport, they are called on the thread that feeds input or on the view's pick thread. Either
 * way calls come one at a time and in order, and each sees what the last one wrote, so a tool needs no locks. An
 * instance serves one view at a time.
 *
 * <p><b>Failures.</b> What a tool throws goes to the view's {@linkplain SceneView#addErrorListener error listeners}.
 * The tool is then {@linkplain #cancel cancelled}, and stays active.
 */
public interface Tool {
    /** Why a tool is to break off what it is doing. More may be added. */
    enum CancelReason {
        /** {@link ViewCommand#CANCEL}, which is Escape by default. */
        COMMAND,
        /** The viewport lost the focus. */
        FOCUS_LOST,
        /** The view shows another world. */
        WORLD_CHANGED,
        /** The tool threw. */
        FAILED,
        /** Another tool takes over. This is the last call, unless the tool is activated again. */
        TOOL_CHANGED,
        /** The view was closed. This is the last call. */
        VIEW_CLOSED
    }

    /**
     * Called first, when this becomes a view's tool.
     *
     * @param context the view's services, good until the tool is replaced
     */
    default void activate(ToolContext context) {}

    /**
     * Called when the pointer moves with no button held.
     *
     * @param event where the pointer is now
     */
    default void hover(ToolEvent event) {}

    /**
     * Called when the pointer leaves the viewport, which it may do in a drag.
     *
     * @param context the view's services
     */
    default void leave(ToolContext context) {}

    /**
     * Called when a button goes down. Unless the tool {@linkplain ToolEvent#capture captures} the drag, the camera gets it.
     *
     * @param event the place and the button
     */
    default void press(ToolEvent event) {}

    /**
     * Called when the pointer moves in a captured drag, also outside the picture.
     *
     * @param event where the pointer is now
     */
    default void drag(ToolEvent event) {}

    /**
     * Called when a captured drag ends, as it does when any button goes up or down. A cancelled drag has no release.
     *
     * @param event where the drag ended, with the button that began it
     */
    default void release(ToolEvent event) {}

    /**
     * Called when a button goes down and up in one place, and the press was not captured.
     *
     * @param event the place and the button
     * @param count 1 for a single click, 2 for the second of a double click, and so on
     */
    default void click(ToolEvent event, int count) {}

    /**
     * Called when the wheel turns.
     *
     * @param event where the pointer is
     * @param notches how far it turned, counting up away from the user
     * @return whether the tool took it; if not, the camera zooms
     */
    default boolean wheel(ToolEvent event, double notches) {
        return false;
    }

    /**
     * Called when a key goes down or up, before the view's key bindings.
     *
     * @param event where the pointer last was; at first, the middle of the picture
     * @param key the key's name, and whether it went down
     * @return whether the tool took it; if not, it goes to the bindings and then to the application
     */
    default boolean key(ToolEvent event, ViewInput.Key key) {
        return false;
    }

    /**
     * Called after the selected nodes of the view's world have changed, by a click or by a call.
     *
     * @param context the view's services
     */
    default void selectionChanged(ToolContext context) {}

    /**
     * Called when the tool is to break off what it is doing, if anything. A captured drag has ended.
     *
     * @param context the view's services
     * @param reason what happened
     */
    default void cancel(ToolContext context, CancelReason reason) {}

    /**
     * Returns whether the tool is between the steps of a task, as after the first of two clicks. Escape clears the
     * selection only if the tool is neither busy nor in a drag. Asked after each call.
     */
    default boolean isBusy() {
        return false;
    }

    /** Returns the cursor to show over the viewport. Asked after each call. */
    default ToolCursor cursor() {
        return ToolCursor.DEFAULT;
    }

    /**
     * Says what shows over the picture from now on. Asked after each call; a frame is drawn if the answer has changed.
     * Snapshots do not show it.
     *
     * @param overlay takes the shapes, during this call only
     */
    default void draw(ToolOverlay overlay) {}
}
