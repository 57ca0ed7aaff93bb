package dev.vitrine.view.internal.tool;

import dev.vitrine.view.ToolCursor;
import java.util.function.Consumer;

/**
 * Tells the viewport which cursor to show. The tool's shows only while the pointer is over the picture or in a drag, so
 * that pinned controls do not inherit it. For the input queue.
 */
final class CursorState {
    private volatile Consumer<ToolCursor> listener = cursor -> {};
    private ToolCursor requested = ToolCursor.DEFAULT;
    private ToolCursor shown = ToolCursor.DEFAULT;
    private boolean inside = true;
    private boolean dragging;

    /** Any thread may call. */
    void setListener(Consumer<ToolCursor> viewport) {
        listener = viewport;
    }

    void request(ToolCursor cursor, boolean inDrag) {
        requested = cursor;
        dragging = inDrag;
        update();
    }

    void setPointerInside(boolean isInside) {
        inside = isInside;
        update();
    }

    private void update() {
        ToolCursor next = inside || dragging ? requested : ToolCursor.DEFAULT;
        if (next != shown) {
            shown = next;
            listener.accept(next);
        }
    }
}
