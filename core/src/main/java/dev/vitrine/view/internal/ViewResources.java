package dev.vitrine.view.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.draw.internal.TreeRecorder;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.PresentMode;
import dev.vitrine.gpu.internal.ExitGate;
import dev.vitrine.gpu.internal.present.Swapchain;
import dev.vitrine.gpu.internal.present.SwapchainChoice;
import dev.vitrine.graph.internal.plan.Target;
import dev.vitrine.graph.internal.run.RenderSurface;
import dev.vitrine.render.internal.ViewUniforms;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.World;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that a view holds on a device. It refers to nothing that refers to the view, so the cleaner can free it for a view
 * that was dropped; until then, only the render thread uses it.
 */
final class ViewResources implements Runnable {
    final ViewUniforms uniforms = new ViewUniforms();
    private @Nullable RenderSurface surface;
    private @Nullable WorldMirror mirror;
    private @Nullable AttachedWindow window;
    private @Nullable Swapchain swapchain;
    private @Nullable SwapchainChoice choice;
    private @Nullable PreRotationGraph turn;

    @Nullable
    RenderSurface surface() {
        return surface;
    }

    RenderSurface open(Gpu gpu, Target.Options optimisations) {
        closeSurface();
        surface =
                new RenderSurface(gpu, new RenderSurface.Wiring(TreeRecorder::new, uniforms.buffers(), optimisations));
        return surface;
    }

    /** Counts this view among those of a world. */
    WorldMirror mirror(World world) {
        WorldMirror wanted = WorldMirror.of(world);
        if (wanted != mirror) {
            leaveMirror();
            wanted.addView();
            mirror = wanted;
        }
        return wanted;
    }

    @Nullable
    AttachedWindow window() {
        return window;
    }

    /** Lets go of the last window, and takes this one if nobody has. No frame may be in flight. */
    void setWindow(@Nullable AttachedWindow next) {
        closeSwapchain();
        AttachedWindow old = window;
        window = next != null && next.claim() ? next : null;
        if (old != null) {
            old.release();
        }
    }

    /** Fits the swapchain to the window, and returns it; or {@code null} while the window has no area. */
    @Nullable
    SwapchainChoice fit(PresentMode mode, ViewState.Size size) {
        ExitGate.enter();
        try {
            if (swapchain == null) {
                swapchain = new Swapchain(
                        requireNonNull(surface).device(), requireNonNull(window).handle());
            }
            SwapchainChoice next = swapchain.fit(mode, size.width(), size.height());
            if (!Objects.equals(next, choice)) {
                dropTurn();
                choice = next;
                turn = next != null && (next.quarterTurns() != 0 || next.swapsRedAndBlue())
                        ? new PreRotationGraph(next)
                        : null;
            }
            return next;
        } finally {
            ExitGate.leave();
        }
    }

    @Nullable
    Swapchain swapchain() {
        return swapchain;
    }

    @Nullable
    PreRotationGraph turn() {
        return turn;
    }

    private void dropTurn() {
        if (turn != null && surface != null) {
            surface.release(turn.graph);
            turn.turned.release();
        }
        turn = null;
        choice = null;
    }

    void closeSwapchain() {
        dropTurn();
        Swapchain old = swapchain;
        swapchain = null;
        if (old != null) {
            ExitGate.enter();
            try {
                old.close();
            } finally {
                ExitGate.leave();
            }
        }
    }

    void closeSurface() {
        closeSwapchain();
        RenderSurface old = surface;
        surface = null;
        if (old != null) {
            old.close();
        }
    }

    private void leaveMirror() {
        if (mirror != null) {
            mirror.removeView();
            mirror = null;
        }
    }

    /** Frees it all. */
    @Override
    public synchronized void run() {
        setWindow(null);
        closeSurface();
        leaveMirror();
        uniforms.release();
    }
}
