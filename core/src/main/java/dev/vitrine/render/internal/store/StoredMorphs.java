package dev.vitrine.render.internal.store;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MorphTarget;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;

/** A geometry's morph targets for skin.comp, and how far each can move a vertex. */
public final class StoredMorphs {
    private final GpuBuffer offsets;
    private final int attributes;

    /** Three minima and three maxima for each target. */
    private final float[] ranges;

    StoredMorphs(Geometry geometry) {
        List<MorphTarget> targets = geometry.morphTargets();
        attributes = targets.stream()
                .mapToInt(target ->
                        target.tangents().hasRemaining() ? 3 : target.normals().hasRemaining() ? 2 : 1)
                .max()
                .orElse(1);
        int bytes = geometry.vertexCount() * 3 * Float.BYTES;
        offsets = GpuBuffer.allocate(
                "morph targets", Math.max(4, Math.multiplyExact(bytes, attributes * targets.size())));
        ranges = new float[targets.size() * 6];
        for (int i = 0; i < targets.size(); i++) {
            List<FloatBuffer> parts = List.of(
                    targets.get(i).positions(),
                    targets.get(i).normals(),
                    targets.get(i).tangents());
            for (int part = 0; part < attributes; part++) {
                float[] values = new float[parts.get(part).limit()];
                parts.get(part).get(0, values);
                offsets.write((i * attributes + part) * bytes, values);
            }
            FloatBuffer positions = parts.get(0);
            for (int k = 0; k < positions.limit(); k++) {
                int low = i * 6 + k % 3;
                ranges[low] = Math.min(ranges[low], positions.get(k));
                ranges[low + 3] = Math.max(ranges[low + 3], positions.get(k));
            }
        }
    }

    public GpuBuffer offsets() {
        return offsets;
    }

    /** Returns how many of position, normal and tangent the buffer holds for each target. */
    public int attributes() {
        return attributes;
    }

    /** Stores three minima and three maxima of what these weights add to any position. */
    public void reach(float[] weights, float[] dest) {
        Arrays.fill(dest, 0);
        for (int i = 0; i < weights.length * 3; i++) {
            float a = weights[i / 3] * ranges[i / 3 * 6 + i % 3];
            float b = weights[i / 3] * ranges[i / 3 * 6 + i % 3 + 3];
            dest[i % 3] += Math.min(a, b);
            dest[i % 3 + 3] += Math.max(a, b);
        }
    }
}
