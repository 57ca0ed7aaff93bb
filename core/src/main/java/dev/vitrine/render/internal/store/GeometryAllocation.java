package dev.vitrine.render.internal.store;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.render.internal.detail.MeshDetail;
import dev.vitrine.scene.Geometry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A geometry's place in a page, in one order and with one set of levels. It is filled a part at a time. */
public final class GeometryAllocation {
    private static final int PART = 8192;

    public final int firstIndex;
    final int indexCount;
    public final float radius;
    private Geometry source;
    private final GeometryPage page;
    private final int firstVertex;
    private final List<MeshDetail.Level> levels;
    private final int clusterCount;
    private final @Nullable GpuBuffer clusters;

    /** What is still to be written; dropped once it has been. */
    private @Nullable MeshDetail unwritten;

    private int verticesWritten;
    private int indicesWritten;

    GeometryAllocation(Geometry source, MeshDetail detail, GeometryPage page, int firstVertex, int firstIndex) {
        this.source = source;
        this.page = page;
        this.firstVertex = firstVertex;
        this.firstIndex = firstIndex;
        unwritten = detail;
        indexCount = detail.indices().limit();
        levels = detail.levels();
        radius = detail.radius();
        clusterCount = detail.clusters().limit() / MeshDetail.CLUSTER_WORDS;
        clusters = clusterCount == 0
                ? null
                : GpuBuffer.ofInts("clusters", detail.clusters().array());
    }

    /** Writes what the budget allows, and returns whether all is there. */
    boolean fill(UploadBudget budget) {
        MeshDetail detail = unwritten;
        if (detail == null) {
            return true;
        }
        int stride = page.form().stride();
        while (verticesWritten < source.vertexCount() && budget.isLeft()) {
            int count = Math.min(PART, source.vertexCount() - verticesWritten);
            page.vertices()
                    .write(
                            (firstVertex + verticesWritten) * stride,
                            page.form().pack(source, detail.vertexOrder(), verticesWritten, count));
            verticesWritten += count;
            budget.spend((long) count * stride);
        }
        while (indicesWritten < indexCount && budget.isLeft()) {
            int[] part = new int[Math.min(PART, indexCount - indicesWritten)];
            detail.indices().get(indicesWritten, part);
            page.indices().write((firstIndex + indicesWritten) * Integer.BYTES, part);
            indicesWritten += part.length;
            budget.spend((long) part.length * Integer.BYTES);
        }
        unwritten = indicesWritten == indexCount ? null : detail;
        return unwritten == null;
    }

    /** Writes another geometry's vertices over these. It has the same form and indices, and both have no levels. */
    void rewrite(Geometry next, UploadBudget unlimited) {
        source = next;
        unwritten = MeshDetail.plain(next);
        verticesWritten = 0;
        fill(unlimited);
    }

    int vertexCount() {
        return source.vertexCount();
    }

    public GeometryPage page() {
        return page;
    }

    public int firstVertex() {
        return firstVertex;
    }

    public List<MeshDetail.Level> levels() {
        return levels;
    }

    public int clusterCount() {
        return clusterCount;
    }

    public GpuBuffer clusters() {
        return requireNonNull(clusters);
    }

    void releaseCopies() {
        if (clusters != null) {
            clusters.release();
        }
    }
}
