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
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/**
 * Turns the changed nodes and materials of one world into journal entries. A setter only marks; world transforms are
 * worked out here, once for each frame and for the marked subtrees alone. Every caller holds the world's lock.
 */
final class Publisher {
    private static final PbrMaterial PLAIN = new PbrMaterial("default");

    /** Once the changed nodes have this many ancestors for each node of the world, it is searched from the top. */
    private static final int DEEP = 32;

    final Journal journal;
    final List<Runnable> watchers = new ArrayList<>();

    private final World world;
    private final WeakReference<World> weakWorld;
    private final NodeList changedNodes = new NodeList();
    private final ArrayList<Placement> departed = new ArrayList<>();
    private final List<PbrMaterial> changedMaterials = new ArrayList<>();
    private final Set<PbrMaterial> changedMaterialSet = Collections.newSetFromMap(new IdentityHashMap<>());
    private final IdentityHashMap<PbrMaterial, PublishedMaterial> materials = new IdentityHashMap<>();
    private final SkinPoser poser = new SkinPoser();
    private final ArrayList<SceneNode> open = new ArrayList<>();
    private final ArrayList<SceneNode> unsearched = new ArrayList<>();
    private final Matrix4d above = new Matrix4d();
    private final Matrix4d local = new Matrix4d();

    /** Whether the watchers know that there is something to publish. */
    private boolean awake;

    /** Whether the last publication failed part of the way, so that the next must do all nodes. */
    private boolean unfinished;

    private long placements;
    private long ancestorsVisited;
    private long stepStart;
    private long stepNanos;

    Publisher(World world) {
        this.world = world;
        journal = new Journal(world.lock, this::forEachPlacement);
        weakWorld = new WeakReference<>(world);
    }

    void changed(SceneNode node) {
        if (!node.dirty) {
            changedNodes.add(node);
            node.dirty = true;
        }
        wakeOnce();
    }

    void changed(PbrMaterial material) {
        if (!changedMaterialSet.contains(material)) {
            changedMaterials.add(material);
            changedMaterialSet.add(material);
        }
        wakeOnce();
    }

    void left(SceneNode node) {
        if (node.dirty) {
            changedNodes.remove(node);
            node.dirty = false;
        }
        if (node.placement != null) {
            departed.add(node.placement);
            poser.forget(node);
            node.placement = null;
            placements--;
            journal.noteDeparture();
        }
        wakeOnce();
    }

    /** Returns whether published nodes have left since the last publication. */
    boolean hasDeparted() {
        return !departed.isEmpty();
    }

    /** Visits all that is published: also the nodes that have left since, as within an open edit. */
    private void forEachPlacement(Consumer<Placement> action) {
        for (SceneNode node : world.root().subtree()) {
            if (node.placement != null) {
                action.accept(node.placement);
            }
        }
        departed.forEach(action);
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

    /** Has the next change ask for a frame. */
    void listen() {
        awake = false;
    }

    /** Returns whether anything has changed since a frame last looked. */
    boolean hasNews() {
        return awake;
    }

    /** Publishes the changes as motions, which frames then follow. */
    void publishStep(long start, long nanos) {
        stepStart = start;
        stepNanos = nanos;
        try {
            publish();
        } finally {
            stepNanos = 0;
        }
    }

    /** If it fails, the next call makes up for it: each part can be done twice. */
    void publish() {
        boolean again = unfinished;
        unfinished = true;
        publishMaterials();
        if (again) {
            publishSubtree(world.root());
        }
        publishNodes();
        publishDeparted();
        poser.pose(journal);
        unfinished = false;
    }

    private void publishMaterials() {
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
    }

    private void publishNodes() {
        ancestorsVisited = 0;
        for (int i = 0; i < changedNodes.end(); i++) {
            SceneNode node = changedNodes.at(i);
            if (node != null && node.world == world && node.dirty) {
                publishSubtree(topmostChanged(node));
            }
            if (ancestorsVisited > DEEP * placements) {
                publishFromTop();
                break;
            }
        }
        changedNodes.clear();
    }

    /** Finds the changed subtrees by one visit to each node. */
    private void publishFromTop() {
        unsearched.clear();
        unsearched.add(world.root());
        while (!unsearched.isEmpty()) {
            SceneNode node = unsearched.remove(unsearched.size() - 1);
            if (node.dirty) {
                publishSubtree(node);
            } else {
                node.extras.children.copyTo(unsearched);
            }
        }
    }

    private void publishDeparted() {
        for (int i = 0; i < departed.size(); i++) {
            Placement placement = departed.get(i);
            placement.shown = false;
            placement.setLight(null);
            placement.setContent(null);
            show(placement, null, null);
            journal.addDeparted(placement);
        }
        Journal.empty(departed);
    }

    private SceneNode topmostChanged(SceneNode node) {
        SceneNode top = node;
        for (SceneNode ancestor = node.parent; ancestor != null; ancestor = ancestor.parent) {
            ancestorsVisited++;
            if (ancestor.dirty) {
                top = ancestor;
            }
        }
        return top;
    }

    private void publishSubtree(SceneNode top) {
        open.clear();
        open.add(top);
        for (int next = 0; next < open.size(); next++) {
            SceneNode node = open.get(next);
            publishNode(node);
            node.extras.children.copyTo(open);
        }
        Journal.empty(open);
    }

    private void publishNode(SceneNode node) {
        node.dirty = false;
        if (node.placement == null) {
            node.placement = new Placement(node);
            placements++;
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
        placement.setAppearance(
                parent == null ? node.extras.appearance : node.extras.appearance.over(parent.appearance()));
        if (placement.holdsAnything()) {
            journal.add(placement);
        }
        placement.setLight(node.extras.light);
        placement.setContent(node.extras.content);
        show(placement, node.geometry, node.geometry == null ? null : Objects.requireNonNullElse(node.material, PLAIN));
        poser.published(node, placement);
        if (placement.holdsAnything()) {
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
        placement.material = material == null ? null : use(material);
        if (old != null && --old.users == 0) {
            materials.remove(old.source);
            old.source.setShownIn(weakWorld, false);
        }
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
