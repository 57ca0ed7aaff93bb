package dev.vitrine.view.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.graph.internal.measure.FrameCounts;
import dev.vitrine.graph.internal.run.FrameSlot;
import dev.vitrine.graph.internal.run.RenderSurface;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.view.host.PinPlace;
import dev.vitrine.view.internal.sink.CompositedSink;
import dev.vitrine.view.internal.sink.FrameSink;
import dev.vitrine.view.internal.sink.OffscreenSink;
import dev.vitrine.view.internal.sink.Tile;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes frames from the painter to their sinks, with two in flight, on the render thread. */
final class Presenter {
    private final ViewState state;
    private final Reports reports;
    private final FramePainter painter;
    private final ViewResources resources;
    private final FinishedFrame finished = new FinishedFrame();
    private final Runnable content = this::paint;
    private final RenderSurface.Receiver receiver = this::receive;

    private final FrameSink composited = new CompositedSink();
    private final List<InFlight> inFlight =
            Stream.generate(InFlight::new).limit(FrameSlot.COUNT).toList();

    private @Nullable Gpu chosenGpu;

    private long drawn;
    private long received;
    private long drawnAtFailure;
    private long frames;

    /** What is known of a frame until the device has finished it. */
    private static final class InFlight {
        @Nullable
        FrameSink sink;

        long began;
        /** Whether its renderer finished, and its sink took it. */
        boolean whole;

        boolean rough;
        int pendingContent;
        List<PinPlace> pins = List.of();
    }

    Presenter(ViewState state, Reports reports, FramePainter painter) {
        this.state = state;
        this.reports = reports;
        this.painter = painter;
        resources = painter.resources;
    }

    /** Returns the surface, on the device that is wanted now. */
    RenderSurface surface() {
        RenderSurface surface = resources.surface();
        Gpu wanted = state.gpu;
        if (surface != null && surface.device().isLost()) {
            reset();
        } else if (surface != null && wanted == chosenGpu) {
            return surface;
        }
        finishAll();
        Gpu gpu = wanted == null ? Gpu.preferred() : wanted;
        surface = resources.open(gpu, state.optimisations, state.budget);
        chosenGpu = wanted;
        state.runningGpu = gpu;
        return surface;
    }

    boolean wasRough() {
        return painter.frame.isRough();
    }

    int inFlight() {
        return (int) (drawn - received);
    }

    /** Starts a frame for the viewport, and returns whether another is wanted after it. */
    boolean draw(FrameQuality quality) {
        RenderSurface surface = surface();
        if (state.size.isEmpty()) {
            return false;
        }
        FrameSink window = resources.windowSink();
        return !start(surface, window == null ? composited : window, quality) || painter.frame.wantsAnother();
    }

    /** Returns the mirror of the view's world. */
    WorldMirror mirror() {
        return resources.mirror(state.world);
    }

    /** Returns a frame that is good until the next is finished. */
    FinishedFrame drawOffscreen(int width, int height, FrameQuality quality, Tile tile) {
        RenderSurface surface = surface();
        finishAll();
        var sink = new OffscreenSink(width, height, tile);
        try {
            start(surface, sink, quality);
        } catch (Exception | AssertionError e) {
            finishAll();
            throw e;
        }
        boolean whole = numbered(received).whole;
        finish();
        if (!whole) {
            // Or its future has been cancelled, and hears nothing more.
            throw new IllegalStateException("The view is closed.");
        }
        return sink.frame();
    }

    /** Returns false if the frame was abandoned, or the sink could not take it. */
    private boolean start(RenderSurface surface, FrameSink sink, FrameQuality quality) {
        ViewState.Size size = sink.prepare(surface, state);
        if (size == null) {
            return false;
        }
        InFlight frame = numbered(drawn);
        frame.sink = sink;
        frame.began = System.nanoTime();
        frame.whole = false;
        int before = surface.inFlight();
        painter.diagnostics.prepare(surface);
        try {
            float[] background = painter.begin(size, quality, sink.tile());
            frame.whole = surface.draw(size.width(), size.height(), background, content, sink.destination());
            frame.pendingContent = painter.pendingContent();
            frame.rough = wasRough();
            frame.pins = painter.pinPlaces();
            return frame.whole;
        } finally {
            drawn += surface.inFlight() - before;
        }
    }

    private InFlight numbered(long frame) {
        return inFlight.get((int) (frame % FrameSlot.COUNT));
    }

    private void paint() {
        RenderSurface surface = requireNonNull(resources.surface());
        painter.paint(surface);
        requireNonNull(numbered(drawn).sink).convert(surface);
    }

    /**
     * Waits for the oldest frame in flight, and hands it to its sink unless it was broken off. Returns whether it was whole, and
     * as good as a frame gets.
     */
    boolean finish() {
        InFlight frame = numbered(received);
        requireNonNull(resources.surface()).finish(receiver);
        FrameSink sink = requireNonNull(frame.sink);
        frame.sink = null;
        if (frame.whole) {
            // A frame that began before the one that failed says nothing of whether the fault is mended.
            reports.finished(finished, sink, painter.diagnostics, received > drawnAtFailure);
        }
        return frame.whole && !frame.rough;
    }

    /** Notes that a failure is about to be reported. */
    void noteFailure() {
        drawnAtFailure = drawn;
    }

    private void receive(@Nullable ByteBuffer pixels, int width, int height, FrameCounts counts) {
        InFlight frame = numbered(received++);
        frames += frame.whole ? 1 : 0;
        finished.setPixels(pixels);
        finished.setPins(frame.pins);
        finished.figures().set(frames, width, height, counts, System.nanoTime() - frame.began, frame.pendingContent);
    }

    void finishAll() {
        while (inFlight() > 0) {
            finish();
        }
    }

    /** Gives up the surface and its frames, after the device or the heap has failed. The next frame starts afresh. */
    void reset() {
        received = drawn;
        resources.closeSurface();
    }

    String describeGraphs() {
        RenderSurface surface = resources.surface();
        return surface == null ? "" : surface.describe();
    }
}
