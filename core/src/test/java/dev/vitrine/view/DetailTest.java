package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.ComputePass;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.SceneRenderer;
import dev.vitrine.render.Shading;
import dev.vitrine.render.WorldDraws;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.Balls;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.Tally;
import dev.vitrine.texture.TextureData;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@NeedsDevice
class DetailTest {
    private static final Geometry FINE = Balls.of(100);

    /** Counts, in the output's bytes, the triangles of the last frame's indirect commands. */
    private static final class Counter implements SceneRenderer {
        final RenderGraph graph = new RenderGraph("count");
        final WorldDraws draws = new WorldDraws(graph);

        final DrawNode sum;

        Counter() {
            ComputePass count = graph.compute("count");
            GraphBuffer tally = graph.buffer("Tally", 4);
            // Asking for the triangles declares the commands; the node itself is not wanted.
            draws.triangles(count, Shader.source("unused.comp", ""));
            sum = DrawNode.dispatch(Shader.source("count.comp", """
                    #include <vitrine/batches.glsl>
                    layout(local_size_x = 1) in;
                    readonly buffer Commands { Command commands[]; };
                    buffer Tally { uint tally; };
                    layout(push_constant) uniform Count { uint count; };
                    void main() {
                        tally = 0u;
                        for (uint i = 0u; i < count; i++) tally += commands[i].indexCount / 3u * commands[i].instanceCount;
                    }
                    """), 1, 1, 1);
            count.writes(tally).dispatches(sum);
            Tally.show(graph, count.result(tally));
        }

        @Override
        public void render(RenderFrame frame) {
            draws.update(frame);
            sum.push("count", WorldMirror.of(frame.world()).batches().commandCount());
            frame.run(graph);
        }
    }

    private static void awaitLevels(Screen screen) {
        screen.view.setContinuous(true);
        long known = screen.view.statistics().frames();
        Screen.await(
                "levels",
                () -> screen.view.statistics().frames() > known + 3
                        && screen.view.statistics().pendingContent() == 0);
    }

    /** Returns a frame that is begun from now on. */
    private static TextureData next(Screen screen) {
        int known = screen.frames.size();
        Screen.await("a frame", () -> screen.frames.size() > known + 3);
        return screen.frames.get(screen.frames.size() - 1);
    }

    private static int triangles(Screen screen) {
        return next(screen).argb(0, 0) & 0xffffff;
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void farMeshesAreSimplifiedAndNearOnesLoseTheClustersThatCannotShow(Gpu gpu) {
        try (var screen = new Screen()) {
            screen.view.setGpu(gpu);
            screen.view.setRenderer(new Counter());
            var material = new PbrMaterial();
            SceneNode ball = screen.view.world().add(new SceneNode(FINE, material));
            awaitLevels(screen);
            assertThat(triangles(screen)).isBetween(50, FINE.primitiveCount() / 10);
            ball.setPosition(0, 0, -40);
            assertThat(triangles(screen)).isBetween(4, 50);

            screen.view.changeSettings(settings -> settings.withDetailError(0));
            material.setDoubleSided(true);
            assertThat(triangles(screen)).isEqualTo(FINE.primitiveCount());
            ball.setPosition(2.9, 0, 0);
            assertThat(triangles(screen)).isBetween(1, FINE.primitiveCount() * 3 / 4);
        }
    }

    @Test
    void clustersThatFaceAwayAreLeftOutAndThePictureStaysTheSame() {
        try (var screen = new Screen()) {
            screen.view.changeSettings(settings -> settings.withDetailError(0).withShading(Shading.NORMALS));
            Geometry finer = Balls.of(256);
            screen.view
                    .world()
                    .add(new SceneNode(finer, new PbrMaterial()))
                    .setScale(-1.5, 0.7, 1)
                    .setRotation(new Quaterniond().rotateXYZ(1, 2, 3));
            screen.host.setShowing(false);
            TextureData plain = screen.view.snapshot(64, 64).join();
            screen.host.setShowing(true);
            awaitLevels(screen);
            assertThat(differing(next(screen), plain, 1)).isZero();
            screen.view.setRenderer(new Counter());
            assertThat(triangles(screen)).isLessThan(finer.primitiveCount() * 3 / 4);
        }
    }

    @Test
    void instancesAtEveryDistanceStayWithinAPixelAndRestInFullDetail() {
        try (var screen = new Screen()) {
            screen.view.changeSettings(
                    settings -> settings.withShading(Shading.NORMALS).withSamples(4));
            var material = new PbrMaterial();
            Geometry coarse = Balls.of(24);
            for (int i = 0; i < 12; i++) {
                double far = Math.pow(1.3, i);
                screen.view
                        .world()
                        .add(new SceneNode(i % 2 == 0 ? FINE : coarse, material))
                        .setPosition((i % 4 - 1.5) * far, (Math.floorDiv(i, 4) - 1) * far * 1.2, 2 - 2 * far)
                        .setScale(0.45, 0.45, 0.45);
            }
            awaitLevels(screen);
            TextureData full = screen.view.snapshot(64, 64).join();
            TextureData draft = next(screen);
            assertThat(differing(draft, full, 0))
                    .as("pixels that simplifying changed")
                    .isPositive();
            assertThat(differing(draft, full, 200))
                    .as("pixels that came or went whole")
                    .isZero();

            screen.view.setContinuous(false);
            screen.view.camera().lookAt(new Vector3d(0.1, 0, 2), new Vector3d());
            Screen.awaitRest();
            TextureData resting = screen.frames.get(screen.frames.size() - 1);
            assertThat(differing(resting, screen.view.snapshot(64, 64).join(), 0))
                    .isZero();
        }
    }

    @Test
    void largeContentArrivesOverSeveralFrames() {
        try (var screen = new Screen()) {
            List<Long> uploads = new CopyOnWriteArrayList<>();
            screen.view.addFrameListener(frame -> uploads.add(frame.uploadedBytes()));
            screen.view.world().edit(() -> {
                for (int i = 0; i < 20; i++) {
                    int[] pixels = new int[1024 * 1024];
                    Arrays.fill(pixels, 0xff0000ff | i << 8);
                    PbrMaterial material = Shapes.unlit("#ffffff")
                            .setTexture(
                                    PbrMaterial.Slot.BASE_COLOR,
                                    MaterialTexture.of(TextureData.ofArgb(1024, 1024, pixels)));
                    screen.view
                            .world()
                            .add(new SceneNode(Shapes.square(), material))
                            .setPosition(0, 0, i * 0.01);
                }
            });
            screen.awaitCenter(0xff0013ff);
            Screen.awaitRest();
            assertThat(uploads).allMatch(bytes -> bytes < 30 << 20);
            assertThat(uploads.stream().mapToLong(Long::longValue).sum()).isGreaterThan(80 << 20);
        }
    }

    private static long differing(TextureData one, TextureData other, int tolerance) {
        return IntStream.range(0, 64 * 64)
                .filter(i -> IntStream.of(0, 8, 16)
                        .anyMatch(shift -> Math.abs((one.argb(i % 64, i / 64) >> shift & 255)
                                        - (other.argb(i % 64, i / 64) >> shift & 255))
                                > tolerance))
                .count();
    }
}
