package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.internal.FileFacts;
import dev.vitrine.scene.internal.WorldLock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one file holds: a tree of nodes and the clips that move them. Any thread may call. */
@SuppressWarnings("try") // The resources are locks, which the blocks have no need to name.
public final class Model {
    private static final AnimationClip REST = new AnimationClip("rest", List.of());

    private final SceneNode root;
    private final List<AnimationClip> clips;
    final FileFacts facts;
    private final List<ModelScene> scenes;
    private final List<ModelCamera> cameras;
    private final List<MaterialVariant> variants;
    private final Map<SceneNode, Optional<PbrMaterial>> ownMaterials = new HashMap<>();
    private volatile Bounds3 bounds;
    private volatile Outliers outliers;
    private volatile ModelScene scene;
    private volatile @Nullable MaterialVariant variant;

    /** Makes a model of one's own nodes and measures it, which visits every vertex. */
    public Model(SceneNode root, List<AnimationClip> clips) {
        this(root, clips, FileFacts.none(), List.of(), 0, List.of(), List.of());
    }

    /** See {@link SceneAccess#model}. */
    Model(
            SceneNode root,
            List<AnimationClip> clips,
            FileFacts facts,
            List<ModelScene> scenes,
            int shown,
            List<ModelCamera> cameras,
            List<MaterialVariant> variants) {
        this.root = root;
        try (WorldLock held = root.lock()) {
            root.ownExtras().modelRoot = true;
        }
        this.scenes = scenes.isEmpty() ? List.of(new ModelScene("", root.children())) : List.copyOf(scenes);
        this.cameras = List.copyOf(cameras);
        this.variants = List.copyOf(variants);
        scene = this.scenes.get(shown);
        variants.forEach(each -> each.materials()
                .keySet()
                .forEach(node -> ownMaterials.put(node, Optional.ofNullable(node.material()))));
        this.clips = List.copyOf(clips);
        this.facts = facts;
        measure();
    }

    /** Returns the node that holds the model. In a loaded one it has the file's name, and no clip moves it. */
    public SceneNode root() {
        return root;
    }

    /** Returns the node that has an {@link SceneNode#id id}. It visits them all, so make a map of your own for many. */
    public Optional<SceneNode> findById(String id) {
        return root.subtree().stream()
                .filter(node -> !id.isEmpty() && node.id().equals(id))
                .findFirst();
    }

    /** Returns the nodes that have a name, parents first. */
    public List<SceneNode> findByName(String name) {
        requireNonNull(name);
        return root.subtree().stream().filter(node -> node.name().equals(name)).toList();
    }

    /**
     * Returns the nodes that have a property with a value, in any group, parents first.
     *
     * @param value a text, a truth value or a number; 2 matches 2.0
     */
    public List<SceneNode> findByProperty(String name, Object value) {
        requireNonNull(name);
        requireNonNull(value);
        return root.subtree().stream()
                .filter(node ->
                        node.properties().stream().anyMatch(each -> each.name().equals(name) && each.holds(value)))
                .toList();
    }

    /** Returns the clips that came with it, for {@link #play}. */
    public List<AnimationClip> clips() {
        return clips;
    }

    /** Returns sentences on what in its file could not be read, or cannot be shown, as it was meant. */
    public List<String> warnings() {
        return Stream.concat(facts.warnings().stream(), outliers.warnings().stream())
                .toList();
    }

    /** Returns what its lengths must be multiplied by to be in another's unit; 1 unless both units are known. */
    public double scaleTo(Model other) {
        ModelUnit own = unit();
        ModelUnit wanted = other.unit();
        return own == null || wanted == null ? 1 : own.meters() / wanted.meters();
    }

    /** Returns the names of textures that were not found or are damaged. */
    public List<String> missingTextures() {
        return facts.missingTextures();
    }

    /** Returns what a length of 1 stands for, or {@code null} if the file does not say. */
    public @Nullable ModelUnit unit() {
        return facts.unit();
    }

    /**
     * Returns what the reader has to add, such as a STEP file's {@code schema}. A value is a {@link String}, a
     * {@link Boolean}, a {@link Long}, a {@link Double}, or a list or a map of such values.
     */
    public Map<String, Object> details() {
        return facts.details();
    }

    /** Returns the box around the shown scene as it was loaded, in its rest pose. {@link SceneNode#bounds} measures anew. */
    public Bounds3 bounds() {
        return bounds;
    }

    /**
     * Returns the box that a camera should frame: {@link #bounds}, but without vertices that lie so far out that all else
     * would be smaller than a pixel. One of the {@link #warnings} names them.
     */
    public Bounds3 framingBounds() {
        return outliers.rest();
    }

    /** Returns a new list of the materials that the nodes show, each once. */
    public List<PbrMaterial> materials() {
        return root.subtree().stream()
                .map(SceneNode::material)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /**
     * Loops a clip in place of the one that is playing. A clip from another file is matched by joint name.
     *
     * @throws IllegalArgumentException if the clip moves no node of this model; what was playing plays on
     */
    public Playback play(AnimationClip clip) {
        try (NodeLocks held = lockAll()) {
            return replaceWith(bind(clip));
        }
    }

    /**
     * As {@link #play(AnimationClip)}, but fades over from what is playing, or from the rest pose, in this many seconds.
     *
     * @throws IllegalArgumentException if the time is below 0, or the clip moves no node of this model
     */
    public Playback play(AnimationClip clip, double fadeSeconds) {
        if (!(fadeSeconds >= 0 && Double.isFinite(fadeSeconds))) {
            throw new IllegalArgumentException("A fade must take 0 seconds or more, not " + fadeSeconds + ".");
        }
        try (NodeLocks held = lockAll()) {
            Playback playback = bind(clip);
            if (fadeSeconds > 0) {
                playback.fadeFrom(
                        root.extras.playback != null
                                ? root.extras.playback
                                : new Playback(root, new ClipBinding(List.of(root), REST)),
                        fadeSeconds);
            }
            return replaceWith(playback);
        }
    }

    /**
     * Loops a blend of two clips in place of what is playing. The second is stretched to the length of the first.
     *
     * @param share the second clip's, from 0 to 1; {@link Playback#setMix} changes it
     * @throws IllegalArgumentException if the share is out of range, or a clip moves no node of this model
     */
    public Playback mix(AnimationClip first, AnimationClip second, double share) {
        Playback.requireShare(share);
        try (NodeLocks held = lockAll()) {
            Playback playback = bind(first);
            playback.mixWith(bind(second), share);
            return replaceWith(playback);
        }
    }

    /** Locks all that a clip may move, or does. Scenes that are not shown are in no world, and parts may have been taken to others. */
    private NodeLocks lockAll() {
        return NodeLocks.of(root, () -> {
            List<SceneNode> nodes =
                    new ArrayList<>(root.extras.playback == null ? List.of() : root.extras.playback.nodes());
            scenes.forEach(each -> nodes.addAll(each.nodes()));
            return nodes;
        });
    }

    /** A clip may move the nodes of any scene. */
    private Playback bind(AnimationClip clip) {
        var nodes = new ArrayList<>(root.subtree());
        scenes.stream()
                .flatMap(each -> each.nodes().stream())
                .filter(top -> top.parent() == null)
                .distinct()
                .forEach(top -> nodes.addAll(top.subtree()));
        var binding = new ClipBinding(nodes, clip);
        if (binding.properties().findAny().isEmpty()) {
            throw new IllegalArgumentException("The clip '" + clip.name() + "' does not fit '" + root.name()
                    + "': none of the joints that it moves has a namesake there.");
        }
        return new Playback(root, binding);
    }

    private Playback replaceWith(Playback playback) {
        stop();
        return playback.begin();
    }

    /** Returns the clip that is playing or paused, or {@code null} in the rest pose. */
    public @Nullable Playback playback() {
        try (WorldLock held = root.lock()) {
            return root.extras.playback;
        }
    }

    /** Goes back to the rest pose. */
    public void stop() {
        try (NodeLocks held = lockAll()) {
            if (root.extras.playback != null) {
                root.extras.playback.end();
            }
        }
    }

    /** Returns the file's scenes, of which there is at least one. */
    public List<ModelScene> scenes() {
        return scenes;
    }

    /** Returns the scene that is under the root: at first, the file's default. */
    public ModelScene scene() {
        return scene;
    }

    /**
     * Shows one of {@link #scenes} in place of the present one, in the rest pose, and measures it.
     *
     * @throws IllegalArgumentException if it is not one of this model's
     */
    public void selectScene(ModelScene next) {
        requireOwn(scenes.contains(next), "scene", next.name());
        try (NodeLocks held = lockAll();
                NodeLocks leaving = NodeLocks.forDetaching(root)) {
            stop();
            scene.nodes().forEach(SceneNode::detach);
            next.nodes().forEach(root::add);
            scene = next;
        }
        measure();
    }

    private void measure() {
        var sum = new BoundsSum();
        bounds = SubtreeBounds.of(List.of(root), sum);
        outliers = Outliers.of(root, sum);
    }

    /** Returns a new list of the cameras in the shown scene. */
    public List<ModelCamera> cameras() {
        Set<SceneNode> shown = cameras.isEmpty() ? Set.of() : new HashSet<>(root.subtree());
        return cameras.stream().filter(camera -> shown.contains(camera.node())).toList();
    }

    /** Gives {@code camera} the view that one of {@link #cameras} has now. */
    public void lookThrough(ModelCamera viewpoint, SceneCamera camera) {
        viewpoint.aim(camera, root.bounds());
    }

    /** Returns the finishes in which it comes; most models have none. */
    public List<MaterialVariant> variants() {
        return variants;
    }

    /** Returns the variant that shows, or {@code null} for the materials that the model was loaded with. */
    public @Nullable MaterialVariant variant() {
        return variant;
    }

    /**
     * Shows one of {@link #variants}, or with {@code null} the materials that the model was loaded with.
     *
     * @throws IllegalArgumentException if it is not one of this model's
     */
    public void selectVariant(@Nullable MaterialVariant next) {
        if (next != null) {
            requireOwn(variants.contains(next), "variant", next.name());
        }
        Map<SceneNode, PbrMaterial> chosen = next == null ? Map.of() : next.materials();
        try (NodeLocks held = NodeLocks.of(root, ownMaterials::keySet)) {
            ownMaterials.forEach((node, own) -> node.setMaterial(chosen.getOrDefault(node, own.orElse(null))));
            variant = next;
        }
    }

    private void requireOwn(boolean own, String kind, String name) {
        if (!own) {
            throw new IllegalArgumentException(
                    "The " + kind + " '" + name + "' is not one of those of '" + root.name() + "'.");
        }
    }
}
