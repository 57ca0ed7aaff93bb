package dev.vitrine.document.internal.world;

import dev.vitrine.document.Sun;
import dev.vitrine.document.internal.state.ModelEntry;
import dev.vitrine.document.internal.state.PlaybackState;
import dev.vitrine.document.internal.state.SceneState;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.ColorLegend;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.scene.World;
import dev.vitrine.texture.TextureData;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.joml.Quaterniond;
import org.jspecify.annotations.Nullable;

/**
 * A world that shows a document. It keeps the models and panoramas that it has been given, also while the document
 * lacks them, so that undoing a removal reads no file. One thread at a time may call.
 */
public final class SceneInstance {
    private final World world = new World();
    private final SceneNode sun = world.add(new SceneNode("sun"));
    private final Map<Source, ModelInstance> loaded = new HashMap<>();
    private final Map<Path, TextureData> panoramas = new HashMap<>();

    /** Saved animations that could not be played, by their models' ids, so that the next save does not lose them. */
    private final Map<Integer, PlaybackState> dormant = new HashMap<>();

    private SceneState state = SceneState.EMPTY;
    private UpAxis up = UpAxis.Y;
    private List<ModelInstance> shown = List.of();
    private int lastId = -1;

    private record Source(int id, Path file) {
        Source(ModelEntry entry) {
            this(entry.id(), entry.file());
        }
    }

    public World world() {
        return world;
    }

    /** Returns the document's models that are loaded, in its order. */
    public List<ModelInstance> models() {
        return shown;
    }

    /** Returns the document's models that could not be loaded. */
    public List<ModelEntry> missing() {
        return state.models().stream()
                .filter(entry -> !loaded.containsKey(new Source(entry)))
                .toList();
    }

    /** Returns the model that a node belongs to, if any. */
    public @Nullable ModelInstance modelOf(SceneNode node) {
        SceneNode top = node;
        for (SceneNode above = node.parent(); above != null && !above.equals(world.root()); above = above.parent()) {
            top = above;
        }
        for (ModelInstance model : shown) {
            if (model.model().root().equals(top)) {
                return model;
            }
        }
        return null;
    }

    /** Returns whether it keeps a model, shown or not. */
    public boolean holds(ModelInstance model) {
        return model.equals(loaded.get(new Source(model.entry())));
    }

    /** Returns an id that no model of this scene has had. */
    public int newId() {
        return ++lastId;
    }

    /** Takes a model for the next {@link #show}. In place of an earlier load of its entry, it goes on with that one's clip. */
    public void put(int id, ModelInstance model) {
        model.assignTo(id);
        ModelInstance earlier = loaded.put(new Source(model.entry()), model);
        if (earlier != null) {
            model.clips().takeOver(earlier.clips());
        }
        PlaybackState waiting = dormant.get(model.entry().id());
        if (waiting != null) {
            resume(model.entry().id(), model, waiting);
        }
    }

    /** Puts a model into a clip, and returns whether it could; if not, the wish is kept. */
    boolean resume(int id, @Nullable ModelInstance model, PlaybackState playing) {
        boolean resumed = model != null && model.clips().resume(playing);
        dormant.compute(id, (any, old) -> resumed ? null : playing);
        return resumed;
    }

    /** Returns where the models stand in their clips, by their ids. */
    public Map<Integer, PlaybackState> animations() {
        Map<Integer, PlaybackState> all = new HashMap<>(dormant);
        shown.forEach(model -> Optional.ofNullable(model.clips().state())
                .ifPresent(state -> all.put(model.entry().id(), state)));
        return all;
    }

    public void put(Path file, TextureData panorama) {
        panoramas.put(file, panorama);
    }

    public void show(SceneState next, UpAxis nextUp) {
        world.edit(() -> {
            List<ModelInstance> models = new ArrayList<>();
            for (ModelEntry entry : next.models()) {
                lastId = Math.max(lastId, entry.id());
                ModelInstance model = loaded.get(new Source(entry));
                if (model != null) {
                    model.show(entry);
                    models.add(model);
                }
            }
            Set<ModelInstance> before = new HashSet<>(shown);
            Set<ModelInstance> after = new HashSet<>(models);
            shown.stream()
                    .filter(old -> !after.contains(old))
                    .forEach(old -> old.model().root().detach());
            models.stream()
                    .filter(model -> !before.contains(model))
                    .forEach(model -> world.add(model.model().root()));
            shown = List.copyOf(models);
            if (nextUp != up || !next.sun().equals(state.sun())) {
                aim(next.sun(), nextUp);
            }
        });
        state = next;
        up = nextUp;
    }

    private void aim(Sun wanted, UpAxis axis) {
        sun.setLight(wanted.intensity() > 0 ? SceneLight.directional(wanted.color(), wanted.intensity()) : null);
        sun.setRotation(new Quaterniond()
                .rotateX(axis == UpAxis.Z ? Math.PI / 2 : 0)
                .rotateY(Math.toRadians(wanted.azimuth()))
                .rotateX(-Math.toRadians(wanted.elevation())));
    }

    /** Returns settings with the document's environment and sections. */
    public RenderSettings applyTo(RenderSettings base) {
        Path environment = state.environment();
        return base.withEnvironment(environment == null ? null : panoramas.get(environment))
                .withSections(state.sections());
    }

    /** Returns the box around the models at rest, without the moves of their parts. It visits no vertex. */
    public Bounds3 roughBounds() {
        return shown.stream().map(ModelInstance::roughBounds).reduce(Bounds3.EMPTY, Bounds3::union);
    }

    /** Returns the legend of the first model that is coloured by a property, if any. */
    @Nullable
    ColorLegend legend() {
        return shown.stream()
                .map(ModelInstance::legend)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Returns the models' warnings, each after its file's name. */
    public List<String> warnings() {
        return shown.stream()
                .flatMap(model ->
                        model.warnings().stream().map(warning -> model.entry().name() + ": " + warning))
                .toList();
    }
}
