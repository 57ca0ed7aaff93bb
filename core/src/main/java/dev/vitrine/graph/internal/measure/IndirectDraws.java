package dev.vitrine.graph.internal.measure;

import dev.vitrine.graph.internal.model.Resource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run of indirect commands that draw triangles. Each begins with its count of vertices and of instances.
 *
 * @param source the graph's buffer that holds them, if it is one
 */
public record IndirectDraws(long buffer, @Nullable Resource source, long offset, int count, int stride, boolean strip) {
    public static long triangles(int vertices, int instances, boolean strip) {
        long corners = Integer.toUnsignedLong(vertices);
        return (strip ? Math.max(0, corners - 2) : corners / 3) * Integer.toUnsignedLong(instances);
    }

    /** Adds it to a list, as a part of the last run if it continues that. */
    public void appendTo(List<IndirectDraws> runs) {
        IndirectDraws last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (last != null
                && equals(new IndirectDraws(
                        last.buffer,
                        last.source,
                        last.offset + (long) last.count * last.stride,
                        count,
                        last.stride,
                        last.strip))) {
            runs.set(
                    runs.size() - 1, new IndirectDraws(buffer, source, last.offset, last.count + count, stride, strip));
        } else {
            runs.add(this);
        }
    }

    int bytes() {
        return Math.multiplyExact(count, stride);
    }
}
