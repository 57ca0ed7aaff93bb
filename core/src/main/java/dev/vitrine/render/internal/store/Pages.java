package dev.vitrine.render.internal.store;

import static java.util.Objects.requireNonNull;

import dev.vitrine.render.internal.detail.MeshDetail;
import dev.vitrine.scene.Geometry;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pages of a world's geometry. They grow with it, so that a small world takes little and a large one has few. */
final class Pages {
    private static final int SMALLEST = 1 << 15;
    private static final int LARGEST = 1 << 20;

    /** A closed mesh has about six indices for each vertex, and its levels of detail as many again. */
    private static final int INDICES_PER_VERTEX = 10;

    private final List<GeometryPage> pages = new ArrayList<>();
    private long vertices;

    /** How many pages have been given up. */
    long freed;

    GeometryAllocation place(Geometry geometry, MeshDetail detail) {
        VertexForm form = VertexForm.of(geometry);
        for (int i = pages.size() - 1; i >= 0; i--) {
            GeometryAllocation placed =
                    pages.get(i).form().equals(form) ? placeIn(pages.get(i), geometry, detail) : null;
            if (placed != null) {
                return placed;
            }
        }
        int usual = (int) Math.max(SMALLEST, Math.min(LARGEST, vertices * 2));
        var page = new GeometryPage(
                form,
                Math.max(geometry.vertexCount(), usual),
                Math.max(detail.indices().limit(), usual * INDICES_PER_VERTEX));
        pages.add(page);
        return requireNonNull(placeIn(page, geometry, detail));
    }

    private @Nullable GeometryAllocation placeIn(GeometryPage page, Geometry geometry, MeshDetail detail) {
        int firstVertex = page.vertexRanges.take(geometry.vertexCount());
        int firstIndex =
                firstVertex < 0 ? -1 : page.indexRanges.take(detail.indices().limit());
        if (firstIndex < 0) {
            if (firstVertex >= 0) {
                page.vertexRanges.free(firstVertex, geometry.vertexCount());
            }
            return null;
        }
        vertices += geometry.vertexCount();
        return new GeometryAllocation(geometry, detail, page, firstVertex, firstIndex);
    }

    void free(@Nullable GeometryAllocation allocation) {
        if (allocation == null) {
            return;
        }
        GeometryPage page = allocation.page();
        page.vertexRanges.free(allocation.firstVertex(), allocation.vertexCount());
        page.indexRanges.free(allocation.firstIndex, allocation.indexCount);
        vertices -= allocation.vertexCount();
        allocation.releaseCopies();
        if (page.vertexRanges.isUnused()) {
            pages.remove(page);
            freed++;
            page.release();
        }
    }

    void releaseCopies() {
        pages.forEach(GeometryPage::release);
    }
}
