package dev.vitrine.studio.samples;

import dev.vitrine.studio.samples.Shape.Vertex;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector4d;

/** Works out glTF's tangents from texture coordinates. */
final class Tangents {
    private Tangents() {}

    static List<Vector4d> of(Shape shape) {
        List<Vertex> vertices = shape.vertices();
        List<Vector3d> rights = Shapes.list(vertices.size(), i -> new Vector3d());
        List<Vector3d> ups = Shapes.list(vertices.size(), i -> new Vector3d());
        for (int first = 0; first < shape.indices().size(); first += 3) {
            List<Integer> corners = shape.indices().subList(first, first + 3);
            Vertex a = vertices.get(corners.get(0));
            Vertex b = vertices.get(corners.get(1));
            Vertex c = vertices.get(corners.get(2));
            Vector3d ab = b.position().sub(a.position(), new Vector3d());
            Vector3d ac = c.position().sub(a.position(), new Vector3d());
            double sign = Math.signum((b.u() - a.u()) * (c.v() - a.v()) - (c.u() - a.u()) * (b.v() - a.v()));
            for (int corner : corners) {
                rights.get(corner).fma(sign * (c.v() - a.v()), ab).fma(sign * (a.v() - b.v()), ac);
                // In glTF, v grows down the picture.
                ups.get(corner).fma(sign * (c.u() - a.u()), ab).fma(sign * (a.u() - b.u()), ac);
            }
        }
        return Shapes.list(vertices.size(), i -> {
            var normal = new Vector3d(vertices.get(i).normal());
            Vector3d right = rights.get(i);
            right.fma(-right.dot(normal), normal).normalize();
            return new Vector4d(right, normal.cross(right).dot(ups.get(i)) < 0 ? -1 : 1);
        });
    }
}
