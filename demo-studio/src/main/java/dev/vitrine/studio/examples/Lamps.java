package dev.vitrine.studio.examples;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.content.Staging;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.SceneView;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import org.joml.Vector3d;

/** Coloured point lights that drift around a model, or through it if it is a building. */
final class Lamps {
    private static final List<String> COLORS =
            List.of("#ffb060", "#5c9dff", "#ffd9a8", "#ff6a8a", "#ffc078", "#5cffc8");
    private static final Geometry BULB = Geometry.builder(
                    Geometry.Primitive.TRIANGLES, 1, 0, 0, 0, 0, -1, -1, 0, 0, 0, 0, 1, 0, 1, 0, 0, -1, 0)
            .indices(0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4, 1, 0, 5, 2, 1, 5, 3, 2, 5, 0, 3, 5)
            .build();

    private Lamps() {}

    /** Adds the lamps: a few if the world has lights of its own, or else enough to light it. */
    static void add(SceneView view, Staging staging, Random random) {
        boolean lit = view.world().root().subtree().stream().anyMatch(node -> node.light() != null);
        int count = staging.isInside() && !lit ? 14 : 6;
        Vector3d center = staging.space().center(new Vector3d());
        Vector3d half = staging.space().size(new Vector3d()).mul(0.5);
        double range = staging.space().radius() * (staging.isInside() ? 0.7 : 1.6);
        for (int i = 0; i < count; i++) {
            Rgba color = Rgba.hex(COLORS.get(i % COLORS.size()));
            SceneNode lamp = new SceneNode(
                            BULB, new PbrMaterial().setBaseColor(color).setUnlit(true))
                    .setScale(range / 200, range / 200, range / 200)
                    .setLight(SceneLight.point(color, range * range * 0.2).withRange(range));
            double start = 2 * Math.PI * i / count;
            double bob = random.nextDouble(2 * Math.PI);
            DoubleConsumer place = seconds -> lamp.setPosition(
                    center.x + half.x * Math.cos(start + seconds / 5),
                    center.y + half.y * Math.sin(bob + seconds / 3),
                    center.z + half.z * Math.sin(start + seconds / 5));
            place.accept(0);
            view.world().add(lamp);
            view.addUpdate(tick -> place.accept(tick.seconds()));
        }
    }
}
