package dev.vitrine.render.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.Shader;
import dev.vitrine.render.internal.mirror.ObjectTable;
import dev.vitrine.scene.BrepEdge;
import dev.vitrine.scene.Geometry;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;

/**
 * Draws the real edges of CAD solids in one call. It keeps the buffers of aids/edges.vert: the segments of each geometry's edges, and for each object the runs of them that it shows.
 * They are made anew when objects come or go, and not when they move.
 */
public final class BrepEdgeList {
    /** An instance of the draw has this many. */
    private static final int RUN_SEGMENTS = 16;

    /** What every device can bind. */
    private static final int MOST_BYTES = 128 << 20;

    private static final int RUN_FLOATS = RUN_SEGMENTS * 6;

    private static final Shader VERTEX_SHADER = BuiltIn.shader("aids/edges.vert");

    private final GraphicsPipeline pipeline;
    private final DrawNode root = DrawNode.group().optional();
    private final Map<Geometry, float[]> segments = new WeakHashMap<>();
    private List<GpuBuffer> buffers = List.of();

    public BrepEdgeList(Shader fragment) {
        pipeline =
                GraphicsPipeline.of(VERTEX_SHADER, fragment).depthWrite(false).blend(BlendRule.PREMULTIPLIED);
    }

    public DrawNode root() {
        return root;
    }

    /** Draws nothing until the next update. */
    public void clear() {
        root.setChildren(List.of());
        buffers.forEach(GpuBuffer::release);
        buffers = List.of();
    }

    public void update(ObjectTable objects) {
        Map<Geometry, Integer> firstRuns = new LinkedHashMap<>();
        int[] distinctRuns = {0};
        IntStream.Builder runs = IntStream.builder();
        objects.forEachWithBrepEdges((geometry, slot) -> {
            int count = segments.computeIfAbsent(geometry, BrepEdgeList::segmentsOf).length / RUN_FLOATS;
            int first = firstRuns.computeIfAbsent(geometry, any -> (distinctRuns[0] += count) - count);
            IntStream.range(first, first + count).forEach(run -> runs.add(slot).add(run));
        });
        int[] pairs = runs.build().toArray();
        long bytes = (long) distinctRuns[0] * RUN_FLOATS * Float.BYTES;
        if (Math.max(bytes, (long) pairs.length * Integer.BYTES) > MOST_BYTES) {
            throw new GpuException(
                    GpuException.Reason.UNSUPPORTED,
                    "The world has too many edges to draw (" + (long) pairs.length / 2 * RUN_SEGMENTS
                            + " segments); turn the edges off, or hide some parts.");
        }
        clear();
        if (pairs.length > 0) {
            GpuBuffer ends = GpuBuffer.allocate("edge segments", (int) bytes);
            firstRuns.forEach((geometry, first) ->
                    ends.write(first * RUN_FLOATS * Float.BYTES, requireNonNull(segments.get(geometry))));
            buffers = List.of(ends, GpuBuffer.ofInts("edge runs", pairs));
            DrawNode lines = DrawNode.draw(RUN_SEGMENTS * 6)
                    .pipeline(pipeline)
                    .bind("Segments", ends)
                    .bind("Runs", buffers.get(1))
                    .bind("Objects", objects.buffer())
                    .instances(pairs.length / 2);
            if (objects.appearances().isUsed()) {
                AppearanceShaders.applyTo(lines.optional()
                        .bind("Appearances", objects.appearances().buffer()));
            }
            root.add(lines);
        }
    }

    /** Returns both ends of each segment, and zeros up to a whole number of runs. */
    private static float[] segmentsOf(Geometry geometry) {
        List<IntBuffer> paths = geometry.edges().stream()
                .filter(edge -> !edge.isTangent())
                .map(BrepEdge::vertices)
                .toList();
        int count = paths.stream().mapToInt(path -> path.limit() - 1).sum();
        float[] ends = new float[(count + RUN_SEGMENTS - 1) / RUN_SEGMENTS * RUN_FLOATS];
        FloatBuffer positions = geometry.positions();
        int at = 0;
        for (IntBuffer path : paths) {
            for (int i = 1; i < path.limit(); i++, at += 6) {
                positions.get(path.get(i - 1) * 3, ends, at, 3);
                positions.get(path.get(i) * 3, ends, at + 3, 3);
            }
        }
        return ends;
    }
}
