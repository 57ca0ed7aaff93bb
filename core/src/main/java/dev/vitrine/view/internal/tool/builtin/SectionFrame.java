package dev.vitrine.view.internal.tool.builtin;

import dev.vitrine.render.SectionPlane;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.ToolOverlay;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The rectangle that shows a section plane.
 *
 * @param axes the directions of its width and its height, and the plane's normal, as columns
 */
record SectionFrame(Vector3dc center, Matrix3dc axes, double halfWidth, double halfHeight) {
    private static final double MARGIN = 1.08;
    private static final Rgba HALO = OverlayColors.DARK.withAlpha(0.3);

    static Vector3d point(SectionPlane plane) {
        return new Vector3d(plane.x(), plane.y(), plane.z());
    }

    static Vector3d normal(SectionPlane plane) {
        return new Vector3d(plane.normalX(), plane.normalY(), plane.normalZ());
    }

    /** Returns a rectangle with a level side that covers a box, seen along the plane's normal. */
    static SectionFrame covering(SectionPlane plane, Bounds3 box, UpAxis up) {
        Vector3d normal = normal(plane);
        Vector3d across = up.fromYUp(new Vector3d(0, 1, 0)).cross(normal);
        if (across.length() < 1e-6) {
            across.set(1, 0, 0).fma(-normal.x, normal);
        }
        Vector3d along = normal.cross(across.normalize(), new Vector3d());
        Vector3d center = box.center(new Vector3d());
        Vector3d half = box.size(new Vector3d()).mul(MARGIN / 2);
        return new SectionFrame(
                center.fma(-plane.distance(center), normal),
                new Matrix3d(across, along, normal),
                across.absolute(new Vector3d()).dot(half),
                along.absolute(new Vector3d()).dot(half));
    }

    boolean covers(Vector3dc point) {
        Vector3d local = axes.transformTranspose(point.sub(center, new Vector3d()));
        return Math.abs(local.x) <= halfWidth && Math.abs(local.y) <= halfHeight;
    }

    void draw(ToolOverlay overlay, double width, Rgba color) {
        for (int side = 0; side < 4; side++) {
            overlay.line(corner(side), corner(side + 1), width + 1.5, HALO);
        }
        for (int side = 0; side < 4; side++) {
            overlay.line(corner(side), corner(side + 1), width, color);
        }
    }

    private Vector3d corner(int index) {
        return axes.transform(new Vector3d(
                        ((index + 1) & 2) == 0 ? -halfWidth : halfWidth,
                        (index & 2) == 0 ? -halfHeight : halfHeight,
                        0))
                .add(center);
    }
}
