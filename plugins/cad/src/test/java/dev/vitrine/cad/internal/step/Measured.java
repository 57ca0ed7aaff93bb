package dev.vitrine.cad.internal.step;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * Measures the visible geometry of a model.
 *
 * @param volume negative if the triangles face inwards
 * @param length of its lines
 * @param freeSides sides of triangles that no other triangle has in the opposite direction
 * @param askewArea of the triangles that are more than 45° from a normal at one of their corners
 */
record Measured(double area, double volume, double length, int freeSides, double askewArea) {
    static Measured of(Model model) {
        double area = 0;
        double volume = 0;
        double length = 0;
        double askew = 0;
        Map<List<Vector3d>, Integer> sides = new HashMap<>();
        for (SceneNode node : model.root().subtree()) {
            Geometry geometry = node.geometry();
            if (geometry == null || !node.isVisible()) {
                continue;
            }
            Matrix4d world = node.worldTransform(new Matrix4d());
            IntBuffer indices = geometry.indices();
            IntFunction<Vector3d> corner = i -> world.transformPosition(vector(geometry.positions(), indices.get(i)))
                    .add(0, 0, 0);
            for (int i = 0; geometry.primitive() == Geometry.Primitive.LINES && i < indices.limit(); i += 2) {
                length += corner.apply(i).distance(corner.apply(i + 1));
            }
            for (int i = 0; geometry.primitive() == Geometry.Primitive.TRIANGLES && i < indices.limit(); i += 3) {
                List<Vector3d> corners = List.of(corner.apply(i), corner.apply(i + 1), corner.apply(i + 2));
                Vector3d normal = new Vector3d(corners.get(1))
                        .sub(corners.get(0))
                        .cross(new Vector3d(corners.get(2)).sub(corners.get(0)));
                area += normal.length() / 2;
                volume += normal.dot(corners.get(0)) / 6;
                boolean isAskew = false;
                for (int k = 0; k < 3; k++) {
                    sides.merge(List.of(corners.get(k), corners.get((k + 1) % 3)), 1, Integer::sum);
                    sides.merge(List.of(corners.get((k + 1) % 3), corners.get(k)), -1, Integer::sum);
                    isAskew |= geometry.normals().hasRemaining()
                            && world.transformDirection(vector(geometry.normals(), indices.get(i + k)))
                                            .angleCos(normal)
                                    < 0.7;
                }
                askew += isAskew ? normal.length() / 2 : 0;
            }
        }
        return new Measured(
                area,
                volume,
                length,
                (int) sides.values().stream().filter(count -> count > 0).count(),
                askew);
    }

    static Vector3d vector(FloatBuffer values, int index) {
        return new Vector3d(values.get(3 * index), values.get(3 * index + 1), values.get(3 * index + 2));
    }

    /** Returns a node's size along the file's axes, of which Z is up. */
    static Vector3d size(SceneNode node) {
        Vector3d size = node.bounds().size(new Vector3d());
        return size.set(size.x, size.z, size.y);
    }

    /** Returns the least corner of a node's bounds on the file's axes. */
    static Vector3d corner(SceneNode node) {
        Bounds3 bounds = node.bounds();
        return new Vector3d(bounds.minX(), -bounds.maxZ(), bounds.minY());
    }
}
