package dev.vitrine.view.internal.mesh;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.JointSkin;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.internal.Pose;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A node's triangles as they are now, whatever any frame shows.
 *
 * @param pose its joints and morph weights, or {@code null} if it has none
 */
record PlacedMesh(
        Geometry geometry, Matrix4dc transform, @Nullable Pose pose) {
    static PlacedMesh of(SceneNode node, Geometry geometry) {
        Matrix4d transform = node.worldTransform(new Matrix4d());
        JointSkin skin = geometry.influences() == 0 ? null : node.skin();
        if (skin == null && geometry.morphTargets().isEmpty()) {
            return new PlacedMesh(geometry, transform, null);
        }
        var pose = new Pose(
                skin == null ? 0 : skin.joints().size(), geometry.morphTargets().size());
        float[] weights = node.morphWeights();
        System.arraycopy(weights, 0, pose.weights, 0, Math.min(weights.length, pose.weights.length));
        Matrix4d toNode = transform.invertAffine(new Matrix4d());
        for (int joint = 0; skin != null && joint < skin.joints().size(); joint++) {
            Matrix4d matrix = skin.joints().get(joint).worldTransform(new Matrix4d());
            toNode.mul(matrix, matrix).mul(skin.inverseBindMatrices().get(joint));
            for (int element = 0; element < 12; element++) {
                pose.rows[joint * 12 + element] = (float) matrix.get(element % 4, element / 4);
            }
        }
        return new PlacedMesh(geometry, transform, pose);
    }

    /** Returns the area in the world's space, without triangles that are not finite. */
    double area() {
        double[] positions = new double[geometry.vertexCount() * 3];
        place(transform.getTranslation(new Vector3d()), positions, 0);
        IntBuffer indices = geometry.indices();
        var a = new Vector3d();
        var b = new Vector3d();
        var c = new Vector3d();
        double sum = 0;
        while (indices.hasRemaining()) {
            load(positions, indices.get(), a);
            load(positions, indices.get(), b).sub(a);
            double doubled = b.cross(load(positions, indices.get(), c).sub(a)).length();
            sum += Double.isFinite(doubled) ? doubled : 0;
        }
        return sum / 2;
    }

    private static Vector3d load(double[] positions, int vertex, Vector3d dest) {
        return dest.set(positions[vertex * 3], positions[vertex * 3 + 1], positions[vertex * 3 + 2]);
    }

    /** Returns one mesh of several, at the world's scale. Mirrored triangles are turned, as they are when drawn. */
    static WeldedMesh merge(List<PlacedMesh> meshes) {
        double[] positions = new double
                [meshes.stream()
                        .mapToInt(mesh -> mesh.geometry.vertexCount() * 3)
                        .sum()];
        int[] indices = new int
                [meshes.stream()
                        .mapToInt(mesh -> mesh.geometry.primitiveCount() * 3)
                        .sum()];
        Vector3d origin = meshes.get(0).transform.getTranslation(new Vector3d());
        int firstVertex = 0;
        int at = 0;
        for (PlacedMesh mesh : meshes) {
            mesh.place(origin, positions, firstVertex * 3);
            IntBuffer own = mesh.geometry.indices();
            boolean mirrored = mesh.transform.determinant3x3() < 0;
            for (int i = 0; i < own.limit(); i++) {
                indices[at++] = firstVertex + own.get(mirrored ? own.limit() - 1 - i : i);
            }
            firstVertex += mesh.geometry.vertexCount();
        }
        return new WeldedMesh(positions, indices);
    }

    private void place(Vector3dc origin, double[] dest, int start) {
        FloatBuffer positions = pose == null ? geometry.positions() : Posing.positions(geometry, pose);
        Vector3d shift = transform.getTranslation(new Vector3d()).sub(origin);
        var point = new Vector3d();
        for (int at = start; positions.hasRemaining(); at += 3) {
            transform
                    .transformDirection(point.set(positions.get(), positions.get(), positions.get()))
                    .add(shift);
            dest[at] = point.x;
            dest[at + 1] = point.y;
            dest[at + 2] = point.z;
        }
    }
}
