package dev.vitrine.render;

import static dev.vitrine.render.Stage.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@NeedsDevice
class AidsTest {
    private static final int BLACK = 0xff000000;
    private static final int WHITE = 0xffffffff;
    private static final int RED = 0xffff0000;

    private static long count(TextureData picture, IntPredicate test) {
        return IntStream.range(0, picture.width() * picture.height())
                .map(i -> picture.argb(i % picture.width(), i / picture.width()))
                .filter(test)
                .count();
    }

    private static TextureData with(Stage stage, UnaryOperator<RenderSettings> change) {
        return stage.view.snapshot(Stage.SIDE, Stage.SIDE, change).join();
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void edgesShowTrianglesOrOnlyCreases(Gpu gpu) {
        try (var stage = new Stage(gpu)) {
            stage.square(Shapes.unlit("#ffffff"));
            stage.world.add(new SceneNode(Geometries.polyline(-2, 1.53f, 0, 2, 1.53f, 0), Shapes.unlit("#ffffff")));
            stage.view.changeSettings(
                    settings -> settings.withEdgeColor(Rgba.hex("#ff0000")).withSamples(1));

            TextureData triangles = with(stage, settings -> settings.withEdges(EdgeStyle.TRIANGLES));
            assertThat(List.of(triangles.argb(36, 27), at(triangles, 0.5, -0.5), triangles.argb(32, 7)))
                    .containsExactly(RED, WHITE, WHITE);
            TextureData wires = with(stage, settings -> settings.withEdges(EdgeStyle.WIREFRAME));
            assertThat(List.of(wires.argb(36, 27), at(wires, 0.5, -0.5))).containsExactly(WHITE, BLACK);
            TextureData creases = with(stage, settings -> settings.withEdges(EdgeStyle.CREASES));
            assertThat(List.of(creases.argb(36, 27), creases.argb(16, 32), creases.argb(32, 48)))
                    .containsExactly(WHITE, RED, RED);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void aSectionCutsAndIsCappedInTheColourOfItsOwnSolid(Gpu gpu) {
        try (var stage = new Stage(gpu)) {
            stage.world
                    .add(new SceneNode(Geometries.box(2.7, 2.9, 1), Shapes.unlit("#0000ff")))
                    .setPosition(0, 0, -1);
            stage.world.add(new SceneNode(Geometries.box(2, 2, 1), Shapes.unlit("#ff0000")));
            stage.view.camera().lookAt(new Vector3d(0.2, 0.1, 2), new Vector3d());
            var planes = List.of(new SectionPlane(0, 0, 0, 0, 0, 1), new SectionPlane(0, 0.5, 0, 0, 1, 0));
            TextureData cut = with(stage, settings -> settings.withSections(planes));
            assertThat(at(cut, 0, 0.8)).isEqualTo(BLACK);
            Set<Integer> reds = new HashSet<>();
            for (int y = 28; y < 42; y++) {
                for (int x = 22; x < 42; x++) {
                    assertThat(cut.argb(x, y) >> 16 & 255)
                            .as("%d, %d", x, y)
                            .isGreaterThan((cut.argb(x, y) & 255) + 60);
                    reds.add(cut.argb(x, y));
                }
            }
            assertThat(reds).as("the hatching").hasSizeGreaterThan(1).doesNotContain(RED);
        }
    }

    @Test
    void theGridLiesOnTheGroundOfEitherUpAxisAndBehindModels() {
        try (var stage = new Stage()) {
            stage.square(Shapes.unlit("#ff0000")).setScale(0.5, 0.5, 0.5).setPosition(0, 0, 0.1);
            var grid = GroundGrid.DEFAULT.withColor(Rgba.WHITE);
            stage.view
                    .camera()
                    .lookAt(new Vector3d(0, -1e-3, 2), new Vector3d())
                    .setUpAxis(UpAxis.Z);
            TextureData above = with(stage, settings -> settings.withGrid(grid));
            assertThat(count(above, argb -> argb == RED))
                    .isEqualTo(count(stage.picture(), argb -> argb == RED))
                    .isPositive();
            assertThat(above.argb(47, 8)).as("the line X = 1").isNotEqualTo(BLACK);

            stage.view.camera().setUpAxis(UpAxis.Y).lookAt(new Vector3d(0, 0, 2), new Vector3d());
            TextureData level = with(stage, settings -> settings.withGrid(grid.withHeight(-1)));
            assertThat(IntStream.range(0, 64).map(x -> level.argb(x, 10))).containsOnly(BLACK);
            assertThat(level.argb(32, 42)).as("the Z axis").isNotEqualTo(BLACK);
        }
    }

    @Test
    void ambientOcclusionDarkensACornerAndLeavesFlatGroundAlone() {
        try (var stage = new Stage()) {
            stage.square(Shapes.unlit("#ffffff")).setScale(3, 3, 3);
            assertThat(count(
                            stage.view
                                    .snapshot(256, 256, settings -> settings.withAmbientOcclusion(true))
                                    .join(),
                            argb -> (argb & 255) < 250))
                    .isZero();
            stage.world
                    .add(new SceneNode(Geometries.box(1, 6, 2), Shapes.unlit("#ffffff")))
                    .setPosition(1.5, 0, 0);
            TextureData corner = stage.view
                    .snapshot(256, 256, settings -> settings.withAmbientOcclusion(true))
                    .join();
            assertThat(corner.argb(190, 128) & 255).isLessThan(225);
            assertThat(corner.argb(40, 128) & 255).isGreaterThan(250);
        }
    }

    @Test
    void channelsShowTheMaterialsNumbers() {
        try (var stage = new Stage()) {
            stage.square(
                    new PbrMaterial("known").setMetallic(0.2).setRoughness(0.6).setEmissive(Rgba.hex("#3366cc")));
            Map<Shading, Integer> expected = Map.of(
                    Shading.METALLIC,
                    0xff333333,
                    Shading.ROUGHNESS,
                    0xff999999,
                    Shading.OCCLUSION,
                    WHITE,
                    Shading.EMISSIVE,
                    0xff3366cc,
                    // The middle of that pixel is at U = 24.5 / 32 and V = 8.5 / 32.
                    Shading.UVS,
                    0xffc34400);
            expected.forEach((shading, argb) -> assertThat(with(stage, settings -> settings.withShading(shading))
                            .argb(40, 24))
                    .as("%s", shading)
                    .isEqualTo(argb));
        }
    }

    @Test
    void anOrthographicCameraKeepsSizesAndShowsWhatIsBehindIt() {
        try (var stage = new Stage()) {
            stage.view.camera().setOrthographic(true);
            SceneNode square = stage.square(Shapes.unlit("#ff0000"));
            for (double z : new double[] {0, -500, 30}) {
                square.setPosition(0, 0, z);
                assertThat(count(stage.picture(), argb -> argb == RED))
                        .as("at Z = %s", z)
                        .isEqualTo(32 * 32);
            }
        }
    }

    @Test
    void aRolledCameraTurnsThePictureTheOtherWay() {
        try (var stage = new Stage()) {
            stage.square(Shapes.unlit("#ff0000")).setPosition(0, 2, 0);
            stage.view.camera().setRoll(Math.PI / 2);
            assertThat(at(stage.picture(), 1.5, 0)).isEqualTo(RED);
        }
    }

    @Test
    void tilesShowWhatOneFrameWouldOfSkyHatchingAndAxes() {
        try (var stage = new Stage()) {
            stage.view.camera().setOrthographic(true);
            stage.world.add(new SceneNode(Geometries.box(400, 1, 1), Shapes.unlit("#ff0000")));
            stage.view.changeSettings(settings -> settings.withSamples(1)
                    .withAxes(true)
                    .withSkybox(true)
                    .withEnvironment(Stage.panorama(way -> Rgba.linear(0, 0.5 + way.x / 2, 0.5 + way.y / 2)))
                    .withSections(List.of(new SectionPlane(0, 0, 0, 0, 0, 1))));
            // The same pixels lie 20 further right in the wider one, and the stripes repeat after 10.
            TextureData whole = stage.view.snapshot(4090, 64).join();
            TextureData tiled = stage.view.snapshot(4130, 64).join();
            for (int y : new int[] {8, 32}) {
                assertThat(IntStream.range(0, 3900).filter(x -> !isNear(whole.argb(x, y), tiled.argb(x + 20, y))))
                        .isEmpty();
            }
            // The arm of X, from 52 pixels left of the right edge.
            assertThat(List.of(whole.argb(4090 - 36, 52), tiled.argb(4130 - 36, 52)))
                    .containsOnly(0xffe5484d);
        }
    }

    private static boolean isNear(int one, int other) {
        return IntStream.of(0, 8, 16).allMatch(shift -> Math.abs((one >> shift & 255) - (other >> shift & 255)) <= 3);
    }

    @Test
    void aSnapshotBeyondTheDevicesImagesHasNoSeamsAndMayBeTransparent() {
        try (var stage = new Stage()) {
            stage.view.camera().setOrthographic(true);
            // 20,000 by 16 pixels show 5,000 by 4 units.
            stage.square(Shapes.unlit("#ff0000")).setScale(2000, 1, 1);
            TextureData wide = stage.view
                    .snapshot(20_000, 16, settings -> settings.withBackground(Rgba.TRANSPARENT)
                            .withSamples(1))
                    .join();
            assertThat(IntStream.range(0, 20_000).filter(x -> wide.argb(x, 8) != (x >= 2000 && x < 18_000 ? RED : 0)))
                    .isEmpty();
            assertThat(List.of(
                            wide.argb(9000, 3),
                            wide.argb(9000, 4),
                            stage.picture().argb(0, 0)))
                    .containsExactly(0, RED, BLACK);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "METER,0.125,12.5 cm",
        "METER,0.99999,1 m",
        "METER,12345,12.35 km",
        "MILLIMETER,250,250 mm",
        "MILLIMETER,1500,1.5 m",
        "MILLIMETER,0.05,0.05 mm",
        "METER,0.00005,50 µm",
        "METER,6e-9,6 nm",
        "INCH,30,30 in",
        "NONE,0.00012,0.00012",
        "METER,0,0 m"
    })
    void lengthsAreWrittenInTheUnitThatSuits(LengthUnit unit, double length, String text) {
        assertThat(unit.format(length)).isEqualTo(text);
    }
}
