package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.SceneCamera;
import dev.vitrine.testing.NeedsDevice;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

@NeedsDevice
class CameraTransitionTest {
    @Test
    void aChangeOfProjectionDoesNotStopTheWayToAStandardView() {
        try (var screen = new Screen()) {
            screen.awaitCenter(0xff000000);
            var hand = new Hand(screen);
            hand.type("DIGIT5");
            hand.type("O");
            SceneCamera camera = screen.view.camera();
            Screen.await("the top view", () -> camera.position(new Vector3d()).distance(0, 2, 0) < 1e-9);
            assertThat(camera.isOrthographic()).isTrue();
        }
    }
}
