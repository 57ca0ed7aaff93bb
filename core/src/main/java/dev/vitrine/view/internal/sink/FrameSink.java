package dev.vitrine.view.internal.sink;

import dev.vitrine.graph.internal.run.FrameDestination;
import dev.vitrine.graph.internal.run.RenderSurface;
import dev.vitrine.view.host.ViewListener;
import dev.vitrine.view.internal.FinishedFrame;
import dev.vitrine.view.internal.ViewState;
import org.jspecify.annotations.Nullable;

/** How frames reach a toolkit, a window or memory. The render thread calls the methods in the order declared. */
public interface FrameSink {
    /** Gets ready for a frame, and returns its size; or {@code null} if no frame can be taken just now. */
    ViewState.@Nullable Size prepare(RenderSurface surface, ViewState view);

    /** Returns the part of an off-screen picture that the frame is, or {@code null} if the frame is the viewport's. */
    default @Nullable Tile tile() {
        return null;
    }

    /** Returns where the device copies the picture. */
    default FrameDestination destination() {
        return FrameDestination.HOST_MEMORY;
    }

    /** Runs any graph that converts the drawn picture for the destination. */
    default void convert(RenderSurface surface) {}

    /** Takes a frame that the device has finished. The next may have been prepared and drawn meanwhile. */
    void deliver(FinishedFrame frame, @Nullable ViewListener viewport);
}
