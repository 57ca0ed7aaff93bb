package dev.vitrine.view.internal.tool.builtin;

import dev.vitrine.texture.Rgba;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Rings turn the selection about the world's axes. */
public final class RotateTool extends GizmoTool {
    private static final int RING_STEPS = 64;
    private static final double TURN_STEP = Math.toRadians(15);

    /** A ring seen from flatter than this is turned by pulling along it. */
    private static final double FLATTEST = 0.25;

    /** Draws the half of a ring that is nearer to the eye, or all of one that faces it. */
    @Override
    void drawHandle(ShapeSink sink, Handles handles, int handle, Rgba color) {
        if (handle >= Handles.FIRST_PLANE) {
            return;
        }
        Vector3d eye = handles.towardsEye();
        double first = Math.atan2(
                        handles.axis(handle + 2).dot(eye),
                        handles.axis(handle + 1).dot(eye))
                - Math.PI / 2;
        int steps = handles.facing(handle) > 0.97 ? RING_STEPS : RING_STEPS / 2;
        Vector3d last = handles.inPlane(handle, Math.cos(first), Math.sin(first));
        for (int step = 1; step <= steps; step++) {
            double angle = first + 2 * Math.PI * step / RING_STEPS;
            Vector3d next = handles.inPlane(handle, Math.cos(angle), Math.sin(angle));
            sink.line(last, next, 3, color);
            last = next;
        }
    }

    @Override
    Matrix4d transform(HandleDrag drag, double x, double y, boolean stepped) {
        return new Matrix4d().rotate(HandleDrag.snap(angle(drag, x, y), stepped ? TURN_STEP : 0), drag.axis());
    }

    private static double angle(HandleDrag drag, double x, double y) {
        Handles handles = drag.handles();
        if (handles.facing(drag.handle()) > FLATTEST) {
            return drag.onPlane(drag.startX(), drag.startY()).angleSigned(drag.onPlane(x, y), drag.axis());
        }
        Vector3d pull = drag.axis().cross(handles.towardsEye()).normalize();
        handles.projection().toViewSpace(pull, pull);
        return ((x - drag.startX()) * pull.x - (y - drag.startY()) * pull.y) / drag.armPixels();
    }
}
