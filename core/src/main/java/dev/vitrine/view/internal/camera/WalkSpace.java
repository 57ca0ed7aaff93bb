package dev.vitrine.view.internal.camera;

import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.SectionPlane;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.view.internal.ViewState;
import dev.vitrine.view.internal.pick.BoxSearch;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A view's world as a walker has it: in metres, with Y up, and without what sections cut away. */
record WalkSpace(UpAxis up, double metersPerUnit, List<SectionPlane> sections) {
    static WalkSpace of(ViewState state) {
        RenderSettings settings = state.settings();
        double meters = Stream.of(ModelUnit.values())
                .filter(unit -> LengthUnit.of(unit) == settings.unit())
                .mapToDouble(ModelUnit::meters)
                .findFirst()
                .orElse(1);
        return new WalkSpace(state.camera.upAxis(), meters, settings.sections());
    }

    Vector3d fromWorld(Vector3dc point) {
        return up.toYUp(point.mul(metersPerUnit, new Vector3d()));
    }

    Vector3d toWorld(Vector3dc point) {
        return up.fromYUp(point.div(metersPerUnit, new Vector3d()));
    }

    /** Returns the height of the ground around a model: 0, unless all of the model lies above or below that. */
    double ground(Bounds3 model) {
        double low = fromWorld(new Vector3d(model.minX(), model.minY(), model.minZ())).y;
        double high = fromWorld(new Vector3d(model.maxX(), model.maxY(), model.maxZ())).y;
        return model.isEmpty() || (low <= 0 && high >= 0) ? 0 : low;
    }

    Walker.Surroundings surroundings(WorldMirror world) {
        return (box, action) -> {
            Vector3d one = toWorld(new Vector3d(box.minX(), box.minY(), box.minZ()));
            Vector3d other = toWorld(new Vector3d(box.maxX(), box.maxY(), box.maxZ()));
            Vector3d min = one.min(other, new Vector3d());
            Vector3d max = one.max(other, new Vector3d());
            BoxSearch.forEachTriangle(
                    world,
                    new Bounds3(min.x, min.y, min.z, max.x, max.y, max.z),
                    triangle -> action.accept(Walker.clip(triangle, sections).stream()
                            .map(this::fromWorld)
                            .toList()));
        };
    }
}
