package dev.vitrine.view.internal.tool.builtin;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Arrows move the selection along an axis, squares in a plane, and the centre across the picture. */
public final class MoveTool extends GizmoTool {
    @Override
    void drawHandle(ShapeSink sink, Handles handles, int handle, Rgba color) {
        if (handle == Handles.CENTER) {
            handles.drawCenter(sink, color);
        } else if (handles.isVisibleArm(handle)) {
            Vector3d root = handles.pixel(handles.pivot());
            Vector3d tip = handles.drawArm(sink, handle, color);
            Vector3d ahead = root.set(tip.x - root.x, tip.y - root.y, 0)
                    .normalize(handles.projection().scale());
            var aside = new Vector3d(-ahead.y * 5.5, ahead.x * 5.5, 0);
            sink.triangle(
                    tip.add(aside, new Vector3d()),
                    tip.sub(aside, new Vector3d()),
                    ahead.mul(15).add(tip),
                    1,
                    color);
        } else if (handle >= Handles.FIRST_PLANE && handles.facing(handle) > 0.2) {
            Vector3d inner = handles.inPlane(handle, 0.3, 0.3);
            Vector3d outer = handles.inPlane(handle, 0.48, 0.48);
            sink.triangle(inner, outer, handles.inPlane(handle, 0.3, 0.48), 1, color);
            sink.triangle(inner, outer, handles.inPlane(handle, 0.48, 0.3), 1, color);
        }
    }

    @Override
    Matrix4d transform(HandleDrag drag, double x, double y, boolean stepped) {
        Vector3d way = drag.handle() < Handles.FIRST_PLANE
                ? drag.axis().mul(drag.alongAxis(x, y) - drag.alongAxis(drag.startX(), drag.startY()))
                : drag.onPlane(x, y).sub(drag.onPlane(drag.startX(), drag.startY()));
        double step = stepped ? Math.pow(10, Math.ceil(Math.log10(drag.handles().arm() / 10))) : 0;
        return new Matrix4d()
                .translation(HandleDrag.snap(way.x, step), HandleDrag.snap(way.y, step), HandleDrag.snap(way.z, step));
    }

    /** Sets the position alone, so that rounding cannot creep into the rotation and the scale. */
    @Override
    void apply(SceneNode node, Matrix4dc local) {
        node.setPosition(local.m30(), local.m31(), local.m32());
    }
}
