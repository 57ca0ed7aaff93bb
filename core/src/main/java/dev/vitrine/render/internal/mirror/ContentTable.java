package dev.vitrine.render.internal.mirror;

import dev.vitrine.render.ContentDraw;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.NodeContent;
import dev.vitrine.scene.internal.BoundedContent;
import dev.vitrine.scene.internal.Placement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** The content, other than geometry, that a world shows. */
public final class ContentTable {
    private final Map<Placement, PlacedContent> placed = new LinkedHashMap<>();
    private final IdentityHashMap<NodeContent, Shared> shared = new IdentityHashMap<>();
    private final List<NodeContent> unused = new ArrayList<>();
    private List<PlacedContent> list = List.of();
    private boolean restructured;
    private boolean anySelected;
    private long freed;
    private @Nullable Bounds3 bounds;

    /** What the nodes that show one content have in common. */
    static final class Shared {
        final Map<RenderFeature, Optional<ContentDraw>> draws = new WeakHashMap<>();
        int nodes;
    }

    /** Takes a node's content, or its lack of any. Content that is scaled flat has no inside for a ray, and is left out. */
    @SuppressWarnings("ReferenceEquality") // Equal content is still other content, and its equals is the user's code.
    void update(Placement placement, Matrix4dc world) {
        BoundedContent content = placement.content();
        PlacedContent known = placed.isEmpty() ? null : placed.get(placement);
        if (content == null && known == null) {
            return;
        }
        bounds = null;
        boolean shown = placement.shown && placement.admitted && world.determinant3x3() != 0;
        if (known != null && (!shown || known.bounded != content)) {
            placed.remove(placement);
            known.placement().release();
            known.shared.nodes--;
            unused.add(known.content());
            restructured = true;
            known = null;
        }
        if (content != null && shown) {
            if (known == null) {
                known = new PlacedContent(
                        placement.node, content, shared.computeIfAbsent(content.content(), key -> new Shared()));
                known.shared.nodes++;
                placed.put(placement, known);
                restructured = true;
            }
            restructured |= known.place(placement, world);
        }
    }

    /** Ends a round of updates. Content that has only gone from one node to another keeps its buffers. */
    void settle() {
        if (!restructured) {
            return;
        }
        for (NodeContent content : unused) {
            shared.computeIfPresent(content, (key, common) -> common.nodes == 0 ? null : common);
            freed++;
        }
        unused.clear();
        // Always a new list, by which those who draw it know.
        list = Collections.unmodifiableList(new ArrayList<>(placed.values()));
        anySelected = list.stream().anyMatch(PlacedContent::isSelected);
        restructured = false;
    }

    public List<PlacedContent> list() {
        return list;
    }

    boolean anySelected() {
        return anySelected;
    }

    long freed() {
        return freed;
    }

    /** Returns a box around another and all content. */
    Bounds3 enclose(Bounds3 other) {
        if (list.isEmpty()) {
            return other;
        }
        if (bounds == null) {
            bounds = list.stream().map(PlacedContent::bounds).reduce(Bounds3.EMPTY, Bounds3::union);
        }
        return bounds.union(other);
    }

    /** The features' buffers go when they are collected. */
    void releaseCopies() {
        shared.values().forEach(common -> common.draws.clear());
        list.forEach(content -> content.placement().release());
    }
}
