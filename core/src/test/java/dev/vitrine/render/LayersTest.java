package dev.vitrine.render;

import static dev.vitrine.render.Stage.assertLinear;
import static dev.vitrine.render.Stage.at;
import static dev.vitrine.scene.MaterialLayers.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.JointSkin;
import dev.vitrine.scene.MaterialLayers;
import dev.vitrine.scene.MaterialLayers.Clearcoat;
import dev.vitrine.scene.MaterialLayers.Sheen;
import dev.vitrine.scene.MaterialLayers.Specular;
import dev.vitrine.scene.MaterialLayers.Volume;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@NeedsDevice
class LayersTest {
    private static final TextureData WHITE_SKY = Stage.panorama(direction -> Rgba.WHITE);
    private static final MaterialLayers GLASS = NONE.withTransmission(1);

    private static Stage furnace(Gpu gpu) {
        var stage = new Stage(gpu);
        stage.view.changeSettings(settings -> settings.withEnvironment(WHITE_SKY));
        return stage;
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void aBlackMirrorReflectsWhatFresnelSaysHeadOn(Gpu gpu) {
        try (var stage = furnace(gpu)) {
            var material = new PbrMaterial().setBaseColor(Rgba.BLACK).setRoughness(0);
            stage.square(material);
            assertLinear(stage.center(), 0.04, 0.04, 0.04, 1);
            material.setLayers(NONE.withIor(3));
            assertLinear(stage.center(), 0.25, 0.25, 0.25, 1);
            material.setLayers(NONE.withIor(3).withSpecular(new Specular(0.5, Rgba.linear(2, 1, 0))));
            assertLinear(stage.center(), 0.25, 0.125, 0, 1);
            material.setTexture(
                    PbrMaterial.Slot.SPECULAR_COLOR,
                    MaterialTexture.of(TextureData.ofArgb(1, 1, new int[] {0xff00ff00})));
            assertLinear(stage.center(), 0, 0.125, 0, 1);
            material.setLayers(NONE.withSpecular(new Specular(0, Rgba.WHITE)).withClearcoat(new Clearcoat(0.5, 0, 1)));
            assertLinear(stage.center(), 0.02, 0.02, 0.02, 1);
        }
    }

    @Test
    void noLayerMakesOrLosesLightInAWhiteFurnace() {
        try (var stage = furnace(TestGpus.lavapipe())) {
            stage.view.changeSettings(settings -> settings.withExposure(0.5).withSkybox(true));
            var material = new PbrMaterial();
            stage.square(material).setRotation(new Quaterniond().rotateY(1.1));
            for (MaterialLayers layers : List.of(
                    NONE.withIor(2.4),
                    NONE.withClearcoat(new Clearcoat(1, 0.3, 1)),
                    NONE.withSheen(new Sheen(Rgba.WHITE, 0.5)),
                    GLASS.withVolume(new Volume(0.3, Rgba.WHITE, 1)))) {
                material.setLayers(layers);
                assertLinear(stage.center(), 0.5, 0.5, 0.5, 1.5);
            }
        }
    }

    @Test
    void sheenBrightensTheEdgeMoreThanTheMiddle() {
        try (var stage = furnace(TestGpus.lavapipe())) {
            SceneNode cloth = stage.square(new PbrMaterial()
                    .setBaseColor(Rgba.BLACK)
                    .setLayers(NONE.withSpecular(new Specular(0, Rgba.WHITE))
                            .withSheen(new Sheen(Rgba.linear(0, 0, 1), 0.5))));
            int headOn = stage.center() & 0xffffff;
            cloth.setRotation(new Quaterniond().rotateY(1.3));
            assertThat(stage.center() & 0xffffff).isBetween(headOn + 50, 255);
        }
    }

    @ParameterizedTest
    @CsvSource({"llvmpipe,1", "llvmpipe,4", "swiftshader,4"})
    void glassShowsWhatIsBehindTintedAndAbsorbed(String gpu, int samples) {
        try (var stage = new Stage(Gpu.select(gpu))) {
            stage.view.changeSettings(settings -> settings.withAmbient(0).withSamples(samples));
            stage.square(Shapes.unlit("#ffffff")).setPosition(0, 0, -1);
            var glass = new PbrMaterial()
                    .setBaseColor(Rgba.linear(1, 0.5, 0))
                    .setRoughness(0)
                    .setLayers(GLASS.withIor(1));
            SceneNode pane = stage.square(glass);
            assertLinear(stage.center(), 1, 0.5, 0, 4);

            // The node's scale makes a thickness of 1 two distances.
            glass.setLayers(GLASS.withIor(1).withVolume(new Volume(1, Rgba.linear(0.5, 1, 1), 1)));
            pane.setScale(2, 2, 2);
            assertLinear(stage.center(), 0.25, 0.5, 0, 4);

            glass.setAlphaMode(PbrMaterial.AlphaMode.BLEND).setBaseColor(new Rgba(1, 0.5f, 0, 0.5f));
            assertLinear(stage.center(), 0.625, 0.75, 0.5, 4);
        }
    }

    @Test
    void aThickSlabBendsWhatIsSeenAsSnellSays() {
        try (var stage = new Stage()) {
            stage.view.changeSettings(settings -> settings.withAmbient(0));
            // Its edge lies at X = 2.3, two units behind the glass: straight on, it is seen through X = 1.15.
            stage.square(Shapes.unlit("#ffffff")).setScale(2.3, 2.3, 1).setPosition(0, 0, -2);
            var glass = new PbrMaterial().setRoughness(0).setLayers(GLASS);
            stage.square(glass).setScale(2, 2, 2);
            assertThat(brightUpTo(stage.picture())).isCloseTo(1.15, within(0.07));

            // Through X = 1.42 the sine is 0.579, and within 0.386; two units on, the ray is at X = 2.19 and 3.85
            // from the camera, which is where that edge shows.
            glass.setLayers(GLASS.withVolume(new Volume(1, Rgba.WHITE, 1)));
            assertThat(brightUpTo(stage.picture())).isCloseTo(1.42, within(0.07));
        }
    }

    private static double brightUpTo(TextureData picture) {
        return IntStream.range(0, 32)
                        .filter(x -> (picture.argb(32 + x, 32) & 255) > 128)
                        .count()
                / 16.0;
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void morphTargetsAddUpAndComeBeforeTheSkin(Gpu gpu) {
        try (var stage = new Stage(gpu)) {
            float[] none = {};
            Geometry shape = Geometry.builder(Geometry.Primitive.TRIANGLES, 20, 0, 0, 21, 0, 0, 21, 1, 0, 20, 1, 0)
                    .indices(0, 1, 2, 0, 2, 3)
                    .joints(new int[16], new float[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0})
                    .morphTarget(new float[] {-20, 0, 0, -20, 0, 0, -20, 0, 0, -20, 0, 0}, none, none)
                    .morphTarget(new float[] {0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0}, none, none)
                    .build();
            SceneNode node = stage.world
                    .add(new SceneNode(shape, Shapes.unlit("#ffffff")))
                    .setMorphWeights(1, 0.5f);
            assertThat(node.bounds()).isEqualTo(new Bounds3(0, 0, 0, 1, 1.5, 0));
            TextureData morphed = stage.picture();
            assertThat(List.of(at(morphed, 0.5, 1.4), at(morphed, 0.5, 1.6))).containsExactly(-1, 0xff000000);

            SceneNode joint = stage.world.add(new SceneNode("joint")).setRotation(new Quaterniond().rotateZ(Math.PI));
            node.setSkin(new JointSkin(List.of(joint), List.of(new Matrix4d())));
            TextureData turned = stage.picture();
            assertThat(List.of(at(turned, -0.5, -1.4), at(turned, -0.5, -1.6))).containsExactly(-1, 0xff000000);
        }
    }
}
