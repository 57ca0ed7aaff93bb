package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.StandardView;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import java.util.Set;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** In a picture of 240 pixels a side the cube's middle is at 185, 55, and a face is 54 wide. */
@NeedsDevice
class ViewCubeTest {
    private static final int HOVERED = 0xff6db3ff;

    private final SceneView view = new SceneView();

    @BeforeEach
    void show() {
        view.setGpu(TestGpus.lavapipe());
        view.changeSettings(
                settings -> settings.withBackground(Rgba.BLACK).withSamples(1).withViewCube(true));
        view.camera().lookAt(new Vector3d(0, 0, 5), new Vector3d());
    }

    @AfterEach
    void close() {
        TestGpus.closeAndWait(view);
    }

    private void assertClickLooksFrom(double x, double y, Vector3d direction) {
        view.snapshot(240, 240).join();
        view.tools()
                .feed(
                        new ViewInput.Press(0, x, y, ViewInput.Button.LEFT, true, Set.of()),
                        new ViewInput.Press(0, x, y, ViewInput.Button.LEFT, false, Set.of()))
                .join();
        assertThat(view.camera().position(new Vector3d()).distance(direction.normalize(5)))
                .isLessThan(1e-9);
    }

    @Test
    void edgesCornersAndFacesTurnTheCamera() {
        assertClickLooksFrom(185 + 30, 55, new Vector3d(0, 0, 1));
        assertClickLooksFrom(185 + 22, 55, new Vector3d(1, 0, 1));
        // Seen from an edge, the middle of a face lies 27 / sqrt(2) to the side.
        assertClickLooksFrom(185 + 19, 55, new Vector3d(1, 0, 0));
        assertClickLooksFrom(185 - 22, 55 - 22, new Vector3d(1, 1, 1));
        assertClickLooksFrom(185, 55 - 22, new Vector3d(0, 1, 0));
    }

    @Test
    void itFollowsTheUpAxisAndMakesWayForTheAxes() {
        view.camera().setUpAxis(UpAxis.Z).lookFrom(StandardView.FRONT);
        view.changeSettings(settings -> settings.withAxes(true));
        assertClickLooksFrom(185, 155 - 22, new Vector3d(0, -1, 1));
    }

    @Test
    void theCellUnderThePointerLightsUp() {
        try (var screen = new Screen()) {
            screen.host.resize(240, 240);
            screen.view.changeSettings(settings -> settings.withViewCube(true));
            screen.awaitPixel(185 + 22, 55, 0xffe5e8eb);
            screen.view
                    .tools()
                    .feed(new ViewInput.Move(0, 185 + 22, 55, ViewInput.Button.NONE, Set.of()))
                    .join();
            screen.awaitPixel(185 + 22, 55, HOVERED);
            Ink lit = Ink.of(screen.frames.get(screen.frames.size() - 1), HOVERED);
            assertThat(lit).matches(ink -> ink.left() >= 185 + 16 && ink.height() <= 33);
        }
    }
}
