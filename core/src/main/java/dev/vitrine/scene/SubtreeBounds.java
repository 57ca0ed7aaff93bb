package dev.vitrine.scene;

import static dev.vitrine.scene.internal.SceneLock.LOCK;

import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Measures a subtree: transforms are collected under the scene lock, vertices are visited outside it. */
final class SubtreeBounds {
    private SubtreeBounds() {}

    private record Visit(SceneNode node, Matrix4dc world) {}

    static Bounds3 of(SceneNode top) {
        var sum = new BoundsSum();
        var work = new ArrayList<Runnable>();
        var open = new ArrayDeque<Visit>();
        synchronized (LOCK) {
            open.push(new Visit(top, top.worldTransform(new Matrix4d())));
            while (!open.isEmpty()) {
                Visit visit = open.pop();
                if (!visit.node.visible) {
                    continue;
                }
                Geometry geometry = visit.node.geometry;
                float[] weights = visit.node.morphWeights();
                if (geometry != null && visit.node.extras.skin != null && geometry.influences() > 0) {
                    Matrix4dc[] joints = jointMatrices(visit.node.extras.skin);
                    work.add(() -> sum.addSkinned(geometry, morphed(geometry, weights), joints));
                } else if (geometry != null && weights.length > 0) {
                    work.add(() -> sum.add(morphed(geometry, weights), visit.world));
                } else if (geometry != null) {
                    work.add(() -> sum.add(geometry, visit.world));
                }
                for (SceneNode child : visit.node.extras.children) {
                    Matrix4d local = child.transform(new Matrix4d());
                    open.push(new Visit(child, visit.world.mul(local, local)));
                }
            }
        }
        work.forEach(Runnable::run);
        return sum.result();
    }

    private static FloatBuffer morphed(Geometry geometry, float[] weights) {
        FloatBuffer positions = FloatBuffer.allocate(geometry.vertexCount() * 3)
                .put(geometry.positions())
                .flip();
        for (int target = 0;
                target < Math.min(weights.length, geometry.morphTargets().size());
                target++) {
            FloatBuffer offsets = geometry.morphTargets().get(target).positions();
            for (int i = 0; i < offsets.limit(); i++) {
                positions.put(i, positions.get(i) + weights[target] * offsets.get(i));
            }
        }
        return positions;
    }

    private static Matrix4dc[] jointMatrices(JointSkin skin) {
        var matrices = new Matrix4dc[skin.joints().size()];
        Arrays.setAll(matrices, i -> skin.joints()
                .get(i)
                .worldTransform(new Matrix4d())
                .mul(skin.inverseBindMatrices().get(i)));
        return matrices;
    }
}
