package dev.vitrine.view.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.draw.internal.TreeRecorder;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.internal.shader.ShaderSubscriptions;
import dev.vitrine.graph.internal.budget.FrameBudget;
import dev.vitrine.graph.internal.plan.Target;
import dev.vitrine.graph.internal.run.RenderSurface;
import dev.vitrine.render.internal.ViewUniforms;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.World;
import dev.vitrine.view.internal.sink.WindowSink;
import org.jspecify.annotations.Nullable;

/**
 * All that a view holds on a device. It refers to nothing that refers to the view, so the cleaner can free it for a view
 * that was dropped; until then, only the render thread uses it.
 */
final class ViewResources implements Runnable {
    final ViewUniforms uniforms = new ViewUniforms();

    final FrameInterruption interruption = new FrameInterruption();
    final ShaderSubscriptions shaders;
    private @Nullable RenderSurface surface;
    private final Runnable nodeLeft;
    private @Nullable World world;
    private @Nullable WorldMirror mirror;
    private @Nullable AttachedWindow window;
    private @Nullable WindowSink windowSink;

    /** Takes what asks for a frame, and what hears that a node has left the world. Neither keeps the view alive. */
    ViewResources(Runnable requestFrame, Runnable nodeLeft) {
        this.nodeLeft = nodeLeft;
        shaders = new ShaderSubscriptions(requestFrame);
    }

    @Nullable
    RenderSurface surface() {
        return surface;
    }

    RenderSurface open(Gpu gpu, Target.Options optimisations, FrameBudget budget) {
        closeSurface();
        surface = new RenderSurface(
                gpu,
                new RenderSurface.Wiring(
                        device -> new TreeRecorder(device, shaders),
                        uniforms.buffers(),
                        optimisations,
                        budget,
                        interruption));
        return surface;
    }

    /** Counts this view among those of a world. */
    WorldMirror mirror(World shown) {
        WorldMirror wanted = WorldMirror.of(shown);
        if (wanted != mirror) {
            leaveMirror();
            wanted.addView(nodeLeft);
            world = shown;
            mirror = wanted;
        }
        return wanted;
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

    /** Returns the sink that presents the surface's frames, or {@code null} if there is no window. */
    @Nullable
    WindowSink windowSink() {
        if (windowSink == null && window != null) {
            windowSink = new WindowSink(requireNonNull(surface), window.handle());
        }
        return windowSink;
    }

    private void closeSwapchain() {
        WindowSink old = windowSink;
        windowSink = null;
        if (old != null) {
            old.close(requireNonNull(surface));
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
        WorldMirror old = mirror;
        World left = world;
        mirror = null;
        world = null;
        if (old != null && left != null) {
            old.removeView(nodeLeft, left);
        }
    }

    /** Lets go, with no frame, of all that is no longer in this world. Returns false if it has to be asked again later. */
    boolean releaseDeparted(World shown) {
        if (shown != world) {
            leaveMirror();
        } else if (mirror != null && !mirror.releaseDeparted(shown)) {
            return false;
        }
        if (surface != null) {
            surface.dropOutdated();
        }
        return true;
    }

    /** Frees it all. */
    @Override
    public synchronized void run() {
        try {
            setWindow(null);
        } finally {
            shaders.dropUnused();
            closeSurface();
            leaveMirror();
            uniforms.release();
        }
    }
}
