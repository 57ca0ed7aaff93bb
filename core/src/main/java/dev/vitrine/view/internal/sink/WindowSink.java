package dev.vitrine.view.internal.sink;

import dev.vitrine.gpu.internal.ExitGate;
import dev.vitrine.gpu.internal.present.Swapchain;
import dev.vitrine.gpu.internal.present.SwapchainChoice;
import dev.vitrine.gpu.internal.present.WindowHandle;
import dev.vitrine.graph.internal.run.FrameDestination;
import dev.vitrine.graph.internal.run.RenderSurface;
import dev.vitrine.graph.internal.run.SwapchainDestination;
import dev.vitrine.view.host.ViewListener;
import dev.vitrine.view.internal.FinishedFrame;
import dev.vitrine.view.internal.ViewState;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Presents one surface's frames in a native window. It does not refer to its view, so that a cleaner can close it. */
public final class WindowSink implements FrameSink {
    private final Swapchain swapchain;
    private final FrameDestination destination;
    private @Nullable SwapchainChoice choice;
    private ViewState.@Nullable Size size;
    private @Nullable PreRotationGraph rotation;

    public WindowSink(RenderSurface surface, WindowHandle window) {
        ExitGate.enter();
        try {
            swapchain = new Swapchain(surface.device(), window);
        } finally {
            ExitGate.leave();
        }
        destination = new SwapchainDestination(swapchain);
    }

    /** Fits the swapchain to the window. A window with no area has yet to catch up with its viewport. */
    @Override
    public ViewState.@Nullable Size prepare(RenderSurface surface, ViewState view) {
        ViewState.Size viewport = view.size;
        if (viewport.isEmpty()) {
            return null;
        }
        ExitGate.enter();
        try {
            SwapchainChoice next = swapchain.fit(view.presentMode, viewport.width(), viewport.height());
            if (!Objects.equals(next, choice)) {
                releaseRotation(surface);
                choice = next;
                size = next == null ? null : new ViewState.Size(next.viewWidth(), next.viewHeight());
                if (next != null && (next.quarterTurns() != 0 || next.swapsRedAndBlue())) {
                    rotation = new PreRotationGraph(next);
                }
            }
            return size;
        } finally {
            ExitGate.leave();
        }
    }

    @Override
    public FrameDestination destination() {
        return destination;
    }

    @Override
    public void convert(RenderSurface surface) {
        if (rotation != null) {
            surface.run(rotation.graph);
            surface.presentFrom(rotation.turned);
        }
    }

    @Override
    public void deliver(FinishedFrame frame, @Nullable ViewListener viewport) {
        if (viewport != null) {
            frame.placePins(viewport);
        }
    }

    private void releaseRotation(RenderSurface surface) {
        if (rotation != null) {
            surface.release(rotation.graph);
            rotation.turned.release();
            rotation = null;
        }
    }

    public void close(RenderSurface surface) {
        releaseRotation(surface);
        ExitGate.enter();
        try {
            swapchain.close();
        } finally {
            ExitGate.leave();
        }
    }
}
