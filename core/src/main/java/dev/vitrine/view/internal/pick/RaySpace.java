package dev.vitrine.view.internal.pick;

import dev.vitrine.render.SectionPlane;
import dev.vitrine.render.internal.Lens;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * The space in which a pixel's ray starts at the origin and runs along Z. There a triangle is hit if it covers 0, 0, and
 * the test is the same for any transform, even one that flattens.
 */
final class RaySpace {
    /** Lines and points are found from this many logical pixels away. */
    private static final double SLACK = 4;

    final Vector3d origin = new Vector3d();
    final Vector3d direction = new Vector3d();
    private final Matrix3d toRay = new Matrix3d();
    private final double pixelAtOrigin;
    private final double pixelGrowth;

    /** The stretch of the ray that no section cuts away. */
    double start;

    double end = Double.POSITIVE_INFINITY;

    /** The plane through which the ray enters that stretch. */
    @Nullable
    SectionPlane entrance;

    RaySpace(Lens lens, double x, double y, List<SectionPlane> sections) {
        lens.ray(x, y, origin, direction);
        var across = new Vector3d();
        direction
                .cross(Math.abs(direction.x) < 0.7 ? new Vector3d(1, 0, 0) : new Vector3d(0, 1, 0), across)
                .normalize();
        toRay.set(across, direction.cross(across, new Vector3d()), direction).transpose();
        double way = lens.camera.heightAtTarget();
        double first = lens.project(origin, across).z;
        pixelAtOrigin = first * lens.scale();
        pixelGrowth = (lens.project(at(way), across).z - first) / way * lens.scale();
        sections.forEach(this::cut);
    }

    private void cut(SectionPlane plane) {
        double outside = plane.distance(origin);
        double rate = direction.dot(plane.normalX(), plane.normalY(), plane.normalZ());
        if (rate < 0 && -outside / rate > start) {
            start = -outside / rate;
            entrance = plane;
        } else if (rate > 0) {
            end = Math.min(end, -outside / rate);
        } else if (rate == 0 && outside > 0) {
            end = -1;
        }
    }

    /** Returns the matrix to this space from an object's own. */
    Matrix4d from(Matrix4dc transform) {
        var relative = new Matrix4d(transform)
                .setTranslation(transform.m30() - origin.x, transform.m31() - origin.y, transform.m32() - origin.z);
        return new Matrix4d(toRay).mul(relative, relative);
    }

    Vector3d at(double distance) {
        return new Vector3d(origin).fma(distance, direction);
    }

    Vector3d directionToWorld(Vector3dc vector) {
        return toRay.transformTranspose(new Vector3d(vector));
    }

    /** Returns how near to the ray a line or a point of this many logical pixels must be, this far along it. */
    double reach(double distance, double thickness) {
        return pixel(distance) * (thickness / 2 + SLACK);
    }

    /** Returns the size of a logical pixel this far along the ray. */
    double pixel(double distance) {
        return pixelAtOrigin + pixelGrowth * Math.max(0, distance);
    }

    /**
     * Returns how far along the ray anything in a box can first be met, or infinity if nothing can.
     *
     * @param sides three minima and three maxima
     * @param thickness that of the lines or points in it, or below 0 for triangles
     */
    double entry(Matrix4dc m, double[] sides, int at, double thickness) {
        double x = (sides[at] + sides[at + 3]) / 2;
        double y = (sides[at + 1] + sides[at + 4]) / 2;
        double z = (sides[at + 2] + sides[at + 5]) / 2;
        // A hair wider, so that rounding loses nothing that lies in a side.
        double width = (sides[at + 3] - x) * 1.00001;
        double height = (sides[at + 4] - y) * 1.00001;
        double depth = (sides[at + 5] - z) * 1.00001;
        double along = m.m02() * x + m.m12() * y + m.m22() * z + m.m32();
        double length = Math.abs(m.m02()) * width + Math.abs(m.m12()) * height + Math.abs(m.m22()) * depth;
        double reach = thickness < 0 ? pixel(along + length) / 8 : reach(along + length, thickness);
        boolean met = width >= 0
                && along + length >= start
                && along - length <= end
                && Math.abs(m.m00() * x + m.m10() * y + m.m20() * z + m.m30())
                        <= Math.abs(m.m00()) * width + Math.abs(m.m10()) * height + Math.abs(m.m20()) * depth + reach
                && Math.abs(m.m01() * x + m.m11() * y + m.m21() * z + m.m31())
                        <= Math.abs(m.m01()) * width + Math.abs(m.m11()) * height + Math.abs(m.m21()) * depth + reach;
        return met ? along - length - reach : Double.POSITIVE_INFINITY;
    }
}
