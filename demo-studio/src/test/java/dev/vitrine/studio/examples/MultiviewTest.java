package dev.vitrine.studio.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.Pixels;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@NeedsDevice
class MultiviewTest {
    private static final int SIDE = 200;

    private final SceneView view = new SceneView();

    @AfterEach
    void close() {
        TestGpus.closeAndWait(view);
    }

    private TextureData draw(Gpu gpu, int samples, double separation) {
        view.setGpu(gpu);
        Shapes.lookAtSquare(view.camera());
        view.changeSettings(settings -> settings.withBackground(Rgba.BLACK));
        view.setRenderer(new Multiview(samples, separation));
        return view.snapshot(2 * SIDE, SIDE).join();
    }

    /** Returns where a direction lands on an eye's middle row, by solving the lens's formula. */
    private static double column(double tangent) {
        double shown = tangent;
        for (int i = 0; i < 50; i++) {
            shown = tangent / (0.85 + 0.25 * shown * shown);
        }
        return (shown + 1) / 2 * SIDE;
    }

    private static double middleOf(TextureData eye, IntUnaryOperator channel) {
        double sum = 0;
        double weight = 0;
        for (int x = 0; x < SIDE; x++) {
            int value = channel.applyAsInt(eye.argb(x, SIDE / 2));
            sum += (x + 0.5) * value;
            weight += value;
        }
        return sum / weight;
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void eachEyeSeesAPostWhereItsDistanceAndTheLensPutIt(Gpu gpu) {
        view.world()
                .add(new SceneNode(Shapes.square(), Shapes.unlit("#ff0000"))
                        .setPosition(0, 0, 1)
                        .setScale(0.02, 0.3, 1));
        view.world()
                .add(new SceneNode(Shapes.square(), Shapes.unlit("#00ff00"))
                        .setPosition(3, 0, -2)
                        .setScale(0.08, 1, 1));

        TextureData both = draw(gpu, 4, 0.4);

        for (int eye = 0; eye < 2; eye++) {
            TextureData seen = Pixels.columns(both, eye * SIDE, SIDE);
            double eyeX = eye == 0 ? -0.2 : 0.2;
            assertThat(middleOf(seen, Pixels::red)).isCloseTo(column(-eyeX), within(0.3));
            assertThat(middleOf(seen, Pixels::green)).isCloseTo(column((3 - eyeX) / 4), within(0.3));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void aWallThatIsClippedFillsBothEyesButForTheirCorners(Gpu gpu) {
        view.world().add(new SceneNode(Shapes.square(), Shapes.unlit("#ffffff")).setScale(50, 50, 1));

        TextureData both = draw(gpu, 1, 0.1);

        for (int left : new int[] {0, SIDE}) {
            assertThat(both.argb(left + SIDE / 2, SIDE / 2)).isEqualTo(0xffffffff);
            assertThat(both.argb(left + SIDE / 2, 10)).isEqualTo(0xffffffff);
            assertThat(both.argb(left + 10, 10)).isEqualTo(0xff000000);
        }
    }
}
