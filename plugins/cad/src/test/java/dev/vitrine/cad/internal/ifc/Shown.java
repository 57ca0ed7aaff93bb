package dev.vitrine.cad.internal.ifc;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * Measures what a node and those below it show.
 *
 * @param triangles with instances counted
 * @param area in square metres
 * @param volume what the triangles enclose; negative if they face inward
 */
record Shown(int triangles, double area, double volume) {
    static Shown of(SceneNode node) {
        Shown sum = ofGeometry(node);
        for (SceneNode child : node.children()) {
            if (child.isVisible()) {
                Shown more = of(child);
                sum = new Shown(sum.triangles + more.triangles, sum.area + more.area, sum.volume + more.volume);
            }
        }
        return sum;
    }

    private static Shown ofGeometry(SceneNode node) {
        Geometry geometry = node.geometry();
        if (geometry == null) {
            return new Shown(0, 0, 0);
        }
        Matrix4d world = node.worldTransform(new Matrix4d());
        FloatBuffer positions = geometry.positions();
        IntBuffer indices = geometry.indices();
        IntFunction<Vector3d> corner = i -> world.transformPosition(new Vector3d(
                positions.get(3 * indices.get(i)),
                positions.get(3 * indices.get(i) + 1),
                positions.get(3 * indices.get(i) + 2)));
        double area = 0;
        double volume = 0;
        for (int i = 0; i < indices.limit(); i += 3) {
            Vector3d first = corner.apply(i);
            Vector3d normal =
                    corner.apply(i + 1).sub(first).cross(corner.apply(i + 2).sub(first));
            area += normal.length() / 2;
            volume += first.dot(normal) / 6;
        }
        return new Shown(geometry.primitiveCount(), area, volume * Math.signum(world.determinant()));
    }

    static SceneNode node(Model model, String name) {
        return model.root().subtree().stream()
                .filter(node -> node.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the least and the greatest x, y and z on the file's axes, of which Z is up. */
    static double[] box(SceneNode node) {
        Bounds3 bounds = node.bounds();
        return new double[] {bounds.minX(), -bounds.maxZ(), bounds.minY(), bounds.maxX(), -bounds.minZ(), bounds.maxY()
        };
    }

    /** Returns the names, with each node's children in brackets and a hidden one marked by a minus. */
    static String outline(SceneNode node) {
        return node.children().stream()
                .map(child -> (child.isVisible() ? "" : "-")
                        + child.name()
                        + (child.children().isEmpty() ? "" : "(" + outline(child) + ")"))
                .collect(Collectors.joining(" "));
    }
}
