package dev.vitrine.render.internal.detail;

import static org.lwjgl.system.MemoryUtil.memAllocFloat;
import static org.lwjgl.system.MemoryUtil.memAllocInt;
import static org.lwjgl.system.MemoryUtil.memFree;
import static org.lwjgl.util.meshoptimizer.MeshOptimizer.meshopt_SimplifyErrorAbsolute;
import static org.lwjgl.util.meshoptimizer.MeshOptimizer.meshopt_SimplifyLockBorder;
import static org.lwjgl.util.meshoptimizer.MeshOptimizer.meshopt_SimplifySparse;
import static org.lwjgl.util.meshoptimizer.MeshOptimizer.meshopt_optimizeVertexCache;
import static org.lwjgl.util.meshoptimizer.MeshOptimizer.meshopt_simplifyWithAttributes;

import dev.vitrine.scene.Geometry;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lwjgl.BufferUtils;

/** One geometry's vertices in native memory, for meshoptimizer to work on parts of it. */
final class Simplifier implements AutoCloseable {
    /**
     * How much a change of an attribute counts. The error is that change, times the size of the patch that it covers,
     * times this weight; so what shading would show is kept, as well as the shape.
     */
    private static final float NORMAL_WEIGHT = 0.3f;

    /** A small mesh has no fine relief to lose, so its outline counts for more. */
    private static final float SMALL_MESH_NORMAL_WEIGHT = 0.22f;

    private static final float COLOR_WEIGHT = 8;
    private static final float UV_WEIGHT = 8;

    private final int vertexCount;
    private final int width;
    private final FloatBuffer positions;
    private final FloatBuffer attributes;
    private final FloatBuffer weights;
    private final FloatBuffer error = BufferUtils.createFloatBuffer(1);

    /** The number of each vertex within the part being ordered, plus one. */
    private final int[] local;

    /** Some triangles, and how far they stray from the original. */
    static final class Part {
        final int[] indices;
        final float error;

        Part(int[] indices, float error) {
            this.indices = indices;
            this.error = error;
        }
    }

    Simplifier(Geometry geometry) {
        vertexCount = geometry.vertexCount();
        local = new int[vertexCount];
        List<FloatBuffer> sources = List.of(geometry.normals(), geometry.uvs(0), geometry.uvs(1), geometry.colors());
        boolean small = geometry.primitiveCount() <= Clustering.MOST_TRIANGLES;
        float[] importance = {small ? SMALL_MESH_NORMAL_WEIGHT : NORMAL_WEIGHT, UV_WEIGHT, UV_WEIGHT, COLOR_WEIGHT};
        width = sources.stream()
                .mapToInt(source -> source.limit() / vertexCount)
                .sum();
        weights = BufferUtils.createFloatBuffer(width);
        positions = memAllocFloat(vertexCount * 3).put(geometry.positions()).flip();
        attributes = memAllocFloat(Math.max(1, Math.multiplyExact(vertexCount, width)));
        for (int i = 0; i < sources.size(); i++) {
            FloatBuffer source = sources.get(i);
            int each = source.limit() / vertexCount;
            for (int k = 0; k < source.limit(); k++) {
                float value = source.get(k);
                attributes.put(k / each * width + weights.position() + k % each, Float.isFinite(value) ? value : 0);
            }
            for (int k = 0; k < each; k++) {
                weights.put(importance[i]);
            }
        }
        weights.flip();
    }

    /** Returns whether a geometry's positions are all numbers, which meshoptimizer takes for granted. */
    static boolean accepts(Geometry geometry) {
        FloatBuffer positions = geometry.positions();
        return IntStream.range(0, positions.limit()).allMatch(i -> Math.abs(positions.get(i)) < 0x1p60f);
    }

    /** Returns about this share of the triangles, in cache order. Open borders stay, so that neighbours still meet. */
    Part simplify(Part part, double share) {
        IntBuffer from = memAllocInt(part.indices.length).put(part.indices).flip();
        IntBuffer to = memAllocInt(part.indices.length);
        try {
            int count = (int) meshopt_simplifyWithAttributes(
                    to,
                    from,
                    positions,
                    vertexCount,
                    3L * Float.BYTES,
                    attributes,
                    (long) width * Float.BYTES,
                    weights,
                    null,
                    Math.round(part.indices.length * share / 3) * 3,
                    0x1p60f,
                    meshopt_SimplifyLockBorder | meshopt_SimplifySparse | meshopt_SimplifyErrorAbsolute,
                    error);
            if (count == 0) {
                return part;
            }
            int[] indices = new int[count];
            to.get(indices);
            // Errors of successive steps are independent, so they add as squares.
            return new Part(inCacheOrder(indices), (float) Math.hypot(part.error, error.get(0)));
        } finally {
            memFree(from);
            memFree(to);
        }
    }

    /** Orders triangles so that vertices are used again soon. It numbers them anew meanwhile, to cost by the part. */
    int[] inCacheOrder(int[] indices) {
        int[] global = new int[Math.min(indices.length, vertexCount)];
        int used = 0;
        IntBuffer buffer = memAllocInt(indices.length);
        try {
            for (int vertex : indices) {
                if (local[vertex] == 0) {
                    global[used++] = vertex;
                    local[vertex] = used;
                }
                buffer.put(local[vertex] - 1);
            }
            meshopt_optimizeVertexCache(buffer.flip(), buffer, used);
            int[] ordered = new int[indices.length];
            Arrays.setAll(ordered, i -> global[buffer.get(i)]);
            return ordered;
        } finally {
            memFree(buffer);
            for (int i = 0; i < used; i++) {
                local[global[i]] = 0;
            }
        }
    }

    @Override
    public void close() {
        memFree(positions);
        memFree(attributes);
    }
}
