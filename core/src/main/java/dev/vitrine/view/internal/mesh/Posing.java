package dev.vitrine.view.internal.mesh;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.internal.Pose;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/** Morphs and skins positions as world/skin.comp does. */
public final class Posing {
    private Posing() {}

    public static FloatBuffer positions(Geometry geometry, Pose pose) {
        float[] moved = new float[geometry.vertexCount() * 3];
        geometry.positions().get(moved);
        for (int target = 0; target < pose.weights.length; target++) {
            FloatBuffer offsets = geometry.morphTargets().get(target).positions();
            for (int i = 0; pose.weights[target] != 0 && i < offsets.limit(); i++) {
                moved[i] += pose.weights[target] * offsets.get(i);
            }
        }
        if (pose.rows.length > 0 && geometry.influences() > 0) {
            skin(geometry, pose.rows, moved);
        }
        return FloatBuffer.wrap(moved).asReadOnlyBuffer();
    }

    private static void skin(Geometry geometry, float[] rows, float[] positions) {
        IntBuffer joints = geometry.joints();
        FloatBuffer weights = geometry.weights();
        int influences = geometry.influences();
        for (int at = 0; at < positions.length; at += 3) {
            float x = positions[at];
            float y = positions[at + 1];
            float z = positions[at + 2];
            Arrays.fill(positions, at, at + 3, 0);
            for (int i = at / 3 * influences; i < (at / 3 + 1) * influences; i++) {
                int row = Math.min(joints.get(i) * 12, rows.length - 12);
                for (int axis = 0; axis < 3; axis++, row += 4) {
                    positions[at + axis] +=
                            weights.get(i) * (rows[row] * x + rows[row + 1] * y + rows[row + 2] * z + rows[row + 3]);
                }
            }
        }
    }
}
