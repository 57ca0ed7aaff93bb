package dev.vitrine.view.internal.sink;

import static java.util.Objects.requireNonNull;

import dev.vitrine.graph.internal.run.RenderSurface;
import dev.vitrine.view.host.ViewListener;
import dev.vitrine.view.internal.FinishedFrame;
import dev.vitrine.view.internal.ViewState;
import org.jspecify.annotations.Nullable;

/** Reads one frame back for whoever asked for it. The viewport never sees it. */
public final class OffscreenSink implements FrameSink {
    private final ViewState.Size size;
    private final Tile tile;
    private @Nullable FinishedFrame frame;

    public OffscreenSink(int width, int height, Tile tile) {
        size = new ViewState.Size(width, height);
        this.tile = tile;
    }

    @Override
    public ViewState.Size prepare(RenderSurface surface, ViewState view) {
        return size;
    }

    @Override
    public Tile tile() {
        return tile;
    }

    @Override
    public void deliver(FinishedFrame finished, @Nullable ViewListener viewport) {
        frame = finished;
    }

    /** Returns the frame that was delivered, which is good until the view finishes its next. */
    public FinishedFrame frame() {
        return requireNonNull(frame);
    }
}
