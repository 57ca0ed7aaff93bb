package dev.vitrine.view.internal.tool.builtin;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Where the pointer is on the axis or plane of the handle that it has taken. Positions are relative to the pivot. */
record HandleDrag(Handles handles, int handle, double startX, double startY) {
    /** Rounds to a multiple of the step, unless that is 0. */
    static double snap(double value, double step) {
        return step == 0 ? value : Math.rint(value / step) * step;
    }

    Vector3d axis() {
        return handles.axis(handle);
    }

    /** Returns an arm's length in the picture's pixels. */
    double armPixels() {
        return Handles.LENGTH * handles.projection().scale();
    }

    /** Returns how far along the axis the pointer is, on the plane through it that faces the eye best. */
    double alongAxis(double x, double y) {
        Vector3d axis = axis();
        Vector3d eye = handles.towardsEye();
        return intersect(x, y, eye.fma(-eye.dot(axis), axis)).dot(axis);
    }

    /** Returns where the pointer is on the handle's plane; not finite if its ray misses that. */
    Vector3d onPlane(double x, double y) {
        return intersect(x, y, handle == Handles.CENTER ? handles.towardsEye() : axis());
    }

    private Vector3d intersect(double x, double y, Vector3dc normal) {
        var origin = new Vector3d();
        var direction = new Vector3d();
        handles.projection().ray(x, y, origin, direction);
        double distance = -origin.sub(handles.pivot()).dot(normal) / direction.dot(normal);
        origin.fma(distance > 0 ? distance : Double.NaN, direction);
        // Rounding would leave a hair of the way along the normal.
        return origin.fma(-origin.dot(normal) / normal.lengthSquared(), normal);
    }
}
