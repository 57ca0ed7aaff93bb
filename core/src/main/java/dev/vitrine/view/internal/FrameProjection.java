package dev.vitrine.view.internal;

import dev.vitrine.render.internal.Lens;
import dev.vitrine.render.internal.ViewUniforms;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.view.internal.sink.Tile;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Sets up each frame's projection, tells the picker and the shaders of it, and notices when the camera moves. */
final class FrameProjection {
    private final ViewCore core;
    private final ViewState state;
    private final ViewUniforms uniforms;
    private final Matrix4d lastProjection = new Matrix4d();
    private final Vector3d lastPosition = new Vector3d();

    FrameProjection(ViewCore core, ViewUniforms uniforms) {
        this.core = core;
        state = core.state();
        this.uniforms = uniforms;
    }

    /** The caller holds the mirror's monitor. */
    void apply(ViewFrame frame, WorldMirror mirror) {
        Lens lens = frame.lens;
        Tile tile = frame.tile();
        ViewState.Offset offset = state.offset;
        Bounds3 extent = lens.camera.isOrthographic() ? mirror.scene().blockBounds() : Bounds3.EMPTY;
        double scale = tile == null ? state.scale : state.scaleAt(frame.wholeHeight());
        lens.aim(frame.wholeWidth(), frame.wholeHeight(), Math.max(1, scale), offset.shift(), offset.eye(), extent);
        if (tile == null || state.size.isEmpty()) {
            core.picker().shown(lens, frame.settings(), mirror);
        }
        if (tile == null) {
            core.picker().prepare(mirror);
        } else if (tile.wholeWidth() != frame.width() || tile.wholeHeight() != frame.height() || tile.left() != 0) {
            lens.crop(tile.left(), tile.top(), frame.width(), frame.height());
        }
        uniforms.setLens(lens);
        boolean still = lastPosition.equals(lens.position()) && lastProjection.equals(lens.viewProjection());
        frame.setCameraMoves(!still && !frame.clock.isFirstFrame());
        lastPosition.set(lens.position());
        lastProjection.set(lens.viewProjection());
    }
}
