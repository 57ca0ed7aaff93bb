package dev.vitrine.render.internal.store;

import dev.vitrine.render.internal.detail.DetailBuilder;
import dev.vitrine.render.internal.detail.MeshDetail;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.internal.SceneAccess;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Keeps each geometry that a world shows once, brings it into a page, and later swaps in its levels of detail. */
public final class GeometryStore {
    /** Levels that are ready are taken in bunches, as each bunch lays all batches out again. */
    private static final long BUNCH_NANOS = 250_000_000;

    private final Map<Key, StoredGeometry> stored = new HashMap<>();
    private final Pages pages = new Pages();
    private final ArrayDeque<StoredGeometry> arriving = new ArrayDeque<>();
    private final List<StoredGeometry> unused = new ArrayList<>();
    /** Rewritten geometries, which arrive whole in their first frame. */
    private final List<StoredGeometry> urgent = new ArrayList<>();

    private final Set<StoredGeometry> plain = new LinkedHashSet<>();
    private final Queue<Built> built = new ConcurrentLinkedQueue<>();

    /** Those that the builder has been given, until their levels are taken. */
    private final Set<StoredGeometry> building = new HashSet<>();

    private long lastBunch = System.nanoTime() - BUNCH_NANOS;

    private record Built(StoredGeometry geometry, @Nullable MeshDetail detail) {}

    /** With {@code wide}, it is lines that are stored as {@link Ribbons}. */
    public record Key(Geometry geometry, boolean wide) {
        @Nullable
        Object lineage() {
            return SceneAccess.get().lineage(geometry);
        }
    }

    /** Lets the next copy of a rewritten geometry take over its place, if nothing else uses that. Returns whether it does. */
    public boolean rewrite(StoredGeometry geometry, Key next) {
        Key old = geometry.key();
        if (geometry.users > 1
                || next.lineage() == null
                || !Objects.equals(next.lineage(), old.lineage())
                || stored.containsKey(next)
                || !VertexForm.of(next.geometry()).equals(VertexForm.of(old.geometry()))) {
            return false;
        }
        stored.remove(old);
        stored.put(next, geometry);
        geometry.setKey(next);
        urgent.add(geometry);
        return true;
    }

    public StoredGeometry acquire(Key geometry) {
        StoredGeometry found = stored.get(geometry);
        if (found == null) {
            found = new StoredGeometry(geometry);
            stored.put(geometry, found);
            (geometry.lineage() == null ? arriving : urgent).add(found);
        }
        found.users++;
        return found;
    }

    public void release(StoredGeometry geometry) {
        if (--geometry.users == 0) {
            unused.add(geometry);
        }
    }

    /** Does the slow part, outside the scene's lock. Returns whether a geometry has arrived or moved. */
    public boolean settle(UploadBudget budget, boolean detailed) {
        for (int i = 0; i < unused.size(); i++) {
            StoredGeometry geometry = unused.get(i);
            if (geometry.users == 0 && stored.remove(geometry.key(), geometry)) {
                free(geometry);
            }
        }
        if (!unused.isEmpty()) {
            arriving.removeIf(geometry -> !geometry.wanted);
            built.removeIf(one -> !one.geometry().wanted);
        }
        unused.clear();
        if (detailed) {
            exchangeDetail();
        }
        boolean moved = !urgent.isEmpty() && writeUrgent();
        while (!arriving.isEmpty() && budget.isLeft()) {
            StoredGeometry geometry = arriving.remove();

            if (fill(geometry, budget)) {
                moved = true;
            } else {
                arriving.addFirst(geometry);
            }
        }
        return moved;
    }

    /** Returns whether any of them is new. */
    private boolean writeUrgent() {
        var unlimited = new UploadBudget();
        unlimited.start(false);
        boolean arrived = false;
        for (StoredGeometry geometry : urgent) {
            if (geometry.wanted && geometry.current != null) {
                geometry.current.rewrite(geometry.source(), unlimited);
            } else if (geometry.wanted) {
                arrived |= fill(geometry, unlimited);
            }
        }
        urgent.clear();
        return arrived;
    }

    private void free(StoredGeometry geometry) {
        geometry.wanted = false;
        geometry.releaseCopies();
        plain.remove(geometry);
        building.remove(geometry);
        pages.free(geometry.current);
        pages.free(geometry.next);
    }

    private boolean fill(StoredGeometry geometry, UploadBudget budget) {
        Geometry source = geometry.source();
        if (geometry.next == null) {
            geometry.next = pages.place(source, MeshDetail.plain(source));
        }
        if (!geometry.next.fill(budget)) {
            return false;
        }
        if (geometry.current == null
                && geometry.key().lineage() == null
                && DetailBuilder.isWorthIt(geometry.key().geometry())) {
            plain.add(geometry);
        }
        pages.free(geometry.current);
        geometry.current = geometry.next;
        geometry.next = null;
        return true;
    }

    private void exchangeDetail() {
        if (!plain.isEmpty()) {
            for (StoredGeometry geometry : plain) {
                building.add(geometry);
                DetailBuilder.submit(geometry.source(), () -> geometry.wanted, detail -> noteBuilt(geometry, detail));
            }
            plain.clear();
        }
        if (built.isEmpty() || System.nanoTime() - lastBunch < BUNCH_NANOS) {
            return;
        }
        lastBunch = System.nanoTime();
        for (Built one = built.poll(); one != null; one = built.poll()) {
            building.remove(one.geometry());
            if (one.detail() != null && one.geometry().wanted) {
                one.geometry().next = pages.place(one.geometry().source(), one.detail());
                arriving.add(one.geometry());
            }
        }
    }

    /** For the builder's thread. A geometry that has gone meanwhile must not wait here for a frame. */
    private void noteBuilt(StoredGeometry geometry, @Nullable MeshDetail detail) {
        var one = new Built(geometry, detail);
        built.add(one);
        if (!geometry.wanted) {
            built.remove(one);
        }
    }

    /** Returns whether a geometry is on its way into a page. */
    public boolean isArriving() {
        return !arriving.isEmpty();
    }

    /** Returns how many geometries are not yet drawn with their levels of detail. */
    public int unfinished() {
        return arriving.size() + plain.size() + building.size();
    }

    /** Returns how many pages have been given up. */
    public long freed() {
        return pages.freed;
    }

    public void releaseCopies() {
        pages.releaseCopies();
        stored.values().forEach(StoredGeometry::releaseCopies);
    }
}
