package dev.vitrine.render.internal;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.render.internal.mirror.Bucket;
import dev.vitrine.render.internal.mirror.WorldMirror;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A node with a child for each of a world's buckets that it wants, kept from one update to the next. */
public abstract class BucketList {
    private final DrawNode root = DrawNode.group().optional().cached();
    private Map<Bucket, Child> children = new HashMap<>();

    private record Child(DrawNode node, int materialRevision) {}

    public final DrawNode root() {
        return root;
    }

    public final void invalidate() {
        children.clear();
    }

    /** Draws nothing until the next update. */
    public final void clear() {
        children.clear();
        root.setChildren(List.of());
    }

    public final void update(WorldMirror mirror, DrawConditions conditions) {
        describeWorld(root, mirror, conditions);
        Map<Bucket, Child> kept = new HashMap<>();
        List<DrawNode> nodes = new ArrayList<>();
        for (Bucket bucket : mirror.buckets()) {
            if (wants(bucket, conditions)) {
                Child child = children.get(bucket);
                if (child == null
                        || child.materialRevision() != bucket.material().revision()) {
                    child = new Child(
                            create(bucket).optional(), bucket.material().revision());
                    bucket.page().form().describe(child.node());
                    bucket.material().describe(child.node(), bucket.page().form());
                }
                fill(child.node(), bucket, conditions);
                kept.put(bucket, child);
                nodes.add(child.node());
            }
        }
        children = kept;
        root.setChildren(nodes);
    }

    abstract void describeWorld(DrawNode node, WorldMirror mirror, DrawConditions conditions);

    abstract boolean wants(Bucket bucket, DrawConditions conditions);

    /** Makes a bucket's node, which lasts until its material changes in more than its numbers. */
    abstract DrawNode create(Bucket bucket);

    /** Gives a bucket's node what depends on its batches. */
    abstract void fill(DrawNode node, Bucket bucket, DrawConditions conditions);
}
