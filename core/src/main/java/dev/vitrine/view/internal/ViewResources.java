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
    private @Nullable WorldMirror mirror;
    private @Nullable AttachedWindow window;
    private @Nullable WindowSink windowSink;

    /** Takes what asks for a frame without keeping the view alive. */
    ViewResources(Runnable requestFrame) {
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
    WorldMirror mirror(World world) {
        WorldMirror wanted = WorldMirror.of(world);
        if (wanted != mirror) {
            leaveMirror();
            wanted.addView();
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
        if (mirror != null) {
            mirror.removeView();
            mirror = null;
        }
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
