package dev.vitrine.view.internal;

import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The models that a view has put into its world: the one that was loaded or set, and those added beside it. */
public final class ShownModels {
    private final ViewCore core;
    private final Framing framing;
    private volatile List<Model> all = List.of();

    /** The unit that was last set for a model. Any other is the application's choice, and stays. */
    private volatile LengthUnit followedUnit = RenderSettings.DEFAULT.unit();

    ShownModels(ViewCore core, Framing framing) {
        this.core = core;
        this.framing = framing;
    }

    public @Nullable Model first() {
        List<Model> models = all;
        return models.isEmpty() ? null : models.get(0);
    }

    /** Returns those that the application has not taken out of the world. */
    public List<Model> inWorld() {
        return all.stream()
                .filter(model -> model.root().world() == core.state().world)
                .toList();
    }

    /** Call it within an edit of the world, one call at a time, as {@link #add} too. */
    void replace(World world, @Nullable Model next) {
        List<Model> old = all;
        synchronized (core.state().sceneLock) {
            // Another view may have taken one since.
            old.stream().map(Model::root).filter(root -> root.world() == world).forEach(SceneNode::detach);
            if (next != null) {
                world.add(next.root());
                framing.frame(next.framingBounds());
            }
            all = next == null ? List.of() : List.of(next);
        }
        core.reports().viewChanged();
    }

    void add(World world, Model next) {
        List<Model> old = inWorld();
        if (old.isEmpty()) {
            replace(world, next);
            return;
        }
        double scale = old.stream()
                .filter(model -> model.unit() != null)
                .findFirst()
                .map(model -> next.scaleTo(model) * model.root().scale(new Vector3d()).x)
                .orElse(1.0);
        world.add(next.root().setScale(scale, scale, scale));
        all = Stream.concat(old.stream(), Stream.of(next)).toList();
        core.frameAll(false);
    }

    /** Drops the measurements of a model that has gone, and labels lengths in the new one's unit. Call it outside all locks. */
    void follow(@Nullable Model before) {
        Model now = first();
        if (before != null && before != now) {
            core.measurements().set(List.of());
        }
        ModelUnit unit = now == null ? null : now.unit();
        LengthUnit wanted = unit == null ? RenderSettings.DEFAULT.unit() : LengthUnit.of(unit);
        LengthUnit followed = followedUnit;
        if (wanted != followed && core.state().settings().unit() == followed) {
            followedUnit = wanted;
            core.changeSettings(settings -> settings.withUnit(wanted));
        }
    }

    /** Leaves the models to the world that they are in. */
    void forget() {
        all = List.of();
        core.reports().viewChanged();
    }
}
