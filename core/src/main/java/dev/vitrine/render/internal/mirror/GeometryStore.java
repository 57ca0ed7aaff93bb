package dev.vitrine.render.internal.mirror;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.Geometry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps each geometry that a world shows once, in a few shared pages. */
final class GeometryStore {
    private static final int SMALLEST_PAGE = 1 << 15;
    private static final int LARGEST_PAGE = 1 << 20;

    /** A closed mesh has about six indices for each vertex. */
    private static final int INDICES_PER_VERTEX = 6;

    private final Map<Geometry, StoredGeometry> stored = new HashMap<>();
    private final List<GeometryPage> pages = new ArrayList<>();
    private final List<StoredGeometry> unfilled = new ArrayList<>();
    private final List<StoredGeometry> unused = new ArrayList<>();
    private long storedVertices;

    /** Finds a place for a geometry; {@link #settle} puts it there. */
    StoredGeometry acquire(Geometry geometry) {
        StoredGeometry found = stored.computeIfAbsent(geometry, this::place);
        found.users++;
        return found;
    }

    void release(StoredGeometry geometry) {
        if (--geometry.users == 0) {
            unused.add(geometry);
        }
    }

    private StoredGeometry place(Geometry geometry) {
        VertexForm form = VertexForm.of(geometry);
        int vertices = geometry.vertexCount();
        int indices = StoredGeometry.indexCount(geometry);
        for (int i = pages.size() - 1; i >= 0; i--) {
            StoredGeometry placed = pages.get(i).form().equals(form) ? placeIn(pages.get(i), geometry, indices) : null;
            if (placed != null) {
                return placed;
            }
        }
        // Pages grow with the world, so that a small one takes little and a large one has few.
        int usual = (int) Math.max(SMALLEST_PAGE, Math.min(LARGEST_PAGE, storedVertices * 2));
        var page = new GeometryPage(form, Math.max(vertices, usual), Math.max(indices, usual * INDICES_PER_VERTEX));
        pages.add(page);
        return requireNonNull(placeIn(page, geometry, indices));
    }

    private @Nullable StoredGeometry placeIn(GeometryPage page, Geometry geometry, int indices) {
        int firstVertex = page.vertexRanges.take(geometry.vertexCount());
        int firstIndex = firstVertex < 0 ? -1 : page.indexRanges.take(indices);
        if (firstIndex < 0) {
            if (firstVertex >= 0) {
                page.vertexRanges.free(firstVertex, geometry.vertexCount());
            }
            return null;
        }
        var placed = new StoredGeometry(geometry, page, firstVertex, firstIndex);
        unfilled.add(placed);
        storedVertices += geometry.vertexCount();
        return placed;
    }

    /** Does the slow part, outside the scene's lock: frees what nobody took up again, and fills what is new. */
    void settle() {
        for (int i = 0; i < unused.size(); i++) {
            StoredGeometry geometry = unused.get(i);
            if (geometry.users == 0 && stored.remove(geometry.source(), geometry)) {
                free(geometry);
            }
        }
        unused.clear();
        while (!unfilled.isEmpty()) {
            StoredGeometry geometry = unfilled.get(unfilled.size() - 1);
            if (geometry.users > 0) {
                geometry.fill();
            }
            unfilled.remove(unfilled.size() - 1);
        }
    }

    private void free(StoredGeometry geometry) {
        GeometryPage page = geometry.page();
        page.vertexRanges.free(geometry.firstVertex(), geometry.source().vertexCount());
        page.indexRanges.free(geometry.firstIndex, StoredGeometry.indexCount(geometry.source()));
        storedVertices -= geometry.source().vertexCount();
        geometry.releasePosing();
        if (page.vertexRanges.isUnused()) {
            pages.remove(page);
            page.release();
        }
    }

    void releaseCopies() {
        pages.forEach(GeometryPage::release);
        stored.values().forEach(StoredGeometry::releasePosing);
    }
}
