package dev.vitrine.render.internal.store;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.scene.Geometry;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A geometry's joints and weights for skin.comp, and for each joint the box around the vertices that it moves. */
public final class StoredSkin {
    private final GpuBuffer influences;

    /** Three minima and three maxima for each joint. */
    private final float[] boxes;

    StoredSkin(Geometry geometry) {
        IntBuffer joints = geometry.joints();
        FloatBuffer weights = geometry.weights();
        FloatBuffer positions = geometry.positions();
        int[] pairs = new int[Math.max(1, joints.remaining()) * 2];
        boxes = new float
                [(IntStream.range(0, joints.remaining()).map(joints::get).max().orElse(0) + 1) * 6];
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = i % 6 < 3 ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY;
        }
        for (int i = 0; i < joints.remaining(); i++) {
            pairs[2 * i] = joints.get(i);
            pairs[2 * i + 1] = Float.floatToRawIntBits(weights.get(i));
            for (int axis = 0; axis < 3 && weights.get(i) > 0; axis++) {
                int low = joints.get(i) * 6 + axis;
                float value = positions.get(i / geometry.influences() * 3 + axis);
                boxes[low] = Math.min(boxes[low], value);
                boxes[low + 3] = Math.max(boxes[low + 3], value);
            }
        }
        influences = GpuBuffer.ofInts("influences", pairs);
    }

    public GpuBuffer influences() {
        return influences;
    }

    /** Stores minima and maxima that hold every posed vertex: each is a mean of points within the joints' boxes, widened by how far morphs reach. */
    public void enclose(float[] jointRows, float[] reach, float[] dest) {
        Arrays.fill(dest, 0, 3, Float.POSITIVE_INFINITY);
        Arrays.fill(dest, 3, 6, Float.NEGATIVE_INFINITY);
        for (int joint = 0; joint < Math.min(boxes.length / 6, jointRows.length / 12); joint++) {
            for (int axis = 0; axis < 3 && boxes[joint * 6] <= boxes[joint * 6 + 3]; axis++) {
                int row = joint * 12 + axis * 4;
                float low = jointRows[row + 3];
                float high = low;
                for (int k = 0; k < 3; k++) {
                    float a = jointRows[row + k] * (boxes[joint * 6 + k] + reach[k]);
                    float b = jointRows[row + k] * (boxes[joint * 6 + k + 3] + reach[k + 3]);
                    low += Math.min(a, b);
                    high += Math.max(a, b);
                }
                dest[axis] = Math.min(dest[axis], low);
                dest[axis + 3] = Math.max(dest[axis + 3], high);
            }
        }
    }
}
