package dev.vitrine.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.Balls;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.Tally;
import dev.vitrine.texture.TexelFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@NeedsDevice
class OcclusionTest {
    private static final Shader FORWARD = Shader.source("plain.frag", """
            #include <vitrine/surface.glsl>
            layout(location = 0) out vec4 color;
            void main() { color = readBaseColor(); }
            """);

    @ParameterizedTest
    @CsvSource({"llvmpipe,1", "llvmpipe,4", "swiftshader,1"})
    void whatIsBehindAWallIsLeftOutUntilItComesOut(String gpu, int samples) {
        try (var stage = new Stage(Gpu.select(gpu))) {
            SceneNode wall = stage.square(new PbrMaterial()).setScale(1.5, 1.5, 1);
            Geometry square = Shapes.square();
            var material = new PbrMaterial();
            for (double size : new double[] {0.05, 0.5, 2}) {
                stage.world
                        .add(new SceneNode(square, material))
                        .setScale(size, size, 1)
                        .setPosition(0, 0, -4);
            }
            stage.world
                    .add(new SceneNode(square, material))
                    .setScale(0.1, 0.1, 1)
                    .setPosition(3, 0, -2);
            stage.view.setRenderer(counter(samples));
            assertThat(List.of(objects(stage), objects(stage))).containsExactly(5, 2);
            wall.setPosition(0, 0, -9);
            assertThat(objects(stage)).isEqualTo(5);
        }
    }

    private static int objects(Stage stage) {
        return (stage.view.snapshot(256, 256).join().argb(0, 0) & 0xffffff) / 2;
    }

    /** Shows, in blue, how many squares both rounds draw. */
    private static SceneRenderer counter(int samples) {
        var graph = new RenderGraph("count");
        var draws = new WorldDraws(graph);
        GraphImage depth = graph.image("depth", ImageSpec.of(TexelFormat.DEPTH).samples(samples));
        var pipeline = GraphicsPipeline.of(WorldDraws.VERTEX_SHADER);
        GraphicsPass early = graph.graphics("early").depth(depth);
        early.draws(draws.opaque(early, pipeline));
        GraphicsPass late = graph.graphics("late").depth(early.result(depth));
        late.draws(draws.disoccluded(late, early.result(depth), samples, (material, geometry) -> pipeline));
        Tally.showTriangles(graph, draws);
        return frame -> {
            draws.update(frame);
            frame.run(graph);
        };
    }

    @ParameterizedTest
    @CsvSource({"40,disoccluded", "6,opaque"})
    void theDefaultRendererDrawsADeepWorldAsIfNothingWereLeftOut(int rings, String pass) {
        try (var stage = new Stage();
                var plain = new Stage()) {
            var random = new Random(1);
            Geometry ball = Balls.of(rings);
            List<PbrMaterial> paints = Stream.of("#ff0000", "#00ff00", "#0000ff")
                    .map(Shapes::unlit)
                    .toList();
            for (int i = 0; i < 100; i++) {
                stage.world
                        .add(new SceneNode(ball, paints.get(i % 3)))
                        .setScale(0.7, 0.7, 0.7)
                        .setPosition(random.nextDouble(-2, 2), random.nextDouble(-2, 2), random.nextDouble(-2, 2));
            }
            stage.view.changeSettings(settings -> settings.withSamples(1));
            plain.view.setWorld(stage.world);
            plain.view.setCamera(stage.view.camera());
            plain.view.setRenderer(plainRenderer());
            for (int step = 0; step < 6; step++) {
                double far = step < 3 ? 5 : 2.2;
                stage.view.camera().lookAt(new Vector3d(0, 1, far).rotateY(step * 0.6), new Vector3d());
                assertThat(stage.picture().pixels()).isEqualTo(plain.picture().pixels());
            }
            assertThat(stage.view.describeGraphs().join()).contains(pass);
            assertThat(stage.view.statistics().drawCalls())
                    .as("two rounds, or depth and then colour")
                    .isEqualTo(6);
        }
    }

    private static SceneRenderer plainRenderer() {
        var graph = new RenderGraph("plain");
        var draws = new WorldDraws(graph);
        GraphicsPass pass = graph.graphics("all")
                .color(graph.output(), LoadOp.BACKGROUND)
                .depth(graph.image("depth", ImageSpec.of(TexelFormat.DEPTH)));
        pass.draws(draws.opaque(pass, GraphicsPipeline.of(WorldDraws.VERTEX_SHADER, FORWARD)));
        return frame -> {
            draws.update(frame);
            frame.run(graph);
        };
    }
}
