package dev.vitrine.view.internal;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.view.host.PinPlace;
import dev.vitrine.view.internal.label.Anchor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The points of the world to which a toolkit has pinned things of its own. Any thread may call. */
public final class Pins {
    private final Map<Object, Anchor> pins = new ConcurrentHashMap<>();
    private volatile boolean occluded;

    Pins() {}

    /** Takes a point in a node's space, or with no node in the world's. */
    public void put(Object pinned, @Nullable SceneNode node, Vector3dc point) {
        pins.put(pinned, new Anchor(node, point, point.lengthSquared() == 0));
    }

    public void remove(Object pinned) {
        pins.remove(pinned);
    }

    /** Sets whether what is in front hides them. */
    public void setOccluded(boolean value) {
        occluded = value;
    }

    public boolean isEmpty() {
        return pins.isEmpty();
    }

    List<PinPlace> place(Lens lens, World world, RenderSettings settings) {
        if (pins.isEmpty()) {
            return List.of();
        }

        List<PinPlace> places = new ArrayList<>();
        var point = new Vector3d();
        var pixel = new Vector3d();
        pins.forEach((pinned, anchor) -> {
            boolean shown = anchor.locate(lens, world, settings, point, pixel)
                    && !(occluded && anchor.isOccluded(WorldMirror.of(world), lens, settings, point));
            places.add(new PinPlace(pinned, pixel.x, pixel.y, shown));
        });
        return places;
    }
}
