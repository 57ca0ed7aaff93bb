package dev.vitrine.render;

import static dev.vitrine.render.Stage.assertLinear;
import static dev.vitrine.render.Stage.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@NeedsDevice
class LightingTest {
    private static final TextureData FURNACE = Stage.panorama(direction -> Rgba.linear(0.5, 0.5, 0.5));

    /** What a white, fully rough dielectric gives back for one lux, lit and seen head-on: glTF's Appendix B. */
    private static final double HEAD_ON = (0.96 + 0.04 * 0.25) / Math.PI;

    private static PbrMaterial matte() {
        return new PbrMaterial().setBaseColor(Rgba.WHITE).setMetallic(0).setRoughness(1);
    }

    private static Stage dark(Gpu gpu) {
        var stage = new Stage(gpu);
        stage.view.changeSettings(settings -> settings.withAmbient(0));
        stage.square(matte()).setScale(2, 2, 1);
        return stage;
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void lightsFollowTheirUnits(Gpu gpu) {
        try (var stage = dark(gpu)) {
            SceneNode lamp = stage.world.add(new SceneNode("lamp")).setPosition(0, 0, 2);
            lamp.setLight(SceneLight.directional(Rgba.linear(1, 0.5, 0), 2));
            assertLinear(stage.center(), 2 * HEAD_ON, HEAD_ON, 0, 1);

            lamp.setLight(SceneLight.point(Rgba.linear(1, 0, 0), 4));
            assertLinear(stage.center(), HEAD_ON, 0, 0, 1);

            lamp.setLight(SceneLight.point(Rgba.linear(1, 0, 0), 4).withRange(2.5));
            assertLinear(stage.center(), HEAD_ON * (1 - Math.pow(0.8, 4)), 0, 0, 1);

            lamp.setLight(SceneLight.spot(Rgba.linear(0, 1, 0), 4, 0.2, 0.3));
            TextureData picture = stage.picture();
            assertLinear(at(picture, 0, 0), 0, HEAD_ON, 0, 1);
            assertLinear(at(picture, 0.8, 0), 0, 0, 0, 0);

            lamp.detach();
            assertLinear(stage.center(), 0, 0, 0, 0);
        }
    }

    @Test
    void manyLightsAddUpAndCanBeTakenAway() {
        try (var stage = dark(TestGpus.lavapipe())) {
            List<SceneNode> lamps = IntStream.range(0, 40)
                    .mapToObj(i -> stage.world
                            .add(new SceneNode("lamp"))
                            .setPosition(0, 0, 2)
                            .setLight(SceneLight.point(Rgba.linear(i % 2, 1 - i % 2, 0), 0.2)))
                    .toList();
            assertLinear(stage.center(), HEAD_ON, HEAD_ON, 0, 1);
            IntStream.range(0, 20).forEach(i -> lamps.get(2 * i).setVisible(false));
            assertLinear(stage.center(), HEAD_ON, 0, 0, 1);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void anObjectOutOfViewCastsItsShadow(Gpu gpu) {
        try (var stage = dark(gpu)) {
            // Behind the camera, and facing it: only the light sees it, from the back.
            stage.square(matte())
                    .setScale(0.25, 0.25, 1)
                    .setPosition(0.5, 0.5, 3)
                    .setRotation(new Quaterniond().rotateY(Math.PI));
            SceneNode lamp = stage.world.add(new SceneNode("lamp")).setPosition(0, 0, 6);
            lamp.setLight(SceneLight.directional(Rgba.WHITE, 2));
            assertThat(darkAlongTheDiagonal(stage)).containsExactly(0.3, 0.4, 0.5, 0.6, 0.7);

            lamp.setLight(SceneLight.spot(Rgba.WHITE, 70, 0.6, 0.7));
            assertThat(darkAlongTheDiagonal(stage)).contains(0.6, 1.0, 1.4).doesNotContain(0.4, 1.6);

            stage.view.changeSettings(settings -> settings.withShadows(false));
            assertThat(darkAlongTheDiagonal(stage)).isEmpty();
        }
    }

    private static List<Double> darkAlongTheDiagonal(Stage stage) {
        TextureData picture = stage.picture();
        return IntStream.range(-19, 20)
                .mapToObj(i -> i / 10.0)
                .filter(place -> (at(picture, place, place) & 255) < 60)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void whiteThingsVanishInAWhiteFurnace(Gpu gpu) {
        try (var stage = new Stage(gpu)) {
            stage.view.changeSettings(
                    settings -> settings.withEnvironment(FURNACE).withSkybox(true));
            PbrMaterial material = matte();
            stage.square(material).setRotation(new Quaterniond().rotateY(1));
            for (double metallic : new double[] {0, 1}) {
                for (double roughness : new double[] {0, 0.3, 0.7, 1}) {
                    material.setMetallic(metallic).setRoughness(roughness);
                    TextureData picture = stage.picture();
                    for (double x = -1.9; x < 2; x += 0.2) {
                        assertLinear(at(picture, x, 0.3), 0.5, 0.5, 0.5, 1.5);
                    }
                }
            }
        }
    }

    @Test
    void thePanoramaLiesAsTheDesignSaysForTheSkyMirrorsAndMatteSurfaces() {
        TextureData axes = Stage.panorama(way -> Rgba.linear((way.x + 1) / 2, (way.y + 1) / 2, (way.z + 1) / 2));
        try (var stage = new Stage()) {
            stage.view.changeSettings(settings -> settings.withEnvironment(axes).withSkybox(true));
            stage.view.camera().setFieldOfView(0.05);
            PbrMaterial material = matte();
            SceneNode node = stage.square(material);
            for (var way : List.of(
                    new Vector3d(1, 0, 0),
                    new Vector3d(-0.6, 0, 0.8),
                    new Vector3d(0, 0.8, -0.6),
                    new Vector3d(0.36, -0.8, 0.48))) {
                stage.view.camera().lookAt(way, new Vector3d());
                node.setRotation(new Quaterniond().rotateTo(new Vector3d(0, 0, 1), way))
                        .setVisible(false);
                assertLinear(stage.center(), (1 - way.x) / 2, (1 - way.y) / 2, (1 - way.z) / 2, 3);

                node.setVisible(true);
                material.setMetallic(1).setRoughness(0);
                assertLinear(stage.center(), (1 + way.x) / 2, (1 + way.y) / 2, (1 + way.z) / 2, 3);

                // The cosine-weighted mean of a direction over a hemisphere is two thirds of its normal.
                material.setMetallic(0).setRoughness(1);
                assertLinear(stage.center(), 0.5 + way.x / 3, 0.5 + way.y / 3, 0.5 + way.z / 3, 3);
            }
        }
    }

    @Test
    void aDevicePreparesAPanoramaOnceForAllViews() {
        TextureData panorama = Stage.panorama(direction -> Rgba.WHITE);
        try (var first = new Stage();
                var second = new Stage()) {
            for (Stage stage : List.of(first, second)) {
                stage.square(matte());
                stage.view.changeSettings(
                        settings -> settings.withEnvironment(panorama).withExposure(0.25));
                assertLinear(stage.center(), 0.25, 0.25, 0.25, 1.5);
            }
            assertThat(first.view.describeGraphs().join()).contains("panorama to cube");
            assertThat(second.view.describeGraphs().join()).doesNotContain("panorama to cube");
        }
    }

    @Test
    void toneMappersGiveTheirPublishedValues() {
        try (var stage = new Stage()) {
            PbrMaterial lamp = matte();
            stage.square(lamp);
            stage.view.changeSettings(settings -> settings.withAmbient(0).withToneMapping(ToneMapping.NEUTRAL));
            lamp.setEmissive(Rgba.linear(0.54, 0.24, 0.14));
            assertLinear(stage.center(), 0.5, 0.2, 0.1, 1);
            // A peak of 2 bends to 1 - 0.24² / (2 + 0.24 - 0.76).
            lamp.setEmissive(Rgba.linear(2.04, 2.04, 2.04));
            assertLinear(stage.center(), 0.9611, 0.9611, 0.9611, 1);

            // For grey both matrices drop out; 0.6 then enters the curve as 1.
            stage.view.changeSettings(
                    settings -> settings.withToneMapping(ToneMapping.ACES).withExposure(2));
            lamp.setEmissive(Rgba.linear(0.3, 0.3, 0.3));
            assertLinear(stage.center(), 0.6191, 0.6191, 0.6191, 1);
        }
    }
}
