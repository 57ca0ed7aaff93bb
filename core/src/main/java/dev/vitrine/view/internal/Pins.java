package dev.vitrine.view.internal;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.scene.internal.SceneAccess;
import dev.vitrine.view.host.PinPlace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The points of the world to which a toolkit has pinned things of its own. Any thread may call. */
public final class Pins {
    private final Map<Object, Pin> pins = new ConcurrentHashMap<>();

    private record Pin(@Nullable SceneNode node, Vector3dc point) {}

    Pins() {}

    /** Takes a point in a node's space, or with no node in the world's. */
    public void put(Object pinned, @Nullable SceneNode node, Vector3dc point) {
        pins.put(pinned, new Pin(node, new Vector3d(point)));
    }

    public void remove(Object pinned) {
        pins.remove(pinned);
    }

    public boolean isEmpty() {
        return pins.isEmpty();
    }

    List<PinPlace> place(Lens lens, World world, RenderSettings settings) {
        if (pins.isEmpty()) {
            return List.of();
        }

        List<PinPlace> places = new ArrayList<>();
        pins.forEach((pinned, pin) -> {
            SceneNode node = pin.node();
            var point = new Vector3d(pin.point());
            if (node != null) {
                node.worldTransform(new Matrix4d()).transformPosition(point);
            }
            Vector3d pixel = lens.project(point, new Vector3d());
            boolean shown = pixel.z > 0
                    && Math.min(pixel.x, pixel.y) >= 0
                    && pixel.x <= lens.width()
                    && pixel.y <= lens.height()
                    && settings.sections().stream().allMatch(plane -> plane.distance(point) <= pixel.z)
                    && (node == null || SceneAccess.get().isDrawn(node, world));
            places.add(new PinPlace(pinned, pixel.x, pixel.y, shown));
        });
        return places;
    }
}
