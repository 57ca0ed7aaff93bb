package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** The world transforms of many nodes, for one measurement. Each ancestor's is worked out once. */
final class WorldTransforms {
    private final Map<SceneNode, Matrix4dc> known = new HashMap<>();

    Matrix4dc of(SceneNode node) {
        var unknown = new ArrayDeque<SceneNode>();
        SceneNode at = node;
        for (; at != null && !known.containsKey(at); at = at.parent()) {
            unknown.push(at);
        }
        Matrix4dc world = at == null ? new Matrix4d() : requireNonNull(known.get(at));
        for (SceneNode below : unknown) {
            Matrix4d local = below.transform(new Matrix4d());
            world = world.mul(local, local);
            known.put(below, world);
        }
        return world;
    }
}
