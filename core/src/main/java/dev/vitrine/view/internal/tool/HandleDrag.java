package dev.vitrine.view.internal.tool;

import dev.vitrine.view.ViewTool;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Turns the pointer's way from where it took a handle into a transform of the world about the pivot. */
record HandleDrag(Handles handles, int handle, double startX, double startY) {
    private static final double TURN_STEP = Math.toRadians(15);

    /** A ring seen from flatter than this is turned by pulling along it. */
    private static final double FLATTEST = 0.25;

    /** Returns it for positions relative to the pivot; it is not finite where the pointer has left the handle's plane. */
    Matrix4d transform(double x, double y, boolean stepped) {
        if (handles.tool() == ViewTool.ROTATE) {
            return new Matrix4d().rotate(snap(angle(x, y), stepped ? TURN_STEP : 0), handles.axis(handle));
        }
        if (handles.tool() == ViewTool.SCALE) {
            double factor = handle == Handles.MIDDLE
                    ? Math.exp((x - startX + startY - y)
                            / (Handles.LENGTH * handles.lens().scale()))
                    : along(x, y) / along(startX, startY);
            factor = Math.max(stepped ? 0.1 : 0.01, snap(factor, stepped ? 0.1 : 0));
            Vector3d factors =
                    handle == Handles.MIDDLE ? new Vector3d(factor) : new Vector3d(1).setComponent(handle, factor);
            return new Matrix4d(new Matrix3d(handles.axes())
                    .scale(factors)
                    .mul(handles.axes().transpose(new Matrix3d())));
        }
        Vector3d way = handle < Handles.FIRST_PLANE
                ? handles.axis(handle).mul(along(x, y) - along(startX, startY))
                : onPlane(x, y).sub(onPlane(startX, startY));
        double step = stepped ? Math.pow(10, Math.ceil(Math.log10(handles.arm() / 10))) : 0;
        return new Matrix4d().translation(snap(way.x, step), snap(way.y, step), snap(way.z, step));
    }

    private static double snap(double value, double step) {
        return step == 0 ? value : Math.rint(value / step) * step;
    }

    private double angle(double x, double y) {
        Vector3d axis = handles.axis(handle);
        if (Math.abs(axis.dot(handles.towardsEye())) > FLATTEST) {
            return onPlane(startX, startY).angleSigned(onPlane(x, y), axis);
        }
        Vector3d pull = handles.lens().toEye(axis.cross(handles.towardsEye()).normalize());
        return ((x - startX) * pull.x - (y - startY) * pull.y)
                / (Handles.LENGTH * handles.lens().scale());
    }

    /** Returns how far along the axis the pointer is, on the plane through it that faces the eye best. */
    private double along(double x, double y) {
        Vector3d axis = handles.axis(handle);
        Vector3d eye = handles.towardsEye();
        return meet(x, y, eye.fma(-eye.dot(axis), axis)).dot(axis);
    }

    private Vector3d onPlane(double x, double y) {
        return meet(x, y, handle == Handles.MIDDLE ? handles.towardsEye() : handles.axis(handle));
    }

    private Vector3d meet(double x, double y, Vector3dc normal) {
        var origin = new Vector3d();
        var direction = new Vector3d();
        handles.lens().ray(x, y, origin, direction);
        double distance = -origin.sub(handles.pivot()).dot(normal) / direction.dot(normal);
        origin.fma(distance > 0 ? distance : Double.NaN, direction);
        // Rounding would leave a hair of the way along the normal.
        return origin.fma(-origin.dot(normal) / normal.lengthSquared(), normal);
    }
}
