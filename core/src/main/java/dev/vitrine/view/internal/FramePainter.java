package dev.vitrine.view.internal;

import dev.vitrine.graph.internal.run.RenderSurface;
import dev.vitrine.render.SceneRenderer;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.World;
import dev.vitrine.view.host.PinPlace;
import dev.vitrine.view.internal.sink.Tile;
import dev.vitrine.view.internal.stats.Diagnostics;
import dev.vitrine.view.internal.tool.ViewOverlays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws what a frame shows, on the render thread: the scene by the view's renderer, and the overlays over it. */
final class FramePainter {
    final ViewResources resources;
    final Diagnostics diagnostics;
    final ViewFrame frame;

    private final ViewCore core;
    private final ViewState state;
    private final ViewOverlays overlays;
    private final SceneSync scene;
    private final FrameProjection projection;
    private final CostForecast forecast;
    private @Nullable SceneRenderer lastRenderer;

    FramePainter(ViewCore core, Framing framing, ViewOverlays overlays) {
        this.core = core;
        this.overlays = overlays;
        state = core.state();
        diagnostics = core.diagnostics();
        resources = new ViewResources(
                Watchers.weakly(core, ViewCore::requestFrame), Watchers.weakly(core, ViewCore::requestRelease));
        frame = new ViewFrame(state, resources, core::requestFrame);
        scene = new SceneSync(state, framing, core.updates(), resources.uniforms);
        forecast = new CostForecast(state.budget);
        projection = new FrameProjection(core, resources.uniforms);
    }

    /** Advances time, with the camera's motion and any updates that are tied to frames. Returns the frame's background. */
    float[] begin(ViewState.Size size, FrameQuality quality, @Nullable Tile tile) {
        frame.begin(size, quality, tile);
        if (frame.advances()) {
            long step = state.timeStepNanos;
            frame.clock.advance(step, resources.uniforms);
            boolean moving = core.navigator().advance(System.nanoTime());
            moving |= core.transition().advance(System.nanoTime());
            if (moving) {
                frame.requestFrame();
            }
            if (step > 0) {
                core.updates().catchUp(step, frame.clock.nanos());
            }
            frame.takeSettings();
            resources.uniforms.setSettings(frame.settings());
        }
        return resources.uniforms.background();
    }

    /** Submits the frame's graphs. The order of the locks is in docs/threads.md. */
    void paint(RenderSurface surface) {
        SceneRenderer renderer = state.renderer;
        if (renderer != lastRenderer) {
            surface.releaseAll();
            lastRenderer = renderer;
        }
        frame.takeWorld();
        WorldMirror mirror = frame.mirror();
        synchronized (renderer) {
            synchronized (mirror) {
                mirror.beginFrame();
                try {
                    resources.interruption.mirror = mirror;
                    if (frame.advances()) {
                        scene.apply(frame, mirror);
                    } else {
                        mirror.restore();
                    }
                    projection.apply(frame, mirror);
                    forecast.apply(frame);
                    diagnostics.sceneTaken(surface);
                    render(renderer, surface);
                } finally {
                    resources.interruption.mirror = null;
                    mirror.endFrame();
                }
            }
        }
    }

    private void render(SceneRenderer renderer, RenderSurface surface) {
        boolean onScreen = frame.isOnScreen();
        frame.setSurface(surface);
        if (onScreen) {
            resources.shaders.beginFrame();
        }
        try {
            renderer.render(frame);
            overlays.draw(frame, frame.lens, onScreen);
            if (onScreen) {
                diagnostics.drawOverlay(frame, surface);
            }
        } finally {
            frame.setSurface(null);
            if (onScreen) {
                resources.shaders.dropUnused();
            }
        }
    }

    /** See {@link ViewResources#releaseDeparted}. */
    boolean releaseDeparted() {
        World last = frame.world();
        frame.takeWorld();
        if (frame.world() != last) {
            core.picker().forget();
        }
        return resources.releaseDeparted(frame.world());
    }

    List<PinPlace> pinPlaces() {
        return frame.isOnScreen() ? core.pins().place(frame.lens, frame.world(), frame.settings()) : List.of();
    }

    int pendingContent() {
        return scene.pendingContent();
    }
}
