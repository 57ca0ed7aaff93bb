package dev.vitrine.view.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.internal.present.Swapchain;
import dev.vitrine.gpu.internal.present.SwapchainChoice;
import dev.vitrine.graph.internal.measure.FrameCounts;
import dev.vitrine.graph.internal.run.FrameSlot;
import dev.vitrine.graph.internal.run.RenderSurface;
import dev.vitrine.view.host.PinPlace;
import dev.vitrine.view.internal.FramePainter.Finish;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes frames from the painter to the viewport, a window or a future, on the render thread. */
final class Presenter {
    private final ViewState state;
    private final Reports reports;
    private final FramePainter painter;
    private final ViewResources resources;
    private final FinishedFrame finished = new FinishedFrame();
    private final Runnable content = this::paint;
    private final RenderSurface.Receiver receiver = this::receive;

    /** For each frame in flight: when it began, and whether its renderer finished. */
    private final long[] began = new long[FrameSlot.COUNT];

    private final boolean[] whole = new boolean[FrameSlot.COUNT];
    private final int[] unfinished = new int[FrameSlot.COUNT];
    private final List<List<PinPlace>> pins = new ArrayList<>(Collections.nCopies(FrameSlot.COUNT, List.of()));

    private @Nullable Gpu chosenGpu;
    private boolean toWindow;
    private long drawn;
    private long received;
    private long frames;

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
        surface = resources.open(gpu, state.optimisations);
        chosenGpu = wanted;
        state.runningGpu = gpu;
        return surface;
    }

    boolean wasRough() {
        return painter.wasRough();
    }

    int inFlight() {
        return (int) (drawn - received);
    }

    /** Starts a frame for the viewport, and returns whether another is wanted after it. */
    boolean draw(Finish finish) {
        RenderSurface surface = surface();
        ViewState.Size size = state.size;
        if (size.isEmpty()) {
            return false;
        }
        int most = surface.device().traits().limits().imageSize();
        if (resources.window() == null) {
            start(surface, Math.min(size.width(), most), Math.min(size.height(), most), finish, null);
            return painter.wantsAnother();
        }
        SwapchainChoice choice = resources.fit(state.presentMode, size);
        // A window with no area has yet to catch up with its viewport.
        return choice == null
                || !start(surface, choice.viewWidth(), choice.viewHeight(), finish, resources.swapchain())
                || painter.wantsAnother();
    }

    /** Returns a frame that is good until the next is finished. */
    FinishedFrame drawOffscreen(int width, int height, Finish finish, FramePainter.Tile tile) {
        RenderSurface surface = surface();
        finishAll();
        painter.setTile(tile);
        try {
            start(surface, width, height, finish, null);
        } catch (Exception | AssertionError e) {
            finishAll();
            throw e;
        } finally {
            painter.setTile(null);
        }
        surface.finish(receiver);
        reports.finished(finished, false, painter.diagnostics);
        return finished;
    }

    private boolean start(RenderSurface surface, int width, int height, Finish finish, @Nullable Swapchain swapchain) {
        int slot = (int) (drawn % FrameSlot.COUNT);
        began[slot] = System.nanoTime();
        whole[slot] = false;
        toWindow = swapchain != null;
        int before = surface.inFlight();
        painter.diagnostics.prepare(surface);
        try {
            boolean shown = surface.draw(width, height, painter.begin(width, height, finish), content, swapchain);
            whole[slot] = shown;
            unfinished[slot] = painter.unfinished();
            pins.set(slot, painter.pinPlaces());
            return shown;
        } finally {
            drawn += surface.inFlight() - before;
        }
    }

    private void paint() {
        RenderSurface surface = requireNonNull(resources.surface());
        painter.paint(surface);
        PreRotationGraph turn = toWindow ? resources.turn() : null;
        if (turn != null) {
            surface.run(turn.graph);
            surface.presentFrom(turn.turned);
        }
    }

    /** Waits for the oldest frame in flight, and hands it over unless it was broken off. */
    void finish() {
        boolean good = whole[(int) (received % FrameSlot.COUNT)];
        requireNonNull(resources.surface()).finish(receiver);
        if (good) {
            reports.finished(finished, true, painter.diagnostics);
        }
    }

    private void receive(@Nullable ByteBuffer pixels, int width, int height, FrameCounts counts) {
        int slot = (int) (received++ % FrameSlot.COUNT);
        frames += whole[slot] ? 1 : 0;
        finished.setPixels(pixels);
        finished.setPins(pins.get(slot));
        finished.figures().set(frames, width, height, counts, System.nanoTime() - began[slot], unfinished[slot]);
    }

    void finishAll() {
        while (inFlight() > 0) {
            finish();
        }
    }

    /** Gives up the surface and its frames, after the device has failed. The next frame starts afresh. */
    void reset() {
        received = drawn;
        resources.closeSurface();
    }

    String describeGraphs() {
        RenderSurface surface = resources.surface();
        return surface == null ? "" : surface.describe();
    }
}
