package dev.vitrine.render.internal.store;

import dev.vitrine.gpu.GpuBuffer;

/** A vertex buffer and an index buffer that many geometries of one vertex form share. */
public final class GeometryPage {
    final Ranges vertexRanges;
    final Ranges indexRanges;
    private final VertexForm form;
    private final GpuBuffer vertices;
    private final GpuBuffer indices;

    GeometryPage(VertexForm form, int vertexCapacity, int indexCapacity) {
        if ((long) vertexCapacity * form.stride() > Integer.MAX_VALUE
                || indexCapacity > Integer.MAX_VALUE / Integer.BYTES) {
            throw new IllegalArgumentException("A geometry of " + vertexCapacity + " vertices and " + indexCapacity
                    + " indices is over 2 GiB; split it.");
        }
        this.form = form;
        vertexRanges = new Ranges(vertexCapacity);
        indexRanges = new Ranges(indexCapacity);
        vertices = GpuBuffer.allocate("vertices", vertexCapacity * form.stride());
        indices = GpuBuffer.allocate("indices", indexCapacity * Integer.BYTES);
    }

    public VertexForm form() {
        return form;
    }

    public GpuBuffer vertices() {
        return vertices;
    }

    public GpuBuffer indices() {
        return indices;
    }

    void release() {
        vertices.release();
        indices.release();
    }
}
