package dev.vitrine.document.internal.world;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.document.internal.state.IndexedName;
import dev.vitrine.document.internal.state.LightOverride;
import dev.vitrine.document.internal.state.MaterialOverride;
import dev.vitrine.document.internal.state.ModelEntry;
import dev.vitrine.document.internal.state.PartEdit;
import dev.vitrine.document.internal.state.PartPath;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.ColorLegend;
import dev.vitrine.scene.MaterialVariant;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelScene;
import dev.vitrine.scene.NodeAppearance;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A loaded model that takes on the edits of an entry, and can go back from them. One thread at a time may call. */
public final class ModelInstance {
    private static final int NO_ID = -1;

    private final Model model;
    private final FileStamp stamp;
    private final ModelScene defaultScene;
    private final ModelClips clips;
    private final MaterialOverrides materials;
    private final AppearanceOverrides appearances;
    private final PropertyOverrides<Matrix4dc> transforms =
            new PropertyOverrides<>(node -> node.transform(new Matrix4d()), SceneNode::setTransform);
    private final PropertyOverrides<Boolean> visibility =
            new PropertyOverrides<>(SceneNode::isVisible, SceneNode::setVisible);
    private final PropertyOverrides<LightOverride> lights =
            new PropertyOverrides<>(ModelInstance::lightOf, ModelInstance::relight);

    /** The paths under which the entry has its edits, which for a regrouped part is not the node's own. */
    private final Map<SceneNode, PartPath> edited = new HashMap<>();

    private final List<String> unmatched = new ArrayList<>();
    private PartIndex index;
    private ModelEntry entry;

    private ModelInstance(Model model, FileStamp stamp, ModelEntry bare) {
        this.model = model;
        this.stamp = stamp;
        entry = bare;
        defaultScene = model.scene();
        clips = new ModelClips(model);
        materials = new MaterialOverrides(model);
        appearances = new AppearanceOverrides(model.root());
        index = new PartIndex(model.root());
    }

    /** Reads a file, which blocks. The model has no edits yet. */
    public static ModelInstance load(ModelLoader loader, Path file) throws LoadException {
        FileStamp stamp = FileStamp.of(file);
        return new ModelInstance(
                loader.load(file),
                stamp,
                ModelEntry.of(NO_ID, file.toAbsolutePath().normalize()));
    }

    /** Makes it the model of a scene's entry. */
    void assignTo(int id) {
        if (entry.id() != NO_ID) {
            throw new IllegalArgumentException(
                    entry.name() + " is in a document already; read it again for a second copy.");
        }
        entry = migrate(ModelEntry.of(id, entry.file()));
    }

    /** Returns an entry as it is saved: in the first release's format, if its names mean the same in the former tree. */
    public ModelEntry toSave(ModelEntry present) {
        // Only a model with no edits could tell whether a matrix means the same.
        boolean moves = present.parts().entrySet().stream()
                .anyMatch(part ->
                        part.getValue().transform() != null && !part.getKey().equals(PartPath.ROOT));
        return (present.hasMigratedEdits()
                        && !moves
                        && migrate(present.unmigrated()).equals(present))
                ? present.unmigrated()
                : present;
    }

    /** Returns an entry in the names that the model's reader gives now. The model must show no edits yet. */
    public ModelEntry migrate(ModelEntry saved) {
        return FormerEdits.migrate(saved, model, materials);
    }

    /** Returns a scene's name, or {@code null} for the one that the file shows by default. */
    public @Nullable IndexedName nameOf(ModelScene scene) {
        return scene.equals(defaultScene) ? null : nameIn(scenes(), scene, "scene " + scene.name());
    }

    public IndexedName nameOf(MaterialVariant variant) {
        return nameIn(variants(), variant, "variant " + variant.name());
    }

    private <T> IndexedName nameIn(Map<IndexedName, T> all, T wanted, String what) {
        return all.entrySet().stream()
                .filter(each -> each.getValue().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The " + what + " is not one of " + entry.name() + "."))
                .getKey();
    }

    public Model model() {
        return model;
    }

    /** Returns what it shows. */
    public ModelEntry entry() {
        return entry;
    }

    /** Returns the file as it was just before it was read. */
    public FileStamp stamp() {
        return stamp;
    }

    public ModelClips clips() {
        return clips;
    }

    /** Returns the legend of the property that it is coloured by, if any. */
    public @Nullable ColorLegend legend() {
        return appearances.legend();
    }

    /** Returns the loader's warnings, and the edits that fit nothing in the model. */
    public List<String> warnings() {
        Stream<String> lost = unmatched.isEmpty()
                ? Stream.empty()
                : Stream.of("The scene's edits to these are kept, but the model no longer has them: "
                        + unmatched.stream().limit(10).collect(Collectors.joining(", "))
                        + (unmatched.size() > 10 ? " and " + (unmatched.size() - 10) + " more." : "."));
        return Stream.concat(model.warnings().stream(), lost).toList();
    }

    public PartPath pathOf(SceneNode node) {
        PartPath path = edited.get(node);
        return path != null ? path : index.pathOf(node);
    }

    public @Nullable SceneNode find(PartPath path) {
        return index.find(path);
    }

    public @Nullable IndexedName materialOf(SceneNode node) {
        return materials.materialOf(node);
    }

    public List<PbrMaterial> originalMaterials() {
        return materials.originals(model.root());
    }

    /** Returns what has been changed about a node. */
    public PartEdit editOf(SceneNode node) {
        return entry.parts().getOrDefault(pathOf(node), PartEdit.NONE);
    }

    public boolean isVisibleInFile(SceneNode node) {
        return visibility.original(node);
    }

    private Map<IndexedName, ModelScene> scenes() {
        return IndexedName.index(model.scenes(), ModelScene::name);
    }

    private Map<IndexedName, MaterialVariant> variants() {
        return IndexedName.index(model.variants(), MaterialVariant::name);
    }

    /** Returns the box of the rest pose, where the model as a whole has been put. It visits no vertex. */
    public Bounds3 roughBounds() {
        Bounds3 box = model.framingBounds();
        if (box.isEmpty()) {
            return box;
        }
        var min = new Vector3d(box.minX(), box.minY(), box.minZ());
        var max = new Vector3d(box.maxX(), box.maxY(), box.maxZ());
        model.root().transform(new Matrix4d()).transformAab(min, max, min, max);
        return new Bounds3(min.x, min.y, min.z, max.x, max.y, max.z);
    }

    void show(ModelEntry next) {
        if (next.equals(entry)) {
            return;
        }
        entry = next;
        unmatched.clear();
        choose(next);
        Map<SceneNode, PartEdit> parts = match(next);
        Map<SceneNode, Matrix4dc> moved = pick(parts, PartEdit::transform);
        Map<SceneNode, Boolean> switched = pick(parts, PartEdit::visible);
        if (transforms.differsFrom(moved)) {
            clips.atRest(() -> transforms.apply(moved));
        }
        visibility.apply(switched);
        Map<SceneNode, LightOverride> lit = pick(parts, PartEdit::light);
        lit.keySet().removeIf(node -> node.light() == null);
        lights.apply(lit);
        materials.apply(
                next, pick(parts, edit -> edit.material().equals(MaterialOverride.NONE) ? null : edit.material()));
        next.materials().keySet().stream()
                .filter(name -> !materials.has(name))
                .forEach(name -> unmatched.add(name.label("Material")));
        appearances.apply(
                next.coloring(),
                pick(parts, edit -> edit.appearance().equals(NodeAppearance.NONE) ? null : edit.appearance()));
        if (next.coloring() != null && legend() == null) {
            unmatched.add(IndexedName.oneLine("the property " + next.coloring()));
        }
    }

    private void choose(ModelEntry next) {
        ModelScene scene = next.scene() == null ? defaultScene : scenes().getOrDefault(next.scene(), defaultScene);
        if (!scene.equals(model.scene())) {
            // The model measures the scene as it finds it, so that must be without edits.
            clips.atRest(() -> {
                transforms.apply(Map.of());
                visibility.apply(Map.of());
                appearances.apply(null, Map.of());
                model.selectScene(scene);
            });
            index = new PartIndex(model.root());
        }
        MaterialVariant variant = next.variant() == null ? null : variants().get(next.variant());
        if (!Objects.equals(variant, model.variant())) {
            materials.restore();
            model.selectVariant(variant);
        }
    }

    /** Where an exact path and a guess lead to one node, the exact one wins. */
    private Map<SceneNode, PartEdit> match(ModelEntry next) {
        edited.clear();
        List<PartPath> strays = new ArrayList<>();
        for (PartPath path : next.parts().keySet()) {
            SceneNode node = index.at(path);
            if (node == null) {
                strays.add(path);
            } else {
                edited.put(node, path);
            }
        }
        for (PartPath path : strays) {
            SceneNode node = index.guess(path);
            if (node == null || edited.putIfAbsent(node, path) != null) {
                unmatched.add(path.label());
            }
        }
        return pick(edited, next.parts()::get);
    }

    private static <S, T> Map<SceneNode, T> pick(Map<SceneNode, S> all, Function<S, @Nullable T> property) {
        Map<SceneNode, T> picked = new HashMap<>();
        all.forEach((node, whole) -> {
            T value = property.apply(whole);
            if (value != null) {
                picked.put(node, value);
            }
        });
        return picked;
    }

    private static LightOverride lightOf(SceneNode node) {
        SceneLight light = requireNonNull(node.light());
        return new LightOverride(light.color(), light.intensity());
    }

    private static void relight(SceneNode node, LightOverride wanted) {
        SceneLight old = requireNonNull(node.light());
        SceneLight light =
                switch (old.kind()) {
                    case DIRECTIONAL -> SceneLight.directional(wanted.color(), wanted.intensity());
                    case POINT -> SceneLight.point(wanted.color(), wanted.intensity());
                    case SPOT ->
                        SceneLight.spot(
                                wanted.color(),
                                wanted.intensity(),
                                old.innerAngle(),
                                Math.min(Math.PI, old.outerAngle()));
                };
        node.setLight(light.withRange(old.range()));
    }
}
