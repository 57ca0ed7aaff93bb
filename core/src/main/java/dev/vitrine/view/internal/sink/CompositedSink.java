package dev.vitrine.view.internal.sink;

import static java.util.Objects.requireNonNull;

import dev.vitrine.graph.internal.run.RenderSurface;
import dev.vitrine.view.host.ViewListener;
import dev.vitrine.view.internal.FinishedFrame;
import dev.vitrine.view.internal.ViewState;
import org.jspecify.annotations.Nullable;

/** Reads frames back, and hands their pixels to the toolkit. */
public final class CompositedSink implements FrameSink {
    @Override
    public ViewState.@Nullable Size prepare(RenderSurface surface, ViewState view) {
        ViewState.Size size = view.size;
        int most = surface.device().traits().limits().imageSize();
        if (size.isEmpty()) {
            return null;
        }
        return size.width() <= most && size.height() <= most
                ? size
                : new ViewState.Size(Math.min(size.width(), most), Math.min(size.height(), most));
    }

    @Override
    public void deliver(FinishedFrame frame, @Nullable ViewListener viewport) {
        if (viewport != null) {
            frame.placePins(viewport);
            viewport.showFrame(requireNonNull(frame.pixels()), frame.width(), frame.height());
        }
    }
}
