package dev.vitrine.view.internal.tool.builtin;

import dev.vitrine.texture.Rgba;
import dev.vitrine.view.ViewProjection;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The geometry of a gizmo as one frame shows it. Handles 0 to 2 are those of the axes, 3 to 5 those of the planes across
 * the axes, and 6 is the centre.
 *
 * @param axes three unit vectors, as columns
 */
record Handles(ViewProjection projection, Vector3dc pivot, Matrix3dc axes) {
    static final int NONE = -1;
    static final int FIRST_PLANE = 3;
    static final int CENTER = 6;

    /** An arm's length in logical pixels. */
    static final double LENGTH = 84;

    private static final Rgba CENTER_HALO = OverlayColors.DARK.withAlpha(0.6);
    private static final Rgba ARM_HALO = OverlayColors.DARK.withAlpha(0.35);

    Vector3d axis(int handle) {
        return axes.getColumn(handle % 3, new Vector3d());
    }

    /** Returns the length of an arm in the world; not above 0 if the pivot is behind the camera. */
    double arm() {
        return pixel(pivot).z * LENGTH * projection.scale();
    }

    Vector3d pixel(Vector3dc point) {
        return projection.project(point, new Vector3d());
    }

    Vector3d towardsEye() {
        return projection.towardsEye(pivot, new Vector3d());
    }

    /** Returns 1 if a handle's axis points at the viewer or away, and 0 if it lies across the picture. */
    double facing(int handle) {
        return Math.abs(axis(handle).dot(towardsEye()));
    }

    /** Returns whether it is the handle of an axis, and one that is not seen end on. */
    boolean isVisibleArm(int handle) {
        return handle < FIRST_PLANE && facing(handle) < 0.98;
    }

    /** Returns the pixel of a point in the plane across a handle's axis, given in arm lengths. */
    Vector3d inPlane(int handle, double first, double second) {
        return pixel(axis(handle + 1)
                .mul(first)
                .fma(second, axis(handle + 2))
                .mul(arm())
                .add(pivot));
    }

    void drawCenter(ShapeSink sink, Rgba color) {
        sink.disc(pixel(pivot), 7, CENTER_HALO);
        sink.disc(pixel(pivot), 5.5, color);
    }

    /** Returns the pixel of the arm's tip. */
    Vector3d drawArm(ShapeSink sink, int handle, Rgba color) {
        Vector3d root = pixel(pivot);
        Vector3d tip = pixel(axis(handle).mul(arm()).add(pivot));
        sink.line(root, tip, 5, ARM_HALO);
        sink.line(root, tip, 3, color);
        return tip;
    }
}
