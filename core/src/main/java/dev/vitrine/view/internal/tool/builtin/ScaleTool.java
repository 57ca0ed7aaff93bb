package dev.vitrine.view.internal.tool.builtin;

import dev.vitrine.texture.Rgba;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Knobs scale the selection along one of the first node's axes, and the centre along all of them. */
public final class ScaleTool extends GizmoTool {
    /** Scaling along any but the node's own axes would shear it. */
    @Override
    Matrix3d axes(Matrix4dc nodeToWorld) {
        Vector3d x = nodeToWorld.getColumn(0, new Vector3d()).normalize();
        Vector3d z = x.cross(nodeToWorld.getColumn(1, new Vector3d()), new Vector3d())
                .normalize();
        var axes = new Matrix3d(x, z.cross(x, new Vector3d()), z);
        return axes.isFinite() ? axes : axes.identity();
    }

    @Override
    void drawHandle(ShapeSink sink, Handles handles, int handle, Rgba color) {
        if (handle == Handles.CENTER) {
            handles.drawCenter(sink, color);
        } else if (handles.isVisibleArm(handle)) {
            sink.disc(handles.drawArm(sink, handle, color), 7, color);
        }
    }

    @Override
    Matrix4d transform(HandleDrag drag, double x, double y, boolean stepped) {
        boolean uniform = drag.handle() == Handles.CENTER;
        double factor = uniform
                ? Math.exp((x - drag.startX() + drag.startY() - y) / drag.armPixels())
                : drag.alongAxis(x, y) / drag.alongAxis(drag.startX(), drag.startY());
        factor = Math.max(stepped ? 0.1 : 0.01, HandleDrag.snap(factor, stepped ? 0.1 : 0));
        Vector3d factors = uniform ? new Vector3d(factor) : new Vector3d(1).setComponent(drag.handle(), factor);
        Matrix3dc axes = drag.handles().axes();
        return new Matrix4d(new Matrix3d(axes).scale(factors).mul(axes.transpose(new Matrix3d())));
    }
}
