package dev.vitrine.asset.internal.write;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.JointSkin;
import dev.vitrine.scene.MorphTarget;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** A mesh's vertices with its morph targets, its skin and a transform applied. Normals and tangents are of length 1. */
final class PosedMesh {
    final double[] positions;
    final float[] normals;
    final float[] tangents;

    private final ShownMesh mesh;
    private final float[] morphWeights;
    private final Matrix4d[] joints;
    private final boolean mirrored;

    /** Poses it in the world's space. */
    PosedMesh(ShownMesh mesh) {
        this(mesh, mesh.world());
    }

    /** Poses it in the space that {@code fromNode} leads to from its node's. */
    PosedMesh(ShownMesh mesh, Matrix4dc fromNode) {
        this.mesh = mesh;
        Geometry geometry = mesh.geometry();
        morphWeights = mesh.node().morphWeights();
        joints = jointMatrices(fromNode);
        mirrored = fromNode.determinant3x3() < 0;
        positions = new double[geometry.vertexCount() * 3];
        normals = new float[geometry.normals().limit()];
        tangents = new float[normals.length == 0 ? 0 : geometry.tangents().limit()];
        pose(fromNode);
    }

    private Matrix4d[] jointMatrices(Matrix4dc fromNode) {
        JointSkin skin = mesh.node().skin();
        if (skin == null || mesh.geometry().influences() == 0) {
            return new Matrix4d[0];
        }
        Matrix4d fromWorld = fromNode.mul(mesh.world().invert(new Matrix4d()), new Matrix4d());
        var matrices = new Matrix4d[fromWorld.isFinite() ? skin.joints().size() : 0];
        Arrays.setAll(matrices, i -> new Matrix4d(fromWorld)
                .mul(skin.joints().get(i).worldTransform(new Matrix4d()))
                .mul(skin.inverseBindMatrices().get(i)));
        return matrices;
    }

    private void pose(Matrix4dc fromNode) {
        Geometry geometry = mesh.geometry();
        FloatBuffer points = morphed(geometry.positions(), 3, MorphTarget::positions);
        FloatBuffer ups = morphed(geometry.normals(), 3, MorphTarget::normals);
        FloatBuffer alongs = morphed(geometry.tangents(), 4, MorphTarget::tangents);
        var matrix = new Matrix4d(fromNode);
        Matrix3d normalMatrix = matrix.normal(new Matrix3d());
        var vector = new Vector3d();
        for (int i = 0; i < geometry.vertexCount(); i++) {
            if (joints.length > 0) {
                blend(i, matrix).normal(normalMatrix);
            }
            matrix.transformPosition(read(points, i * 3, vector));
            positions[i * 3] = vector.x;
            positions[i * 3 + 1] = vector.y;
            positions[i * 3 + 2] = vector.z;
            if (normals.length > 0) {
                storeUnit(normalMatrix.transform(read(ups, i * 3, vector)), normals, i * 3);
            }
            if (tangents.length > 0) {
                storeUnit(matrix.transformDirection(read(alongs, i * 4, vector)), tangents, i * 4);
                tangents[i * 4 + 3] = (alongs.get(i * 4 + 3) < 0) == mirrored ? 1 : -1;
            }
        }
    }

    private FloatBuffer morphed(FloatBuffer values, int stride, Function<MorphTarget, FloatBuffer> attribute) {
        List<MorphTarget> targets = mesh.geometry().morphTargets();
        int count = values.limit() == 0 ? 0 : Math.min(morphWeights.length, targets.size());
        FloatBuffer sum = count == 0
                ? values
                : FloatBuffer.allocate(values.limit()).put(values).flip();
        for (int target = 0; target < count; target++) {
            FloatBuffer offsets = attribute.apply(targets.get(target));
            for (int i = 0; i < offsets.limit(); i++) {
                int place = i / 3 * stride + i % 3;
                sum.put(place, sum.get(place) + morphWeights[target] * offsets.get(i));
            }
        }
        return sum;
    }

    private Matrix4d blend(int vertex, Matrix4d dest) {
        int influences = mesh.geometry().influences();
        IntBuffer indices = mesh.geometry().joints();
        FloatBuffer weights = mesh.geometry().weights();
        dest.zero();
        for (int i = vertex * influences; i < (vertex + 1) * influences; i++) {
            dest.fma4x3(joints[Math.min(indices.get(i), joints.length - 1)], weights.get(i));
        }
        return dest.m33(1);
    }

    private static Vector3d read(FloatBuffer values, int place, Vector3d dest) {
        return dest.set(values.get(place), values.get(place + 1), values.get(place + 2));
    }

    private static void storeUnit(Vector3d direction, float[] dest, int place) {
        if (!direction.normalize().isFinite()) {
            direction.set(0, 1, 0);
        }
        dest[place] = (float) direction.x;
        dest[place + 1] = (float) direction.y;
        dest[place + 2] = (float) direction.z;
    }

    Vector3d position(int vertex, Vector3d dest) {
        return dest.set(positions[vertex * 3], positions[vertex * 3 + 1], positions[vertex * 3 + 2]);
    }

    /** Returns the indices. Where the transform mirrors, triangles are reversed, so that they still face outwards. */
    static int[] indices(Geometry geometry, Matrix4dc transform) {
        int[] indices = new int[geometry.indices().limit()];
        geometry.indices().get(indices);
        if (transform.determinant3x3() < 0 && geometry.primitive() == Geometry.Primitive.TRIANGLES) {
            for (int i = 0; i < indices.length; i += 3) {
                int second = indices[i + 1];
                indices[i + 1] = indices[i + 2];
                indices[i + 2] = second;
            }
        }
        return indices;
    }
}
