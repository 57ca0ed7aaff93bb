package dev.vitrine.graph.internal.measure;

/** A run of indirect commands that draw triangles. Each begins with its count of vertices and of instances. */
public record IndirectDraws(long buffer, long offset, int count, int stride, boolean strip) {
    public static long triangles(int vertices, int instances, boolean strip) {
        long corners = Integer.toUnsignedLong(vertices);
        return (strip ? Math.max(0, corners - 2) : corners / 3) * Integer.toUnsignedLong(instances);
    }

    int bytes() {
        return Math.multiplyExact(count, stride);
    }
}
