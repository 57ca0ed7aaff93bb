package dev.vitrine.asset.internal.assimp.fbx;

import dev.vitrine.asset.internal.assimp.source.Pivots;
import dev.vitrine.asset.internal.assimp.source.SourceNode;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Works out a node's transforms in doubles. With pivots folded into their nodes, as joints need them to be, Assimp hands
 * a geometric transform on to the children, and turns the wrong way for a post-rotation.
 */
final class FbxTransforms {
    /** The axes in the order in which they turn, by the value of {@code RotationOrder}. */
    private static final List<String> ORDERS = List.of("XYZ", "XZY", "YZX", "YXZ", "ZXY", "ZYX");

    private FbxTransforms() {}

    static void read(FbxProperties properties, SourceNode node) {
        int order = (int) properties.number("RotationOrder", 0);
        Quaterniond post = euler(properties.vector("PostRotation", 0), 0);
        Quaterniond rotation = euler(properties.vector("PreRotation", 0), 0)
                .mul(euler(properties.vector("Lcl Rotation", 0), order >= 0 && order < ORDERS.size() ? order : 0))
                .mul(post.conjugate(new Quaterniond()));
        Vector3d scale = properties.vector("Lcl Scaling", 1);
        var pivots = new Pivots(
                properties.vector("RotationOffset", 0),
                properties.vector("RotationPivot", 0),
                properties.vector("ScalingOffset", 0),
                properties.vector("ScalingPivot", 0),
                post);
        Matrix4d transform = new Matrix4d()
                .translationRotateScale(
                        properties.vector("Lcl Translation", 0).add(pivots.shift(rotation, scale)), rotation, scale);
        Matrix4d geometric = new Matrix4d()
                .translationRotateScale(
                        properties.vector("GeometricTranslation", 0),
                        euler(properties.vector("GeometricRotation", 0), 0),
                        properties.vector("GeometricScaling", 1));
        if (transform.isFinite() && geometric.isFinite()) {
            node.transform = transform;
            node.geometric = geometric.equals(new Matrix4d(), 0) ? null : geometric;
            boolean plain = post.w == 1
                    && Stream.of(
                                    pivots.rotationOffset(),
                                    pivots.rotationPivot(),
                                    pivots.scalingOffset(),
                                    pivots.scalingPivot())
                            .allMatch(point -> point.lengthSquared() == 0);
            node.pivots = plain ? null : pivots;
        }
    }

    private static Quaterniond euler(Vector3dc degrees, int order) {
        var rotation = new Quaterniond();
        for (int i = 2; i >= 0; i--) {
            int axis = ORDERS.get(order).charAt(i) - 'X';
            rotation.rotateAxis(Math.toRadians(degrees.get(axis)), new Vector3d().setComponent(axis, 1));
        }
        return rotation;
    }
}
