package dev.vitrine.studio.examples;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.World;
import dev.vitrine.studio.content.Bundled;
import dev.vitrine.studio.content.Showroom;
import dev.vitrine.studio.content.Staging;
import dev.vitrine.view.SceneView;
import java.io.IOException;

/** One world on every device. A world holds no Vulkan object, so each device makes its own copy as it draws. */
public final class MultiGpu {
    private MultiGpu() {}

    public static void show(Showroom room) throws IOException {
        Model model = room.load(Bundled.SAMPLE);
        var world = new World();
        world.add(model.root());
        var camera = new SceneCamera();
        // With no device that will do, this says what is missing.
        Gpu preferred = Gpu.preferred();
        for (Gpu gpu : Gpu.all()) {
            if (gpu.equals(preferred) || gpu.shortcomings().isEmpty()) {
                SceneView view = room.open(gpu.name());
                view.setGpu(gpu);
                view.setWorld(world);
                view.setCamera(camera);
            }
        }
        Staging.of(model).aim(camera, room.aspect());
    }
}
