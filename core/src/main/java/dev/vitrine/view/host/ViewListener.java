package dev.vitrine.view.host;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a viewport hears from its view. */
public interface ViewListener {
    /** Takes a composited frame, on the render thread: premultiplied BGRA with no padding, good until this returns. */
    void showFrame(ByteBuffer pixels, int width, int height);

    /** Takes the places of what is pinned, on the render thread, just before the frame that they belong to shows. */
    default void placePins(List<PinPlace> places) {}

    /** Takes the failure to show as text, or {@code null} for none, on the UI thread. */
    void showMessage(@Nullable String message);

    /** Hears, on the UI thread, that a window has been let go and frames are composited. The reason completes "because". */
    void windowFailed(String reason);

    /** Hears, on the UI thread, that the view's settings, model, tool or controls have changed or that it has been closed. */
    default void viewChanged() {}
}
