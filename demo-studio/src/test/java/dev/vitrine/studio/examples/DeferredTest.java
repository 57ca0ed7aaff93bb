package dev.vitrine.studio.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.render.ForwardRenderer;
import dev.vitrine.render.SceneRenderer;
import dev.vitrine.render.ToneMapping;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.Pixels;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@NeedsDevice
class DeferredTest {
    private static final String BOTH = "dev.vitrine.testing.TestGpus#both";

    private final SceneView view = new SceneView();

    @AfterEach
    void close() {
        TestGpus.closeAndWait(view);
    }

    private TextureData draw(SceneRenderer renderer, int width, int height) {
        view.setRenderer(renderer);
        return view.snapshot(width, height).join();
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void theAtriumLooksAsItDoesInTheForwardRenderer(Gpu gpu) throws IOException {
        view.setGpu(gpu);
        Model atrium = new ModelLoader().load(TestFiles.data("atrium.glb"));
        view.setModel(atrium);
        // The example has neither transparency nor the layers of a material.
        atrium.materials().forEach(material -> material.setAlphaMode(PbrMaterial.AlphaMode.OPAQUE));
        view.world().add(new SceneNode("moon").setLight(SceneLight.directional(Rgba.hex("#8090ff"), 0.3)));
        view.world()
                .add(new SceneNode("endless").setPosition(-5, 1, 0).setLight(SceneLight.point(Rgba.hex("#40ff40"), 3)));
        view.camera().setFieldOfView(Math.toRadians(70)).lookAt(new Vector3d(-8.5, 2, 1), new Vector3d(0, 3.5, -0.5));
        view.changeSettings(settings -> settings.withAmbient(0.1).withShadows(false));

        TextureData forward = draw(new ForwardRenderer(), 128, 80);
        TextureData deferred = draw(new Deferred(4, true), 128, 80);

        assertThat(Pixels.share(forward, argb -> Pixels.red(argb) > 100)).isGreaterThan(0.2);
        assertThat(Pixels.differing(forward, deferred, 4)).isLessThan(0.005);
        assertThat(Pixels.differing(deferred, draw(new Deferred(4, false), 128, 80), 0))
                .isZero();
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void aLightReachesAsFarAsItsRangeAndFallsOffWithTheSquare(Gpu gpu) {
        view.setGpu(gpu);
        Shapes.lookAtSquare(view.camera());
        view.changeSettings(settings -> settings.withAmbient(0).withToneMapping(ToneMapping.LINEAR));
        view.world()
                .add(new SceneNode(
                                Shapes.square(),
                                new PbrMaterial()
                                        .setBaseColor(Rgba.WHITE)
                                        .setMetallic(0)
                                        .setRoughness(1))
                        .setScale(3, 3, 3));
        view.world()
                .add(new SceneNode("lamp")
                        .setPosition(0, 0, 1)
                        .setLight(SceneLight.point(Rgba.WHITE, 2).withRange(1.8)));

        TextureData picture = draw(new Deferred(1, true), 64, 64);

        for (int y = 0; y < 64; y++) {
            for (int x = 0; x < 64; x++) {
                double squared = 1 + Vector2d.lengthSquared(x - 31.5, y - 31.5) / 256;
                double lux = 2 / squared * Math.max(0, 1 - squared * squared / Math.pow(1.8, 4)) / Math.sqrt(squared);
                // Lambert's 96%, and about 1% from the rough gloss.
                int expected = Rgba.linear(0.97 * lux / Math.PI, 0, 0).toArgb();
                assertThat(Pixels.red(picture.argb(x, y))).as("%d,%d", x, y).isCloseTo(Pixels.red(expected), within(2));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void anEdgeBetweenBlindingAndUnlitFacesIsHalfWayOnTheScreen(Gpu gpu) {
        view.setGpu(gpu);
        Shapes.lookAtSquare(view.camera());
        view.changeSettings(settings -> settings.withAmbient(0).withToneMapping(ToneMapping.LINEAR));
        // The near square's sides run down the middles of columns 10 and 30, and the light is behind it.
        view.world().add(new SceneNode(Shapes.square(), new PbrMaterial().setMetallic(0)).setPosition(0.05, 0, 0));
        view.world()
                .add(new SceneNode(Shapes.square(), new PbrMaterial().setMetallic(0))
                        .setPosition(0, 0, -2)
                        .setScale(9, 9, 9));
        view.world()
                .add(new SceneNode("lamp")
                        .setPosition(0, 0, -0.5)
                        .setLight(SceneLight.point(Rgba.WHITE, 5000).withRange(20)));

        TextureData picture = draw(new Deferred(4, true), 40, 40);

        assertThat(IntStream.of(9, 11, 29, 31)
                        .map(x -> Pixels.red(picture.argb(x, 20)))
                        .toArray())
                .containsExactly(255, 0, 0, 255);
        assertThat(Pixels.red(picture.argb(10, 20))).isBetween(127, 128);
        assertThat(Pixels.red(picture.argb(30, 20))).isBetween(127, 128);
    }

    @ParameterizedTest
    @MethodSource(BOTH)
    void thePrepassLeavesHolesOpen(Gpu gpu) {
        view.setGpu(gpu);
        Shapes.lookAtSquare(view.camera());
        MaterialTexture half = MaterialTexture.of(TextureData.ofArgb(2, 1, new int[] {0x00ffffff, 0xffffffff}))
                .withSampling(Sampling.NEAREST);
        view.world()
                .add(new SceneNode(
                        Shapes.square(),
                        Shapes.unlit("#ff0000")
                                .setAlphaMode(PbrMaterial.AlphaMode.MASK)
                                .setTexture(PbrMaterial.Slot.BASE_COLOR, half)));
        view.world().add(new SceneNode(Shapes.square(), Shapes.unlit("#00ff00")).setPosition(0, 0, -0.1));

        TextureData picture = draw(new Deferred(4, true), 40, 40);

        assertThat(picture.argb(15, 20)).isEqualTo(0xff00ff00);
        assertThat(picture.argb(25, 20)).isEqualTo(0xffff0000);
    }
}
