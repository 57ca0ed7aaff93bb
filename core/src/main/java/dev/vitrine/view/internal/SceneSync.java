package dev.vitrine.view.internal;

import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.ViewUniforms;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.internal.SceneAccess;

/** Brings the world's mirror and the frame's camera up to the frame's moment. For the render thread. */
final class SceneSync {
    private final ViewState state;
    private final Framing framing;
    private final UpdateLoop updates;
    private final ViewUniforms uniforms;
    private int pendingContent;

    SceneSync(ViewState state, Framing framing, UpdateLoop updates, ViewUniforms uniforms) {
        this.state = state;
        this.framing = framing;
        this.updates = updates;
        this.uniforms = uniforms;
    }

    /** The caller holds the mirror's monitor. */
    void apply(ViewFrame frame, WorldMirror mirror) {
        SceneCamera camera = frame.lens.camera;
        boolean moving;
        synchronized (state.sceneLock) {
            if (state.timeStepNanos == 0) {
                frame.clock.catchUp();
            }
            long nanos = frame.clock.nanos();
            moving = SceneAccess.get().publish(frame.world(), nanos);
            moving |= mirror.take(nanos);
            moving |= updates.cameraMotion().apply(camera.set(state.camera), nanos);
        }
        FrameQuality quality = frame.quality();
        RenderSettings settings = frame.settings();
        // The edges of simplified triangles would be seen to change.
        boolean exact = quality == FrameQuality.FINAL
                || settings.edges() == EdgeStyle.TRIANGLES
                || settings.edges() == EdgeStyle.WIREFRAME;
        double detail = exact ? 0 : settings.detailError();
        moving |= mirror.settle(quality == FrameQuality.DRAFT, quality != FrameQuality.FINAL);
        if (detail > 0 && mirror.batches().hasLevels()) {
            frame.markRough();
        }
        pendingContent = mirror.unfinished();
        uniforms.setDetail(detail);
        if (framing.apply(mirror, (double) frame.wholeWidth() / frame.wholeHeight())) {
            camera.set(state.camera);
        }
        if (moving) {
            frame.requestFrame();
        }
    }

    /** Returns how much of the content had not arrived by the last frame. */
    int pendingContent() {
        return pendingContent;
    }
}
