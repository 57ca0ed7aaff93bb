package dev.vitrine.scene;

import static dev.vitrine.scene.internal.SceneLock.LOCK;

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
                if (geometry != null && visit.node.skin != null && geometry.influences() > 0) {
                    Matrix4dc[] joints = jointMatrices(visit.node.skin);
                    work.add(() -> sum.addSkinned(geometry, joints));
                } else if (geometry != null) {
                    work.add(() -> sum.add(geometry, visit.world));
                }
                for (SceneNode child : visit.node.children) {
                    Matrix4d local = child.transform(new Matrix4d());
                    open.push(new Visit(child, visit.world.mul(local, local)));
                }
            }
        }
        work.forEach(Runnable::run);
        return sum.result();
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
