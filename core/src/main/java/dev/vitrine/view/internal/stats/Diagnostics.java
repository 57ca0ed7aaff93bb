package dev.vitrine.view.internal.stats;

import dev.vitrine.graph.internal.measure.FrameCounts;
import dev.vitrine.graph.internal.measure.FrameTrace;
import dev.vitrine.graph.internal.measure.Spans;
import dev.vitrine.graph.internal.measure.Stage;
import dev.vitrine.graph.internal.run.RenderSurface;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.view.FrameStatistics;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewDiagnostics;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Decides which of a view's frames are measured, and takes their figures to the overlay and to Flight Recorder. */
public final class Diagnostics {
    private static final AtomicInteger VIEWS = new AtomicInteger();

    private final int view = VIEWS.incrementAndGet();
    private final OverlaySettings settings;
    private final Captures captures;
    private final Spans updates = new Spans();
    private volatile boolean profiling;
    private volatile boolean measuring;

    /** Exists only while it shows. Only the render thread uses it. */
    private @Nullable StatisticsOverlay overlay;

    public Diagnostics(Executor uiThread, Runnable requestFrame) {
        settings = new OverlaySettings(requestFrame);
        captures = new Captures(uiThread, requestFrame);
    }

    public OverlaySettings overlaySettings() {
        return settings;
    }

    public Captures captures() {
        return captures;
    }

    public boolean isProfiling() {
        return profiling;
    }

    public void setProfiling(boolean on) {
        profiling = on;
    }

    /** Does what one of the diagnostics' keys asks for, and returns whether that was anything. */
    public boolean perform(ViewCommand command) {
        return command == ViewCommand.CAPTURE_FRAME ? captures.requestToLog() : settings.perform(command);
    }

    /** Runs the callbacks of one update step. */
    public void update(Runnable callbacks) {
        if (!measuring) {
            callbacks.run();
            return;
        }
        long began = System.nanoTime();
        callbacks.run();
        updates.add(Stage.UPDATE, began);
    }

    /** Comes before each frame. */
    public void prepare(RenderSurface surface) {
        boolean wanted = profiling || settings.overlay() == ViewDiagnostics.Overlay.TIMELINE || FlightRecording.isOn();
        if (wanted != measuring) {
            measuring = wanted;
            updates.clear();
        }
        surface.setMeasured(wanted);
        captures.prepare(surface);
    }

    /** Notes that the frame has its scene, and goes on to the renderer. */
    public void sceneTaken(RenderSurface surface) {
        FrameTrace trace = surface.counts().trace();
        if (trace != null) {

            updates.drainTo(trace.spans);
            surface.counts().enter(Stage.RENDERER);
        }
    }

    /** Draws the overlay, if it shows, over all else. */
    public void drawOverlay(RenderFrame frame, RenderSurface surface) {
        if (settings.overlay() != ViewDiagnostics.Overlay.OFF) {
            surface.counts().enter(null);
            overlay = overlay == null ? new StatisticsOverlay(settings) : overlay;
            overlay.draw(frame, surface);
        } else if (overlay != null) {
            overlay.release(frame);
            overlay = null;
        }
    }

    /** Takes a frame that has been handed over, and returns whether its figures have grown by that. */
    public boolean finished(FrameStatistics figures, FrameCounts counts, boolean onScreen) {
        counts.enter(null);
        FrameTrace trace = counts.trace();
        if (overlay != null && onScreen) {
            overlay.history.add(figures, trace);
        }
        if (trace != null && FlightRecording.isOn()) {
            FlightEvents.commit(view, figures, Profile.of(trace));
        }
        return trace != null;
    }
}
