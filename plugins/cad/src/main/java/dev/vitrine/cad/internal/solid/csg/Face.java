package dev.vitrine.cad.internal.solid.csg;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Connected triangles of one style in one plane. */
final class Face {
    final List<Triangle> triangles = new ArrayList<>();
    final Vector3dc origin;
    final Vector3dc normal;
    final Box box = new Box();
    final int style;
    final int shell;
    private double size;

    /** Spreads from a triangle that has an area over all that are flat with it and belong to no face yet. */
    Face(Triangle seed, double flatness) {
        origin = seed.corners[0];
        normal = seed.areaVector.normalize(new Vector3d());
        style = seed.style;
        shell = seed.shell;
        add(seed);
        for (int i = 0; i < triangles.size(); i++) {
            for (Triangle next : triangles.get(i).neighbours) {
                if (next != null
                        && next.face == null
                        && next.style == style
                        && holds(next, flatness)
                        && next.areaVector.dot(normal) > -flatness * next.box.diagonal()) {
                    add(next);
                }
            }
        }
    }

    /** Returns how far a point lies in front of the plane. */
    double height(Vector3dc point) {
        return normal.dot(point.x() - origin.x(), point.y() - origin.y(), point.z() - origin.z());
    }

    /** Tells whether the smaller of two faces lies in the plane of the larger, so that both get the same answer. */
    boolean isCoplanar(Face other, double tolerance) {
        if (Math.abs(normal.dot(other.normal)) < 0.9) {
            return false;
        }
        return (size >= other.size && holds(other, tolerance)) || (size <= other.size && other.holds(this, tolerance));
    }

    /** Returns the normal for shading at a point of the face. */
    Vector3dc shadingNormal(Vector3dc point) {
        var weights = new Vector3d();
        var best = new Vector3d(normal);
        double deepest = Double.NEGATIVE_INFINITY;
        for (Triangle triangle : triangles) {
            triangle.weights(point, normal, weights);
            double depth = Math.min(weights.x, Math.min(weights.y, weights.z));
            if (depth > deepest) {
                deepest = depth;
                Vector3dc[] normals = triangle.normals;
                best.zero()
                        .fma(weights.x, normals[0])
                        .fma(weights.y, normals[1])
                        .fma(weights.z, normals[2]);
            }
        }
        return best.lengthSquared() > 0 ? best.normalize() : normal;
    }

    /** Tells whether the normals for shading are those of the plane. */
    boolean isShadedFlat() {
        for (Triangle triangle : triangles) {
            for (Vector3dc shading : triangle.normals) {
                if (shading.dot(normal) < 1 - 1e-5) {
                    return false;
                }
            }
        }
        return true;
    }

    private void add(Triangle triangle) {
        triangle.face = this;
        triangles.add(triangle);
        box.add(triangle.box);
        size += triangle.areaVector.length();
    }

    private boolean holds(Face other, double tolerance) {
        for (Triangle triangle : other.triangles) {
            if (!holds(triangle, tolerance)) {
                return false;
            }
        }
        return true;
    }

    private boolean holds(Triangle triangle, double tolerance) {
        for (Vector3dc corner : triangle.corners) {
            if (Math.abs(height(corner)) > tolerance) {
                return false;
            }
        }
        return true;
    }
}
