package dev.vitrine.asset.internal.x3d.geometry;

import dev.vitrine.asset.internal.mesh.DoubleList;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.scene.Geometry.Primitive;
import org.joml.Vector3d;

/** Box, Sphere, Cylinder and Cone, with the normals and texture coordinates that the standard gives them. */
final class Solids {
    /** Around a circle. A multiple of four, so that the bounds are exact. */
    static final int SEGMENTS = 48;

    /** For each side of a box, the directions that are right and up when it is seen from outside. */
    private static final int[][] BOX_SIDES = {
        {1, 0, 0, 0, 1, 0}, {-1, 0, 0, 0, 1, 0}, {0, 0, -1, 0, 1, 0},
        {0, 0, 1, 0, 1, 0}, {1, 0, 0, 0, 0, -1}, {1, 0, 0, 0, 0, 1}
    };

    private final DoubleList points = new DoubleList();
    private final DoubleList normals = new DoubleList();
    private final DoubleList uvs = new DoubleList();
    private final IntList corners = new IntList();

    private Solids() {}

    static Faces box(X3dNode node) {
        var box = new Solids();
        Vector3d half = node.vector("size", 2, 2, 2).absolute().mul(0.5);
        for (int[] side : BOX_SIDES) {
            var right = new Vector3d(side[0], side[1], side[2]);
            var up = new Vector3d(side[3], side[4], side[5]);
            Vector3d normal = right.cross(up, new Vector3d());
            for (int corner = 0; corner < 4; corner++) {
                int u = corner == 1 || corner == 2 ? 1 : 0;
                int v = corner / 2;
                Vector3d point = new Vector3d(normal).fma(2.0 * u - 1, right).fma(2.0 * v - 1, up);
                box.corners.add(box.vertex(point.mul(half), normal, u, v));
            }
            box.corners.add(-1);
        }
        return box.faces();
    }

    static Faces sphere(X3dNode node) {
        var sphere = new Solids();
        double radius = Math.abs(node.number("radius", 1));
        int rings = SEGMENTS / 2;
        for (int ring = 0; ring <= rings; ring++) {
            double across = ring % rings == 0 ? 0 : Math.sin(Math.PI * ring / rings);
            double up = -Math.cos(Math.PI * ring / rings);
            sphere.ring(radius * across, radius * up, across, up, (double) ring / rings);
            if (ring > 0) {
                sphere.joinLastRings(ring == 1, ring == rings);
            }
        }
        return sphere.faces();
    }

    static Faces cylinder(X3dNode node) {
        double radius = Math.abs(node.number("radius", 1));
        return frustum(node, radius, radius);
    }

    static Faces cone(X3dNode node) {
        return frustum(node, Math.abs(node.number("bottomRadius", 1)), 0);
    }

    private static Faces frustum(X3dNode node, double bottom, double top) {
        var solid = new Solids();
        double height = Math.abs(node.number("height", 2));
        if (node.flag("side", true)) {
            solid.ring(bottom, -height / 2, height, bottom - top, 0);
            solid.ring(top, height / 2, height, bottom - top, 1);
            solid.joinLastRings(false, top == 0);
        }
        if (node.flag("bottom", true)) {
            solid.cap(bottom, height, -1);
        }
        if (top > 0 && node.flag("top", true)) {
            solid.cap(top, height, 1);
        }
        return solid.faces();
    }

    /** A texture's seam is at the back, from where it wraps counter-clockwise as seen from above. */
    private static Vector3d outwards(int segment) {
        double angle = 2 * Math.PI * (segment % SEGMENTS) / SEGMENTS;
        return new Vector3d(-Math.sin(angle), 0, -Math.cos(angle));
    }

    private void ring(double radius, double y, double normalAcross, double normalUp, double v) {
        for (int i = 0; i <= SEGMENTS; i++) {
            Vector3d normal = outwards(i).mul(normalAcross).add(0, normalUp, 0);
            vertex(outwards(i).mul(radius).add(0, y, 0), normal, (double) i / SEGMENTS, v);
        }
    }

    private void joinLastRings(boolean lowerIsPole, boolean upperIsPole) {
        int upper = points.size() / 3 - SEGMENTS - 1;
        int lower = upper - SEGMENTS - 1;
        for (int i = 0; i < SEGMENTS; i++) {
            corners.add(lower + i);
            if (!lowerIsPole) {
                corners.add(lower + i + 1);
            }
            if (!upperIsPole) {
                corners.add(upper + i + 1);
            }
            corners.add(upper + i);
            corners.add(-1);
        }
    }

    private void cap(double radius, double height, int side) {
        for (int i = 0; i < SEGMENTS; i++) {
            Vector3d out = outwards(side > 0 ? i : SEGMENTS - i);
            Vector3d point = new Vector3d(out).mul(radius).add(0, side * height / 2, 0);
            corners.add(vertex(point, new Vector3d(0, side, 0), (1 + out.x) / 2, (1 - side * out.z) / 2));
        }
        corners.add(-1);
    }

    private int vertex(Vector3d point, Vector3d normal, double u, double v) {
        points.add(point.x, point.y, point.z);
        normals.add(normal.x, normal.y, normal.z);
        uvs.add(u);
        uvs.add(v);
        return points.size() / 3 - 1;
    }

    private Faces faces() {
        var faces = new Faces(Primitive.TRIANGLES, points.toArray(), corners.toArray());
        faces.normals = Attribute.perPoint(normals.toArray(), 3);
        faces.uvs = Attribute.perPoint(uvs.toArray(), 2);
        return faces;
    }
}
