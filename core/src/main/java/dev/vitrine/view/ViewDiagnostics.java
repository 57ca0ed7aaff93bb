package dev.vitrine.view;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.internal.debug.RenderDoc;
import dev.vitrine.view.internal.ViewCore;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/**
 * What shows why a view is slow or wrong: profiles of its frames, an overlay of them, and captures for RenderDoc. Any
 * thread may call. Frames are profiled only while that is switched on, the timeline shows, or Java Flight Recorder takes
 * the events {@code dev.vitrine.Frame}, {@code dev.vitrine.Stage} or {@code dev.vitrine.Pass}.
 */
public final class ViewDiagnostics {
    private final ViewCore core;

    /** What the overlay shows. More may be added. */
    public enum Overlay {
        /** Nothing. */
        OFF,
        /** Frames a second, and the time from one to the next. */
        FRAME_RATE,
        /** Also draws, triangles and memory, and the last frames' updates, rendering and passes along an axis of time. */
        TIMELINE
    }

    ViewDiagnostics(ViewCore core) {
        this.core = core;
    }

    /** Returns what {@link #setProfiling} was given. */
    public boolean isProfiling() {
        return core.diagnostics().isProfiling();
    }

    /**
     * Sets whether frames have a {@link FrameStatistics#profile}, from the next one on; off by default.
     *
     * @param on {@code true} to time stages and passes
     */
    public void setProfiling(boolean on) {
        core.diagnostics().setProfiling(on);
    }

    /** Returns what the viewport shows in its top left corner. */
    public Overlay overlay() {
        return core.diagnostics().overlaySettings().overlay();
    }

    /**
     * Sets what the viewport shows in its top left corner, whatever its renderer; snapshots don't. It asks for the few
     * frames that fill it, and then follows those that are drawn anyway.
     *
     * @param overlay how much it shows
     */
    public void setOverlay(Overlay overlay) {
        core.diagnostics().overlaySettings().setOverlay(requireNonNull(overlay));
    }

    /**
     * Sets the time that the timeline spans, from 0.1 to 10,000 milliseconds; or with 0, the default, as long as its frames take.
     *
     * @param span the span in milliseconds, or 0
     * @throws IllegalArgumentException if it is outside that range
     */
    public void setTimelineMilliseconds(double span) {
        core.diagnostics().overlaySettings().setSpan(span);
    }

    /**
     * Sets how many frames the timeline shows, from 1 to 16; 4 by default.
     *
     * @param frames the number of frames
     * @throws IllegalArgumentException if it is outside that range
     */
    public void setTimelineFrames(int frames) {
        core.diagnostics().overlaySettings().setFrames(frames);
    }

    /** Returns whether RenderDoc is attached, which takes starting the application from it. */
    public boolean canCapture() {
        return RenderDoc.isLoaded();
    }

    /**
     * Asks for a frame, has RenderDoc capture it and no other view's, and gives the file. Off screen, that is the next
     * snapshot. It fails with an {@link IllegalStateException} if RenderDoc is not attached, or the view is closed first.
     */
    public CompletableFuture<Path> captureFrame() {
        return core.diagnostics().captures().request();
    }
}
