package dev.vitrine.asset.internal.x3d.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** The path of an Extrusion, and the plane that the standard aligns with it at each point. */
final class Spine {
    /** Below this sine two segments are collinear, since files round their points. */
    private static final double COLLINEAR = 1e-5;

    /** Points that coincide share a plane, so they count once here. */
    private final List<Vector3d> distinct = new ArrayList<>();

    private final int[] placeOfPoint;
    private final List<Matrix3d> planes = new ArrayList<>();
    private final boolean closed;

    Spine(double[] points) {
        placeOfPoint = new int[points.length / 3];
        for (int i = 0; i < placeOfPoint.length; i++) {
            var point = new Vector3d(points[i * 3], points[i * 3 + 1], points[i * 3 + 2]);
            if (i == 0 || point.distanceSquared(distinct.get(distinct.size() - 1)) > 0) {
                distinct.add(point);
            }
            placeOfPoint[i] = distinct.size() - 1;
        }
        closed = distinct.size() > 2 && distinct.get(0).distanceSquared(distinct.get(distinct.size() - 1)) == 0;
        align();
    }

    Vector3d point(int index) {
        return distinct.get(placeOfPoint[index]);
    }

    /** Returns the axes at a point, of which Y runs along the path. */
    Matrix3d plane(int index) {
        return planes.get(placeOfPoint[index]);
    }

    private void align() {
        Vector3d z = IntStream.range(0, distinct.size())
                .mapToObj(this::bend)
                .filter(Vector3d::isFinite)
                .findFirst()
                .orElseGet(() -> turnFromY(tangent(0)).transform(new Vector3d(0, 0, 1)));
        Vector3d y = new Vector3d(0, 1, 0);
        for (int i = 0; i < distinct.size(); i++) {
            Vector3d bend = bend(i);
            z = bend.isFinite() ? bend.mul(bend.dot(z) < 0 ? -1 : 1) : z;
            y = tangent(i).isFinite() ? tangent(i) : y;
            Vector3d x = y.cross(z, new Vector3d()).normalize();
            planes.add(
                    x.isFinite() ? new Matrix3d(x, y, x.cross(y, new Vector3d())) : new Matrix3d().set(turnFromY(y)));
        }
    }

    private static Quaterniond turnFromY(Vector3d direction) {
        if (!direction.isFinite()) {
            return new Quaterniond();
        }
        // Straight down any half turn would do; browsers take the one about Z.
        return direction.y < COLLINEAR * COLLINEAR - 1
                ? new Quaterniond().rotationZ(Math.PI)
                : new Quaterniond(direction.z, 0, -direction.x, 1 + direction.y).normalize();
    }

    private Vector3d tangent(int place) {
        return after(place).sub(before(place), new Vector3d()).normalize();
    }

    /** Returns the normal of the bend at a point; it is not finite where the path is straight or ends. */
    private Vector3d bend(int place) {
        Vector3d here = distinct.get(place);
        Vector3d normal = after(place)
                .sub(here, new Vector3d())
                .normalize()
                .cross(before(place).sub(here, new Vector3d()).normalize());
        return normal.length() > COLLINEAR ? normal.normalize() : normal.set(Double.NaN);
    }

    private Vector3d before(int place) {
        return distinct.get(place > 0 ? place - 1 : closed ? distinct.size() - 2 : 0);
    }

    private Vector3d after(int place) {
        return distinct.get(place < distinct.size() - 1 ? place + 1 : closed ? 1 : place);
    }
}
