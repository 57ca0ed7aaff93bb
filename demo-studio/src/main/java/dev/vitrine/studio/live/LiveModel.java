package dev.vitrine.studio.live;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.MaterialVariant;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelScene;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.content.ModelCounts;
import dev.vitrine.studio.document.Finish;
import dev.vitrine.studio.document.Lamp;
import dev.vitrine.studio.document.ModelEntry;
import dev.vitrine.studio.document.Name;
import dev.vitrine.studio.document.PartEdit;
import dev.vitrine.studio.document.PartPath;
import java.io.IOException;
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
public final class LiveModel {
    private final Model model;
    private final FileStamp stamp;
    private final ModelScene defaultScene;
    private final ClipPlayer player;
    private final Finishes finishes;
    private final Overrides<Matrix4dc> transforms =
            new Overrides<>(node -> node.transform(new Matrix4d()), SceneNode::setTransform);
    private final Overrides<Boolean> visibility = new Overrides<>(SceneNode::isVisible, SceneNode::setVisible);
    private final Overrides<Lamp> lamps = new Overrides<>(LiveModel::lampOf, LiveModel::relight);

    /** The paths under which the entry has its edits, which for a regrouped part is not the node's own. */
    private final Map<SceneNode, PartPath> edited = new HashMap<>();

    private final List<String> unmatched = new ArrayList<>();
    private PartIndex index;
    private ModelCounts counts;
    private ModelEntry entry;
    private int reshapings;

    private LiveModel(Model model, FileStamp stamp, ModelEntry bare) {
        this.model = model;
        this.stamp = stamp;
        entry = bare;
        defaultScene = model.scene();
        player = new ClipPlayer(model);
        finishes = new Finishes(model);
        index = new PartIndex(model.root());
        counts = ModelCounts.of(model);
    }

    /** Reads a file, which blocks. The model has no edits yet. */
    public static LiveModel load(ModelLoader loader, int id, Path file) throws IOException {
        FileStamp stamp = FileStamp.of(file);
        return new LiveModel(
                loader.load(file),
                stamp,
                ModelEntry.of(id, file.toAbsolutePath().normalize()));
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

    public ModelCounts counts() {
        return counts;
    }

    /** Returns how often its parts have been moved, hidden, shown or exchanged. */
    public int reshapings() {
        return reshapings;
    }

    public ClipPlayer player() {
        return player;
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
        SceneNode node = index.at(path);
        return node != null ? node : index.guess(path);
    }

    public @Nullable Name materialOf(SceneNode node) {
        return finishes.materialOf(node);
    }

    public boolean isVisibleInFile(SceneNode node) {
        return visibility.original(node);
    }

    public Map<Name, ModelScene> scenes() {
        return Name.index(model.scenes(), ModelScene::name);
    }

    public Map<Name, MaterialVariant> variants() {
        return Name.index(model.variants(), MaterialVariant::name);
    }

    /** Returns the box of the rest pose, where the model as a whole has been put. It visits no vertex. */
    public Bounds3 roughBounds() {
        Bounds3 box = model.bounds();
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
        reshapings += (transforms.differsFrom(moved) || visibility.differsFrom(switched)) ? 1 : 0;
        if (transforms.differsFrom(moved)) {
            player.atRest(() -> transforms.apply(moved));
        }
        visibility.apply(switched);
        Map<SceneNode, Lamp> lit = pick(parts, PartEdit::light);
        lit.keySet().removeIf(node -> node.light() == null);
        lamps.apply(lit);
        finishes.apply(next, pick(parts, edit -> edit.finish().equals(Finish.NONE) ? null : edit.finish()));
        next.materials().keySet().stream()
                .filter(name -> !finishes.has(name))
                .forEach(name -> unmatched.add(name.label("Material")));
    }

    private void choose(ModelEntry next) {
        ModelScene scene = next.scene() == null ? defaultScene : scenes().getOrDefault(next.scene(), defaultScene);
        if (!scene.equals(model.scene())) {
            // The model measures the scene as it finds it, so that must be without edits.
            player.atRest(() -> {
                transforms.apply(Map.of());
                visibility.apply(Map.of());
                model.selectScene(scene);
            });
            reshapings++;
            index = new PartIndex(model.root());
            counts = ModelCounts.of(model);
        }
        MaterialVariant variant = next.variant() == null ? null : variants().get(next.variant());
        if (!Objects.equals(variant, model.variant())) {
            finishes.takeOff();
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

    public static Lamp lampOf(SceneNode node) {
        SceneLight light = requireNonNull(node.light());
        return new Lamp(light.color(), light.intensity());
    }

    private static void relight(SceneNode node, Lamp lamp) {
        SceneLight old = requireNonNull(node.light());
        SceneLight light =
                switch (old.kind()) {
                    case DIRECTIONAL -> SceneLight.directional(lamp.color(), lamp.intensity());
                    case POINT -> SceneLight.point(lamp.color(), lamp.intensity());
                    case SPOT ->
                        SceneLight.spot(
                                lamp.color(), lamp.intensity(), old.innerAngle(), Math.min(Math.PI, old.outerAngle()));
                };
        node.setLight(light.withRange(old.range()));
    }
}
