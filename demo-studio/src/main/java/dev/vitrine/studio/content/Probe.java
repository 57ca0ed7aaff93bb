package dev.vitrine.studio.content;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.SceneNode;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import org.joml.Intersectiond;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A ray, and the nearest triangle that it has met. */
final class Probe {
    private final Vector3dc origin;
    private final Vector3dc direction;
    private double distance = Double.POSITIVE_INFINITY;
    private boolean front;

    Probe(Vector3dc origin, Vector3dc direction) {
        this.origin = origin;
        this.direction = direction;
    }

    /** Tries every triangle below the node that has no skin. */
    static void cast(SceneNode root, List<Probe> probes) {
        Vector3d[] corners = {new Vector3d(), new Vector3d(), new Vector3d()};
        for (SceneNode node : root.subtree()) {
            Geometry geometry = node.geometry();
            if (geometry == null || geometry.primitive() != Geometry.Primitive.TRIANGLES || node.skin() != null) {
                continue;
            }
            Matrix4d toWorld = node.worldTransform(new Matrix4d());
            boolean mirrored = toWorld.determinant() < 0;
            FloatBuffer positions = geometry.positions();
            IntBuffer indices = geometry.indices();
            for (int triangle = 0; triangle < geometry.primitiveCount(); triangle++) {
                for (int i = 0; i < 3; i++) {
                    int at = 3 * indices.get(3 * triangle + i);
                    toWorld.transformPosition(
                            positions.get(at), positions.get(at + 1), positions.get(at + 2), corners[i]);
                }
                for (Probe probe : probes) {
                    probe.meet(corners[0], corners[mirrored ? 2 : 1], corners[mirrored ? 1 : 2]);
                }
            }
        }
    }

    private void meet(Vector3dc a, Vector3dc b, Vector3dc c) {
        double away = Intersectiond.intersectRayTriangle(origin, direction, a, b, c, 1e-30);
        if (away > 0 && away < distance) {
            distance = away;
            front = Intersectiond.testRayTriangleFront(origin, direction, a, b, c, 1e-30);
        }
    }

    boolean seesFrontBeyond(double least) {
        return front && distance > least;
    }
}
