package dev.vitrine.view;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.testing.Balls;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.view.internal.ViewCore;
import dev.vitrine.view.internal.pick.Picker;
import org.junit.jupiter.api.Test;

@NeedsDevice
class PickPreparationTest {
    /** Worlds that are built alike reach the same revision. */
    @Test
    void largeMeshesArePreparedInEachWorldThatAViewShows() {
        try (var screen = new Screen()) {
            screen.view.setContinuous(true); // Clusters arrive only with a frame.
            Picker picker = ViewCore.ACCESSOR.open(screen.view).picker();
            for (int i = 0; i < 3; i++) {
                Geometry mesh = Balls.of(92 + i); // Just large enough to be split into clusters.
                int before = picker.preparedMeshes();
                var world = new World();
                world.add(new SceneNode(mesh, Shapes.unlit("#ff0000")));
                screen.view.setWorld(world);
                Screen.await("the mesh of world " + i + " to be prepared", () -> picker.preparedMeshes() > before);
            }
        }
    }
}
