package dev.vitrine.scene;

import dev.vitrine.scene.internal.WorldLock;
import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Measures a subtree: transforms are collected under its lock; joints and vertices are visited outside it. */
@SuppressWarnings("try") // The resources are locks, which the blocks have no need to name.
final class SubtreeBounds {
    private SubtreeBounds() {}

    private record Visit(SceneNode node, Matrix4dc world) {}

    static Bounds3 of(SceneNode top) {
        var sum = new BoundsSum();
        var work = new ArrayList<Runnable>();
        var open = new ArrayDeque<Visit>();
        try (WorldLock held = top.lock()) {
            open.push(new Visit(top, top.worldTransform(new Matrix4d())));
            while (!open.isEmpty()) {
                Visit visit = open.pop();
                if (!visit.node.visible) {
                    continue;
                }
                Geometry geometry = visit.node.geometry;
                float[] weights = visit.node.morphWeights();
                JointSkin skin = visit.node.extras.skin;
                if (visit.node.extras.content != null) {
                    sum.add(visit.node.extras.content.bounds(visit.world));
                }
                if (geometry != null && skin != null && geometry.influences() > 0) {
                    work.add(() -> sum.addSkinned(geometry, morphed(geometry, weights), jointMatrices(skin)));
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
