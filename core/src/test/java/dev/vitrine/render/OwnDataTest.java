package dev.vitrine.render;

import static dev.vitrine.render.Stage.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.scene.ColorMap;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@NeedsDevice
class OwnDataTest {
    private static final int BLACK = 0xff000000;
    private static final int RED = 0xffff0000;

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void geometryThatIsRewrittenShowsInEachFrameAndTakesNoMoreRoom(Gpu gpu) {
        try (var stage = new Stage(gpu)) {
            SceneNode node = stage.square(Shapes.unlit("#ff0000"));
            Geometry first = node.geometry();
            FloatBuffer buffer =
                    ByteBuffer.allocateDirect(48).order(ByteOrder.nativeOrder()).asFloatBuffer();
            int objects = 0;
            for (int frame = 0; frame < 40; frame++) {
                float x = frame % 4 - 2;
                node.setGeometry(
                        first.withPositions(buffer.put(0, new float[] {x, 0, 0, x + 1, 0, 0, x + 1, 1, 0, x, 1, 0})));
                TextureData picture = stage.picture();
                for (int column = -2; column < 2; column++) {
                    assertThat(at(picture, column + 0.5, 0.5)).isEqualTo(column == x ? RED : BLACK);
                }
                objects = frame == 8 ? TestGpus.liveObjects(gpu) : objects;
            }
            assertThat(TestGpus.liveObjects(gpu)).isLessThanOrEqualTo(objects);
            assertThatThrownBy(() -> first.withPositions(new float[9])).hasMessageContaining("4 vertices");
        }
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void linesAndPointsHaveTheirSizeInPixelsAtAnyDistance(Gpu gpu) {
        try (var stage = new Stage(gpu)) {
            stage.view.changeSettings(settings -> settings.withSamples(1));
            PbrMaterial material = Shapes.unlit("#ff0000").setLineWidth(6).setPointSize(12);
            stage.world.add(new SceneNode(Geometries.polyline(-1, 1, 0, 10, 10, -18), material));
            stage.world.add(new SceneNode(
                    Geometry.builder(Geometry.Primitive.POINTS, 0, -5, -8).build(), material));
            TextureData picture = stage.picture();
            for (int x : new int[] {18, 46}) {
                assertThat(IntStream.range(0, 32).filter(y -> picture.argb(x, y) == RED))
                        .containsExactly(13, 14, 15, 16, 17, 18);
            }
            assertThat(IntStream.range(0, 64).filter(x -> (picture.argb(x, 48) >> 16 & 255) > 128))
                    .hasSize(12)
                    .startsWith(26);
            assertThat(picture.argb(26, 42)).as("a round point's corner").isEqualTo(BLACK);
        }
    }

    @Test
    void valuesAreInterpolatedBeforeTheyBecomeColours() {
        try (var stage = new Stage()) {
            ColorMap map = ColorMap.of(Rgba.hex("#ff0000"), Rgba.hex("#00ff00"), Rgba.hex("#0000ff"))
                    .banded(3);
            PbrMaterial material = Shapes.unlit("#ffffff").setColorMap(map, 100, 200);
            SceneNode node =
                    stage.square(material).setGeometry(Shapes.square().withValues(new float[] {100, 200, 200, 100}));
            TextureData picture = stage.picture();
            List<Integer> bands = Stream.of(0.1, 0.5, 0.9)
                    .map(place -> map.colorAt(place).toArgb())
                    .toList();
            assertThat(List.of(at(picture, -0.8, 0), at(picture, 0, 0), at(picture, 0.8, 0)))
                    .isEqualTo(bands)
                    .contains(0xff00ff00)
                    .doesNotHaveDuplicates();

            node.setGeometry(Shapes.square().withValues(new float[] {900, 900, 900, 900}));
            assertThat(stage.center()).isEqualTo(bands.get(2));
        }
    }

    static Stream<Arguments> solids() {
        return Stream.of(
                Arguments.of(Geometries.box(1, 2, 3), 6),
                Arguments.of(Geometries.sphere(2), 32 * Math.PI / 3),
                Arguments.of(Geometries.cylinder(2, 3), 12 * Math.PI),
                Arguments.of(Geometries.cone(2, 3), 4 * Math.PI),
                Arguments.of(Geometries.torus(2, 0.5), Math.PI * Math.PI));
    }

    @ParameterizedTest
    @MethodSource("solids")
    void shapesHaveTheirVolumeAndFaceOutwards(Geometry shape, double volume) {
        double sum = 0;
        for (int first = 0; first < shape.indices().limit(); first += 3) {
            Vector3f a = vector(shape.positions(), shape, first);
            Vector3f facing = vector(shape.positions(), shape, first + 1)
                    .sub(a)
                    .cross(vector(shape.positions(), shape, first + 2).sub(a));
            sum += a.dot(facing) / 6;
            assertThat(vector(shape.normals(), shape, first).dot(facing))
                    .isGreaterThanOrEqualTo(0.9f * facing.length() - 1e-7f);
        }
        assertThat(sum).isCloseTo(volume, within(volume * 0.02));
    }

    private static Vector3f vector(FloatBuffer values, Geometry shape, int corner) {
        int at = 3 * shape.indices().get(corner);
        return new Vector3f(values.get(at), values.get(at + 1), values.get(at + 2));
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void whatTouchesAMissingValueIsGreyAndNoColourOfTheMap(Gpu gpu) {
        try (var stage = new Stage(gpu)) {
            ColorMap reds = ColorMap.of(Rgba.hex("#ff0000"), Rgba.hex("#ff0000"));
            PbrMaterial material = Shapes.unlit("#ffffff");
            SceneNode node = stage.square(material);
            for (ColorMap map : List.of(reds, reds.banded(4))) {
                material.setColorMap(map, 0, 1);
                for (float missing : new float[] {Float.NaN, Float.NEGATIVE_INFINITY}) {
                    node.setGeometry(Shapes.square().withValues(new float[] {0, missing, 1, 1}));
                    TextureData picture = stage.picture();
                    assertThat(List.of(at(picture, 0.1, -0.1), at(picture, -0.1, 0.1)))
                            .containsExactly(0xff808080, RED);
                }
            }
        }
    }
}
