package dev.vitrine.scene;

import dev.vitrine.scene.internal.Journal;
import dev.vitrine.scene.internal.Motion;
import dev.vitrine.scene.internal.Placement;
import dev.vitrine.scene.internal.PublishedMaterial;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/**
 * Turns the changed nodes and materials of one world into journal entries. A setter only marks; world transforms are
 * worked out here, once for each frame and for the marked subtrees alone. Every caller holds the world's lock.
 */
final class Publisher {
    private static final PbrMaterial PLAIN = new PbrMaterial("default");

    final Journal journal;
    final List<Runnable> watchers = new ArrayList<>();

    private final World world;
    private final WeakReference<World> weakWorld;
    private final ArrayList<SceneNode> changedNodes = new ArrayList<>();
    private final ArrayList<Placement> departed = new ArrayList<>();
    private final List<PbrMaterial> changedMaterials = new ArrayList<>();
    private final Set<PbrMaterial> changedMaterialSet = Collections.newSetFromMap(new IdentityHashMap<>());
    private final IdentityHashMap<PbrMaterial, PublishedMaterial> materials = new IdentityHashMap<>();
    private final SkinPoser poser = new SkinPoser();
    private final ArrayList<SceneNode> open = new ArrayList<>();
    private final Matrix4d above = new Matrix4d();
    private final Matrix4d local = new Matrix4d();

    /** Whether the watchers know that there is something to publish. */
    private boolean awake;

    private long stepStart;
    private long stepNanos;

    Publisher(World world) {
        this.world = world;
        journal = new Journal(world.lock);
        weakWorld = new WeakReference<>(world);
    }

    void changed(SceneNode node) {
        if (!node.dirty) {
            node.dirty = true;
            changedNodes.add(node);
        }
        wakeOnce();
    }

    void changed(PbrMaterial material) {
        if (changedMaterialSet.add(material)) {
            changedMaterials.add(material);
        }
        wakeOnce();
    }

    void left(SceneNode node) {
        world.selection().left(node);
        node.dirty = false;
        if (node.placement != null) {
            departed.add(node.placement);
            poser.forget(node);
            node.placement = null;
        }
        wakeOnce();
    }

    private void wakeOnce() {
        if (!awake) {
            wake();
        }
    }

    void wake() {
        awake = true;
        for (int i = 0; i < watchers.size(); i++) {
            watchers.get(i).run();
        }
    }

    /** Keeps changes made on the way to {@link #publish} from asking for yet another frame. */
    void hush() {
        awake = true;
    }

    /** Returns whether anything has changed since a frame last looked. */
    boolean hasNews() {
        return awake;
    }

    /** Publishes the changes as motions, which frames then follow. */
    void publishStep(long start, long nanos) {
        boolean news = awake;
        stepStart = start;
        stepNanos = nanos;
        publish();
        stepNanos = 0;
        awake = news;
    }

    void publish() {
        for (int i = 0; i < changedMaterials.size(); i++) {
            PublishedMaterial published = materials.get(changedMaterials.get(i));
            if (published != null) {
                boolean wide = published.values.lineWidth() > 1;
                published.values = published.source.copy();
                if (wide != published.values.lineWidth() > 1) {
                    // Wide lines are other geometry to the journal's reader, and no list says which nodes have them.
                    changed(world.root());
                }
                journal.add(published);
            }
            changedMaterialSet.remove(changedMaterials.get(i));
        }
        changedMaterials.clear();
        for (int i = 0; i < changedNodes.size(); i++) {
            SceneNode node = changedNodes.get(i);
            if (node.world == world && node.dirty) {
                publishSubtree(topmostChanged(node));
            }
        }
        Journal.empty(changedNodes);
        for (int i = 0; i < departed.size(); i++) {
            Placement placement = departed.get(i);
            placement.shown = false;
            placement.setLight(null);
            placement.setContent(null);
            show(placement, null, null);
            journal.add(placement);
        }
        Journal.empty(departed);
        poser.pose(journal);
        awake = false;
    }

    private static SceneNode topmostChanged(SceneNode node) {
        SceneNode top = node;
        for (SceneNode ancestor = node.parent; ancestor != null; ancestor = ancestor.parent) {
            if (ancestor.dirty) {
                top = ancestor;
            }
        }
        return top;
    }

    private void publishSubtree(SceneNode top) {
        open.add(top);
        for (int next = 0; next < open.size(); next++) {
            SceneNode node = open.get(next);
            publishNode(node);
            for (int i = 0; i < node.extras.children.size(); i++) {
                open.add(node.extras.children.get(i));
            }
        }
        Journal.empty(open);
    }

    private void publishNode(SceneNode node) {
        node.dirty = false;
        if (node.placement == null) {
            node.placement = new Placement(node);
        }
        Placement placement = node.placement;
        noteMotion(placement);
        Placement parent = node.parent == null ? null : node.parent.placement;
        node.transform(local);
        placement.set(parent == null ? local : parent.get(above).mulAffine(local));
        placement.shown = node.visible && (parent == null || parent.shown);
        placement.selected = node.selected || (parent != null && parent.selected);
        placement.admitted =
                node.isolated || (parent == null ? !world.selection().isIsolating() : parent.admitted);
        boolean mattered = placement.holdsAnything();
        placement.setLight(node.extras.light);
        placement.setContent(node.extras.content);
        show(placement, node.geometry, node.geometry == null ? null : Objects.requireNonNullElse(node.material, PLAIN));
        poser.published(node, placement);
        if (mattered || placement.holdsAnything()) {
            journal.add(placement);
        }
    }

    private void noteMotion(Placement placement) {
        boolean moves = stepNanos > 0 && placement.shown && placement.holdsAnything();
        if (moves && placement.motion() == null) {
            placement.setMotion(new Motion());
        }
        Motion motion = placement.motion();
        if (motion != null) {
            placement.get(motion.from);
            motion.start = stepStart;
            motion.nanos = moves ? stepNanos : 0;
        }
    }

    private void show(Placement placement, @Nullable Geometry geometry, @Nullable PbrMaterial material) {
        placement.geometry = geometry;
        PublishedMaterial old = placement.material;
        if ((old == null ? null : old.source) == material) {
            return;
        }
        if (old != null && --old.users == 0) {
            materials.remove(old.source);
            old.source.setShownIn(weakWorld, false);
        }
        placement.material = material == null ? null : use(material);
    }

    private PublishedMaterial use(PbrMaterial material) {
        PublishedMaterial published = materials.get(material);
        if (published == null) {
            material.setShownIn(weakWorld, true);
            published = new PublishedMaterial(material);
            materials.put(material, published);
        }
        published.users++;
        return published;
    }
}
