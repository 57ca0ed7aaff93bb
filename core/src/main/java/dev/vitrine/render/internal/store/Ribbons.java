package dev.vitrine.render.internal.store;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MorphTarget;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Turns lines into flat triangles that vertex.glsl widens on screen, as not every device draws wide lines. An end has
 * two corners and a tip. Each has the direction away from the other end as its tangent, whose W is the side of a
 * corner, or a half for a tip.
 */
public final class Ribbons {
    private static final int VERTICES = 6;
    private static final float[] SIDES = {1, -1, 0.5f};
    private static final int[] TRIANGLES = {0, 2, 1, 3, 5, 4, 0, 1, 3, 3, 4, 0};

    private Ribbons() {}

    static Geometry of(Geometry lines) {
        IntBuffer ends = lines.indices();
        int[] sources = new int[Math.multiplyExact(lines.primitiveCount(), VERTICES)];
        Arrays.setAll(sources, i -> ends.get(i / SIDES.length));
        float[] positions = gather(lines.positions(), lines, sources);
        float[] tangents = new float[sources.length * 4];
        for (int i = 0; i < sources.length; i++) {
            int other = i % VERTICES < SIDES.length ? i + SIDES.length : i - SIDES.length;
            for (int axis = 0; axis < 3; axis++) {
                tangents[i * 4 + axis] = positions[i * 3 + axis] - positions[other * 3 + axis];
            }
            tangents[i * 4 + 3] = SIDES[i % SIDES.length];
        }
        int[] indices = new int[lines.primitiveCount() * TRIANGLES.length];
        Arrays.setAll(indices, i -> i / TRIANGLES.length * VERTICES + TRIANGLES[i % TRIANGLES.length]);
        Geometry.Builder builder = Geometry.builder(Geometry.Primitive.TRIANGLES, positions)
                .tangents(tangents)
                .indices(indices);
        carry(lines.normals(), lines, sources, builder::normals);
        carry(lines.uvs(0), lines, sources, values -> builder.uvs(0, values));
        carry(lines.uvs(1), lines, sources, values -> builder.uvs(1, values));
        carry(lines.colors(), lines, sources, builder::colors);
        int each = lines.influences();
        int[] joints = new int[sources.length * each];
        IntBuffer ownJoints = lines.joints();
        Arrays.setAll(joints, i -> ownJoints.get(sources[i / each] * each + i % each));
        carry(lines.weights(), lines, sources, values -> builder.joints(joints, values));
        for (MorphTarget target : lines.morphTargets()) {
            builder.morphTarget(gather(target.positions(), lines, sources), new float[0], new float[0]);
        }
        return builder.build();
    }

    private static void carry(FloatBuffer values, Geometry lines, int[] sources, Consumer<float[]> setter) {
        if (values.hasRemaining()) {
            setter.accept(gather(values, lines, sources));
        }
    }

    private static float[] gather(FloatBuffer values, Geometry lines, int[] sources) {
        int each = values.limit() / lines.vertexCount();
        float[] gathered = new float[sources.length * each];
        for (int i = 0; i < sources.length; i++) {
            values.get(sources[i] * each, gathered, i * each, each);
        }
        return gathered;
    }
}
