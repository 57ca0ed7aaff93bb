package dev.vitrine.cad.internal.solid.csg;

import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A triangle of an operand, between welded points. Side k runs from corner k to the next. */
final class Triangle {
    final int[] points;
    final Vector3dc[] corners;
    final Vector3dc[] normals;
    final int style;
    /** The normal, with twice the area as its length. */
    final Vector3d areaVector;

    final Box box = new Box();
    /** The triangle beyond each side, where there is just one. */
    final @Nullable Triangle[] neighbours = new @Nullable Triangle[3];
    /** The number of its set of connected triangles, or -1 until those are known. */
    int shell = -1;

    @Nullable
    Face face;

    Triangle(int[] points, Vector3dc[] corners, Vector3dc[] normals, int style) {
        this.points = points;
        this.corners = corners;
        this.normals = normals;
        this.style = style;
        areaVector = corners[1].sub(corners[0], new Vector3d()).cross(corners[2].sub(corners[0], new Vector3d()));
        box.add(corners[0]).add(corners[1]).add(corners[2]);
    }

    Face face() {
        return Objects.requireNonNull(face);
    }

    Edge side(int k) {
        return new Edge(points[k], points[(k + 1) % 3]);
    }

    /** Tells whether a side is on the boundary of the triangle's face. */
    boolean isRim(int k) {
        Triangle neighbour = neighbours[k];
        return neighbour == null || !face().equals(neighbour.face);
    }

    boolean runs(int from, int to) {
        return (points[0] == from && points[1] == to)
                || (points[1] == from && points[2] == to)
                || (points[2] == from && points[0] == to);
    }

    void flip() {
        int point = points[1];
        points[1] = points[2];
        points[2] = point;
        Collections.swap(Arrays.asList(corners), 1, 2);
        Collections.swap(Arrays.asList(normals), 1, 2);
        Collections.swap(Arrays.asList(neighbours), 0, 2);
        Arrays.setAll(normals, k -> normals[k].negate(new Vector3d()));
        areaVector.negate();
    }

    /** Returns how many steps along a direction lead from a point to the triangle's plane. */
    double reach(Vector3dc point, Vector3dc direction) {
        Vector3dc a = corners[0];
        return areaVector.dot(a.x() - point.x(), a.y() - point.y(), a.z() - point.z()) / areaVector.dot(direction);
    }

    /** Works out the barycentric coordinates of where the line through a point meets the triangle's plane. */
    Vector3d weights(Vector3dc point, Vector3dc direction, Vector3d dest) {
        return dest.set(span(1, 2, point, direction), span(2, 0, point, direction), span(0, 1, point, direction))
                .div(areaVector.dot(direction));
    }

    /** Two triangles get exactly opposite numbers for the side that they share, so no ray slips between them. */
    private double span(int from, int to, Vector3dc point, Vector3dc direction) {
        double ax = corners[from].x() - point.x();
        double ay = corners[from].y() - point.y();
        double az = corners[from].z() - point.z();
        double bx = corners[to].x() - point.x();
        double by = corners[to].y() - point.y();
        double bz = corners[to].z() - point.z();
        return direction.x() * (ay * bz - az * by)
                + direction.y() * (az * bx - ax * bz)
                + direction.z() * (ax * by - ay * bx);
    }
}
