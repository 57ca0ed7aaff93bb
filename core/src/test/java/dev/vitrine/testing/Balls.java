package dev.vitrine.testing;

import dev.vitrine.scene.Geometry;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/** A unit sphere of any fineness, with no seam. */
public final class Balls {
    private Balls() {}

    /** Returns one of {@code 4 * rings * (rings - 1)} triangles. */
    public static Geometry of(int rings) {
        int around = 2 * rings;
        FloatBuffer points =
                FloatBuffer.allocate(3 * (around * (rings - 1) + 2)).put(new float[] {0, 1, 0, 0, -1, 0});
        IntBuffer indices = IntBuffer.allocate(6 * around * (rings - 1));
        for (int ring = 1; ring < rings; ring++) {
            for (int i = 0; i < around; i++) {
                double down = Math.PI * ring / rings;
                double turn = 2 * Math.PI * i / around;
                points.put((float) (Math.sin(down) * Math.sin(turn)))
                        .put((float) Math.cos(down))
                        .put((float) (Math.sin(down) * Math.cos(turn)));
                int here = 2 + (ring - 1) * around + i;
                int right = 2 + (ring - 1) * around + (i + 1) % around;
                indices.put(here).put(right).put(ring == 1 ? 0 : right - around);
                indices.put(right).put(here).put(ring == rings - 1 ? 1 : here + around);
            }
        }
        return Geometry.builder(Geometry.Primitive.TRIANGLES, points.array())
                .normals(points.array())
                .indices(indices.array())
                .build();
    }
}
