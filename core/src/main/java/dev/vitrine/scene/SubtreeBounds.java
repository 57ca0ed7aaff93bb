package dev.vitrine.scene;

import dev.vitrine.scene.internal.BoundedContent;
import dev.vitrine.scene.internal.WorldLock;
import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Measures a subtree: transforms are collected under its lock; joints and vertices are visited outside it. */
@SuppressWarnings("try") // The resources are locks, which the blocks have no need to name.
final class SubtreeBounds {
    private SubtreeBounds() {}

    private record Visit(SceneNode node, Matrix4dc world, boolean admitted) {}

    /** Returns the box around a subtree, without what is isolated away. */
    static Bounds3 shown(SceneNode top) {
        return of(List.of(top), new BoundsSum(), true);
    }

    /** Returns the box around some subtrees, which may lie within each other. */
    static Bounds3 of(List<SceneNode> tops, BoundsSum sum) {
        return of(tops, sum, false);
    }

    private static Bounds3 of(List<SceneNode> tops, BoundsSum sum, boolean isolates) {
        var work = new ArrayList<Runnable>();
        var transforms = new WorldTransforms();
        Set<SceneNode> all = new HashSet<>(tops);
        for (SceneNode top : tops) {
            try (WorldLock held = top.lock()) {
                var open = new ArrayDeque<Visit>();
                World world = top.world;
                open.push(new Visit(
                        top,
                        transforms.of(top),
                        !isolates || world == null || !world.selection().isIsolatedAway(top)));
                while (!open.isEmpty()) {
                    Visit visit = open.pop();
                    if (!visit.node.visible) {
                        continue;
                    }
                    if (visit.admitted) {
                        collect(visit, sum, transforms, work);
                    }
                    NodeList children = visit.node.extras.children;
                    for (int i = 0; i < children.end(); i++) {
                        SceneNode child = children.at(i);
                        if (child != null && (all.size() == 1 || !all.contains(child))) {
                            Matrix4d local = child.transform(new Matrix4d());
                            open.push(
                                    new Visit(child, visit.world.mul(local, local), visit.admitted || child.isolated));
                        }
                    }
                }
            }
        }
        work.forEach(Runnable::run);
        return sum.result();
    }

    private static void collect(Visit visit, BoundsSum sum, WorldTransforms transforms, List<Runnable> work) {
        Geometry geometry = visit.node.geometry;
        float[] weights = visit.node.morphWeights();
        JointSkin skin = visit.node.extras.skin;
        BoundedContent content = visit.node.extras.content;
        if ((geometry == null && content == null) || !sum.admits(visit.node, visit.world)) {
            return;
        }
        work.add(() -> {
            sum.node = visit.node;
            if (content != null) {
                sum.add(content.bounds(visit.world));
            }
            if (geometry != null && skin != null && geometry.influences() > 0) {
                sum.addSkinned(geometry, morphed(geometry, weights), jointMatrices(skin, transforms));
            } else if (geometry != null && weights.length > 0) {
                sum.add(morphed(geometry, weights), visit.world);
            } else if (geometry != null) {
                sum.add(geometry, visit.world);
            }
        });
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

    private static Matrix4dc[] jointMatrices(JointSkin skin, WorldTransforms transforms) {
        var matrices = new Matrix4dc[skin.joints().size()];
        Arrays.setAll(matrices, i -> transforms
                .of(skin.joints().get(i))
                .mul(skin.inverseBindMatrices().get(i), new Matrix4d()));
        return matrices;
    }
}
