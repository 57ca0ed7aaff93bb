package dev.vitrine.render;

import static dev.vitrine.render.Stage.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.JointSkin;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.Tally;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.FrameStatistics;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@NeedsDevice
class WorldDrawsTest {
    private static final int RED = 0xffff0000;
    private static final int BLACK = 0xff000000;

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void tenThousandNodesOfOneGeometryAndMaterialTakeOneDrawCall(Gpu gpu) {
        try (var stage = new Stage(gpu)) {
            List<SceneNode> nodes = grid(stage);
            TextureData picture = stage.picture();
            assertThat(stage.view.statistics().drawCalls()).isEqualTo(1);
            for (double place = -0.9; place < 1; place += 0.2) {
                assertThat(List.of(at(picture, place, place), at(picture, place, -place)))
                        .containsOnly(RED);
            }
            assertThat(at(picture, 1.2, 0)).isEqualTo(BLACK);

            stage.picture();
            nodes.get(5000).setScale(0.2, 0.2, 1).setPosition(1.5, 1.5, 0);
            assertThat(at(stage.picture(), 1.5, 1.5)).isEqualTo(RED);
            FrameStatistics moved = stage.view.statistics();
            assertThat(moved.uploadedBytes())
                    .as("4 KiB each of objects and of their boxes, and the clock")
                    .isLessThan(8300);
            assertThat(moved.recordings() + moved.compilations()).isZero();
        }
    }

    private static List<SceneNode> grid(Stage stage) {
        Geometry square = Shapes.square();
        PbrMaterial red = Shapes.unlit("#ff0000");
        return IntStream.range(0, 10_000)
                .mapToObj(i -> stage.world
                        .add(new SceneNode(square, red))
                        .setScale(0.011, 0.011, 1)
                        .setPosition(i % 100 * 0.02 - 0.99, Math.floorDiv(i, 100) * 0.02 - 0.99, 0))
                .toList();
    }

    @Test
    void drawCallsGrowWithMaterialsNotGeometries() {
        try (var stage = new Stage()) {
            List<PbrMaterial> materials =
                    List.of(Shapes.unlit("#ff0000"), Shapes.unlit("#00ff00"), Shapes.unlit("#0000ff"));
            IntStream.range(0, 300).forEach(i -> stage.square(materials.get(i % 3)));
            assertThat(stage.view.drawFrame(16, 16).join().drawCalls()).isEqualTo(3);
        }
    }

    @Test
    void onlyWhatReachesIntoTheViewIsLeftAfterCulling() {
        try (var stage = new Stage()) {
            Geometry square = Shapes.square();
            var material = new PbrMaterial();
            double[][] places = {
                {0, 0, 0}, {2.9, 0, 0}, {0, -2.9, 0}, {3.5, 0, 0}, {-3.5, 0, 0}, {0, 3.5, 0}, {0, -3.5, 0}, {0, 0, 9}
            };
            for (double[] place : places) {
                stage.world.add(new SceneNode(square, material)).setPosition(place[0], place[1], place[2]);
            }
            var graph = new RenderGraph("count");
            var draws = new WorldDraws(graph);
            Tally.showTriangles(graph, draws);
            stage.view.setRenderer(frame -> {
                draws.update(frame);
                frame.run(graph);
            });
            assertThat(stage.center() & 255).isEqualTo(2 * 3);
            draws.setCullMargin(Double.POSITIVE_INFINITY);
            assertThat(stage.center() & 255).isEqualTo(2 * places.length);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void randomEditsGiveThePictureThatTheNodesDescribe(long seed) {
        var random = new Random(seed);
        try (var stage = new Stage()) {
            List<Geometry> shapes = Stream.generate(Shapes::square).limit(5).toList();
            List<PbrMaterial> paints =
                    Stream.generate(() -> Shapes.unlit("#808080")).limit(5).toList();
            List<SceneNode> nodes = IntStream.range(0, 256)
                    .mapToObj(i -> new SceneNode(shapes.get(0), paints.get(0))
                            .setScale(0.12, 0.12, 1)
                            .setPosition(i % 16 / 4.0 - 1.875, Math.floorDiv(i, 16) / 4.0 - 1.875, 0))
                    .toList();
            for (int round = 0; round < 25; round++) {
                for (int edits = random.nextInt(300); edits > 0; edits--) {
                    SceneNode node = nodes.get(random.nextInt(nodes.size()));
                    Rgba color = Rgba.ofArgb(BLACK | random.nextInt());
                    switch (random.nextInt(9)) {
                        case 0 -> node.detach();
                        case 1 -> node.setVisible(random.nextInt(4) > 0);
                        case 2 ->
                            node.setGeometry(random.nextBoolean() ? Shapes.square() : shapes.get(random.nextInt(5)));
                        case 3 ->
                            node.setMaterial(
                                    random.nextBoolean() ? Shapes.unlit("#123456") : paints.get(random.nextInt(5)));
                        case 4 -> node.material().setBaseColor(color);
                        case 5 -> node.setScale(random.nextBoolean() ? 0.12 : -0.12, 0.12, 1);
                        default -> stage.world.add(node);
                    }
                }
                TextureData picture = stage.picture();
                for (SceneNode node : nodes) {
                    Vector3d place = node.position(new Vector3d());
                    int expected = node.parent() != null && node.isVisible()
                            ? node.material().baseColor().toArgb()
                            : BLACK;
                    assertThat(at(picture, place.x, place.y)).isEqualTo(expected);
                }
            }
        }
    }

    @Test
    void aSmallPartFarFromTheOriginKeepsItsShape() {
        try (var stage = new Stage()) {
            SceneNode part = stage.square(Shapes.unlit("#ff0000")).setScale(0.025, 0.025, 1);
            stage.view.camera().lookAt(new Vector3d(0, 0, 0.05), new Vector3d());
            ByteBuffer atHome = stage.picture().pixels();
            for (double step = 0; step < 1; step += 0.13) {
                var far = new Vector3d(5_000_000 + step, -432_109.876 + step, 5_000_000.3);
                part.setPosition(far.x, far.y, far.z);
                stage.view.camera().lookAt(new Vector3d(0, 0, 0.05).add(far), far);
                assertThat(stage.picture().pixels()).isEqualTo(atHome);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void jointsBendGeometryAndBringItIntoView(Gpu gpu) {
        try (var stage = new Stage(gpu)) {
            Geometry strip = Geometry.builder(Geometry.Primitive.TRIANGLES, 50, 0, 0, 51, 0, 0, 51, 1, 0, 50, 1, 0)
                    .joints(
                            new int[] {0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0},
                            new float[] {1, 0, 0, 0, 0.5f, 0.5f, 0, 0, 0.5f, 0.5f, 0, 0, 1, 0, 0, 0})
                    .indices(0, 1, 2, 0, 2, 3)
                    .build();
            SceneNode left = stage.world.add(new SceneNode("left"));
            SceneNode right = stage.world.add(new SceneNode("right"));
            stage.world
                    .add(new SceneNode(strip, Shapes.unlit("#ff0000")))
                    .setSkin(new JointSkin(List.of(left, right), List.of(new Matrix4d(), new Matrix4d())));
            assertThat(at(stage.picture(), -0.5, 0.5)).isEqualTo(BLACK);

            left.setPosition(-51, 0, 0);
            right.setPosition(-49, 0, 0);
            TextureData picture = stage.picture();
            assertThat(Stream.of(-1.1, -0.9, 0.9, 1.1).map(x -> at(picture, x, 0.5)))
                    .containsExactly(BLACK, RED, RED, BLACK);
        }
    }

    @Test
    void viewsOnOneDeviceShareAWorldsGeometryAndFreeItWithTheLast() {
        Gpu gpu = TestGpus.lavapipe();
        try (var warm = new Stage(gpu)) {
            grid(warm);
            warm.picture();
        }
        int before = TestGpus.liveObjects(gpu);
        try (var first = new Stage(gpu);
                var second = new Stage(gpu);
                var elsewhere = new Stage(TestGpus.swiftShader())) {
            grid(first);
            second.view.setWorld(first.world);
            elsewhere.view.setWorld(first.world);
            assertThat(List.of(first.center(), second.center(), elsewhere.center()))
                    .containsOnly(RED);
            assertThat(first.view.statistics().uploadedBytes()).isGreaterThan(640_000);
            assertThat(elsewhere.view.statistics().uploadedBytes()).isGreaterThan(640_000);
            assertThat(second.view.statistics().uploadedBytes()).isLessThan(2000);
        }
        assertThat(TestGpus.liveObjects(gpu)).isLessThanOrEqualTo(before);
    }
}
