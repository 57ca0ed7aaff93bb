package dev.vitrine.render;

import static dev.vitrine.render.Stage.assertLinear;
import static dev.vitrine.render.Stage.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.PbrMaterial.AlphaMode;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.nio.ByteBuffer;
import java.util.List;
import org.joml.Matrix3x2f;
import org.joml.Quaterniond;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@NeedsDevice
class SurfaceColorTest {
    private static final int RED = 0xffff0000;
    private static final int GREEN = 0xff00ff00;
    private static final int BLUE = 0xff0000ff;
    private static final int WHITE = 0xffffffff;
    private static final int BLACK = 0xff000000;

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void linearHalfGreyReads188AndTheBackgroundIsExact(Gpu gpu) {
        try (var stage = new Stage(gpu)) {
            stage.square(new PbrMaterial().setUnlit(true).setBaseColor(Rgba.linear(0.5, 0.5, 0.5)));
            for (int samples : new int[] {1, 4}) {
                stage.view.changeSettings(settings -> settings.withSamples(samples)
                        .withBackground(Rgba.hex("#1a7fe3"))
                        .withToneMapping(ToneMapping.ACES));
                TextureData picture = stage.picture();
                assertThat(at(picture, 0, 0)).isEqualTo(0xffbcbcbc);
                assertThat(at(picture, 1.5, 1.5)).isEqualTo(0xff1a7fe3);
            }
        }
    }

    @Test
    void changingColoursNeitherCompilesNorRecords() {
        try (var stage = new Stage()) {
            PbrMaterial material = Shapes.unlit("#ff0000");
            stage.square(material);
            stage.picture();
            stage.picture();
            material.setBaseColor(Rgba.hex("#00ff00"));
            stage.view.changeSettings(settings -> settings.withBackground(Rgba.WHITE));
            TextureData picture = stage.picture();
            assertThat(List.of(at(picture, 0, 0), at(picture, 1.5, 0))).containsExactly(GREEN, WHITE);
            assertThat(stage.view.statistics().compilations()
                            + stage.view.statistics().recordings())
                    .isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void texturesStandUprightAndMultiplyTheModelColour(Gpu gpu) {
        try (var stage = new Stage(gpu)) {
            var texture = MaterialTexture.of(TextureData.ofArgb(2, 2, new int[] {RED, GREEN, BLUE, WHITE}))
                    .withSampling(Sampling.NEAREST);
            PbrMaterial material = Shapes.unlit("#ffffff").setTexture(PbrMaterial.Slot.BASE_COLOR, texture);
            stage.square(material);
            assertThat(quarters(stage)).containsExactly(RED, GREEN, BLUE, WHITE);

            stage.view.changeSettings(settings -> settings.withModelColor(Rgba.hex("#ff00ff")));
            assertThat(quarters(stage)).containsExactly(RED, BLACK, BLUE, 0xffff00ff);

            stage.view.changeSettings(settings -> settings.withModelColor(null));
            material.setTexture(PbrMaterial.Slot.BASE_COLOR, texture.withTransform(new Matrix3x2f(-1, 0, 0, 1, 1, 0)));
            assertThat(quarters(stage)).containsExactly(GREEN, RED, WHITE, BLUE);
        }
    }

    private static List<Integer> quarters(Stage stage) {
        TextureData picture = stage.picture();
        return List.of(at(picture, -0.5, 0.5), at(picture, 0.5, 0.5), at(picture, -0.5, -0.5), at(picture, 0.5, -0.5));
    }

    @Test
    void aMaskCutsOutAndAnOpaqueMaterialIgnoresAlpha() {
        try (var stage = new Stage()) {
            var texture = MaterialTexture.of(
                            TextureData.ofArgb(2, 2, new int[] {RED, 0x70ff0000, 0x90ff0000, 0x00ff0000}))
                    .withSampling(Sampling.NEAREST);
            PbrMaterial material = Shapes.unlit("#ffffff").setTexture(PbrMaterial.Slot.BASE_COLOR, texture);
            stage.square(material);
            assertThat(quarters(stage)).containsOnly(RED);
            material.setAlphaMode(AlphaMode.MASK);
            assertThat(quarters(stage)).containsExactly(RED, BLACK, RED, BLACK);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void halfTransparentRedBlendsInLinearLightAndSavesWithStraightAlpha(Gpu gpu) {
        try (var stage = new Stage(gpu)) {
            stage.square(glass("#ff0000", 0.5));
            stage.view.changeSettings(settings -> settings.withBackground(Rgba.hex("#0000ff")));
            assertLinear(stage.center(), 0.5, 0, 0.5, 1);

            stage.view.changeSettings(settings -> settings.withBackground(Rgba.TRANSPARENT));
            TextureData picture = stage.picture();
            assertThat(at(picture, 0, 0)).isIn(0x80ff0000, 0x7fff0000);
            assertThat(at(picture, 1.5, 0)).isZero();
        }
    }

    @Test
    void transparencyDoesNotDependOnOrderAndHidesBehindWhatIsOpaque() {
        int[] results = new int[2];
        for (int order = 0; order < 2; order++) {
            try (var stage = new Stage()) {
                SceneNode near = new SceneNode(Shapes.square(), glass("#ff0000", 0.5)).setPosition(0, 0, 0.2);
                SceneNode far = new SceneNode(Shapes.square(), glass("#00ff00", 0.5));
                stage.world.add(order == 0 ? near : far);
                stage.world.add(order == 0 ? far : near);
                results[order] = stage.center();
                stage.square(Shapes.unlit("#0000ff")).setPosition(0, 0, 0.4);
                assertThat(stage.center()).isEqualTo(BLUE);
            }
        }
        assertThat(results[1]).isEqualTo(results[0]);
        // Sorted layers would give 0.5 and 0.25; weights only approach that.
        assertLinear(results[0], 0.5, 0.25, 0, 6);
    }

    @Test
    void theSolidPartsOfABlendedMaterialHideWhatIsBehindThem() {
        try (var stage = new Stage()) {
            stage.square(glass("#ff0000", 1)).setPosition(0, 0, 0.1);
            stage.square(glass("#00ff00", 0.9));
            assertThat(stage.center()).isEqualTo(RED);
        }
    }

    private static PbrMaterial glass(String hex, double alpha) {
        return Shapes.unlit(hex).setBaseColor(Rgba.hex(hex).withAlpha(alpha)).setAlphaMode(AlphaMode.BLEND);
    }

    @Test
    void backFacesShowOnlyIfDoubleSidedAndMirroringKeepsTheFront() {
        try (var stage = new Stage()) {
            stage.view.changeSettings(settings -> settings.withShading(Shading.NORMALS));
            var material = new PbrMaterial();
            SceneNode node = stage.square(material).setScale(-1, 1, 1);
            assertThat(stage.center()).isIn(0xff8080ff, 0xff7f7fff);
            node.setScale(1, 1, 1).setRotation(new Quaterniond().rotateY(Math.PI));
            assertThat(stage.center()).isEqualTo(BLACK);
            material.setDoubleSided(true);
            assertThat(stage.center() & 255).isEqualTo(255);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNormalMapTiltsTheSameWayWithAndWithoutTangents(boolean tangents) {
        try (var stage = new Stage()) {
            stage.view.changeSettings(settings -> settings.withShading(Shading.NORMALS));
            var builder = Geometry.builder(Geometry.Primitive.TRIANGLES, -1, -1, 0, 1, -1, 0, 0, 1, 0)
                    .uvs(0, 0, 1, 1, 1, 0.5f, 0);
            if (tangents) {
                builder.normals(0, 0, 1, 0, 0, 1, 0, 0, 1).tangents(1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1);
            }
            // 0.36 to the right, 0.48 up and 0.8 out.
            TextureData bump = TextureData.of(
                    TexelFormat.RGBA8, 1, 1, ByteBuffer.allocate(4).putInt(0, 0xadbde6ff));
            stage.world.add(new SceneNode(
                    builder.build(), new PbrMaterial().setTexture(PbrMaterial.Slot.NORMAL, MaterialTexture.of(bump))));
            int pixel = stage.center();
            assertThat(new double[] {pixel >> 16 & 255, pixel >> 8 & 255, pixel & 255})
                    .containsExactly(new double[] {0xad, 0xbd, 0xe6}, within(1.5));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void linesPointsAndVertexColoursShow(Gpu gpu) {
        try (var stage = new Stage(gpu)) {
            float y = 1 - 1 / 32f;
            stage.view.changeSettings(settings -> settings.withSamples(1));
            stage.world.add(new SceneNode(
                    Geometry.builder(Geometry.Primitive.LINES, -1, y, 0, 1, y, 0)
                            .colors(0, 1, 0, 1, 0, 1, 0, 1)
                            .build(),
                    new PbrMaterial().setBaseColor(Rgba.WHITE)));
            stage.world.add(new SceneNode(
                    Geometry.builder(Geometry.Primitive.POINTS, 1, -1, 0).build(), Shapes.unlit("#ff0000")));
            TextureData picture = stage.picture();
            assertThat(List.of(picture.argb(32, 15), picture.argb(32, 16), picture.argb(32, 17)))
                    .containsExactly(BLACK, GREEN, BLACK);
            assertThat(at(picture, 1, -1)).isEqualTo(RED);
        }
    }

    @Test
    void multisamplingSmoothsAnEdgeThatCutsAPixel() {
        try (var stage = new Stage()) {
            stage.square(Shapes.unlit("#ffffff")).setPosition(1 / 32.0, 0, 0);
            assertThat(stage.picture().argb(48, 32) & 255).isBetween(126, 129);
            stage.view.changeSettings(settings -> settings.withSamples(1));
            assertThat(stage.picture().argb(48, 32)).isIn(WHITE, BLACK);
        }
    }

    @Test
    void theBoundingBoxIsDrawnAroundWhatIsShown() {
        try (var stage = new Stage()) {
            stage.view.changeSettings(settings -> settings.withSamples(1).withBoundingBox(true));
            stage.square(Shapes.unlit("#0000ff")).setScale(0.25, 0.25, 1).setPosition(-0.78, -0.78, 0);
            stage.square(Shapes.unlit("#0000ff")).setScale(0.25, 0.25, 1).setPosition(0.78, 0.78, 0);
            TextureData picture = stage.picture();
            assertThat(List.of(at(picture, -0.5, 1.03), at(picture, 1.03, -0.5)))
                    .containsOnly(0xffff9e1a);
            assertThat(List.of(at(picture, -0.5, 0.8), at(picture, -0.5, 1.3))).containsOnly(BLACK);
        }
    }
}
