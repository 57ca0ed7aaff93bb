package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.draw.RawContext;
import dev.vitrine.draw.Topology;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.FrameProfile.PassTime;
import dev.vitrine.view.FrameProfile.Stage;
import dev.vitrine.view.FrameProfile.StageTime;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@NeedsDevice
class ProfileTest {
    private static final Shader NOWHERE =
            Shader.source("nowhere.vert", "void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 1.0; }");

    private static FrameProfile profile(SceneView view, int side) {
        return view.drawFrame(side, side).join().profile().orElseThrow();
    }

    private static PassTime pass(FrameProfile profile, String name) {
        return profile.passes().stream()
                .filter(pass -> pass.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static void spin(long milliseconds) {
        for (long end = System.nanoTime() + milliseconds * 1_000_000; end - System.nanoTime() > 0; ) {
            Thread.onSpinWait();
        }
    }

    /** Two subpasses: one draws 14 triangles directly and 37 indirectly, and the other takes long over one. */
    private static RenderGraph twoPasses() {
        var graph = new RenderGraph("two");
        GraphicsPipeline plain = GraphicsPipeline.of(
                NOWHERE, Shader.source("white.frag", "layout(location = 0) out vec4 c; void main() { c = vec4(1); }"));
        GpuBuffer commands = GpuBuffer.ofInts("commands", 300, 1, 0, 0, 15, 7, 0, 0, 6, 1, 0, 0, 9, 0, 0, 0);
        graph.graphics("quick")
                .color(graph.output())
                .draws(DrawNode.group(
                                DrawNode.draw(9).instances(4),
                                DrawNode.draw(4).pipeline(plain.topology(Topology.TRIANGLE_STRIP)),
                                DrawNode.draw(30).pipeline(plain.topology(Topology.LINES)),
                                DrawNode.drawIndirect(commands, 1).first(1),
                                DrawNode.drawIndirect(commands, 2).first(2))
                        .pipeline(plain));
        graph.graphics("slow")
                .color(graph.output())
                .draws(GraphBench.fill(
                        "float churn(float x) { for (int i = 0; i < 2000; i++) { x = sin(x * 3.0) + 0.1; } return x; }",
                        "vec4(churn(uv.x + uv.y))"));
        return graph;
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void eachSubpassHasItsOwnTrianglesAndTime(Gpu gpu) {
        try (var bench = new GraphBench(gpu, twoPasses())) {
            assertThat(bench.figures().profile()).isEmpty();
            bench.view().diagnostics().setProfiling(true);
            List<FrameStatistics> frames = Stream.generate(
                            () -> bench.view().drawFrame(128, 128).join())
                    .limit(4)
                    .toList();
            FrameProfile profile = frames.get(3).profile().orElseThrow();
            assertThat(profile.passes())
                    .extracting(PassTime::name, PassTime::triangles)
                    .containsExactly(tuple("quick", 51L), tuple("slow", 1L));
            assertThat(profile.passes().stream().mapToInt(PassTime::drawCalls).sum())
                    .isEqualTo(frames.get(3).drawCalls());
            assertThat(profile.trianglesDrawn()).isEqualTo(52);
            assertThat(profile.trianglesCulled()).isZero();
            assertThat(profile.gpuMilliseconds())
                    .isPositive()
                    .isLessThan(frames.get(3).milliseconds());
            assertThat(frames)
                    .map(frame -> frame.profile().orElseThrow())
                    .anyMatch(one -> pass(one, "slow").milliseconds()
                            > 3 * pass(one, "quick").milliseconds());

            bench.view().diagnostics().setProfiling(false);
            assertThat(bench.figures().profile()).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void trianglesOutOfViewAreCulledThoughTheyCastShadows(Gpu gpu) {
        var view = new SceneView();
        try {
            view.setGpu(gpu);
            view.diagnostics().setProfiling(true);
            view.changeSettings(settings -> settings.withSamples(1));
            Shapes.lookAtSquare(view.camera());
            Geometry square = Shapes.square();
            List<PbrMaterial> materials = List.of(Shapes.unlit("#ff0000"), Shapes.unlit("#00ff00"));
            for (int i = 0; i < 10; i++) {
                view.world()
                        .add(new SceneNode(square, materials.get(i % 2)))
                        .setPosition(i < 3 ? i / 2.0 : 50 + i, 0, 0);
            }
            FrameProfile plain = profile(view, 16);
            assertThat(List.of(plain.trianglesDrawn(), plain.trianglesCulled())).containsExactly(6L, 14L);

            view.world().add(new SceneNode("sun")).setLight(SceneLight.directional(Rgba.WHITE, 1));
            view.changeSettings(settings -> settings.withShadows(true));
            FrameProfile shadowed = profile(view, 16);
            assertThat(pass(shadowed, "shadow 0").triangles()).isEqualTo(20);
            assertThat(shadowed.trianglesCulled()).isEqualTo(14);
            assertThat(shadowed.memoryBytes())
                    .as("two shadow maps")
                    .isBetween(2L * 2048 * 2048 * 2, shadowed.memoryBudgetBytes());
        } finally {
            TestGpus.closeAndWait(view);
        }
    }

    @Test
    void timeGoesToTheStageAndThreadThatSpentIt() {
        var helped = new CountDownLatch(2);
        Consumer<RawContext> slow = raw -> {
            helped.countDown();
            Screen.await("a second thread", () -> helped.getCount() == 0);
            spin(10);
        };
        RenderGraph graph = GraphBench.drawing(DrawNode.raw(slow), DrawNode.raw(slow));
        try (var bench = new GraphBench(TestGpus.lavapipe())) {
            SceneView view = bench.view();
            view.setRenderer(frame -> {
                spin(20);
                frame.run(graph);
            });
            view.diagnostics().setProfiling(true);
            FrameProfile first = profile(view, 4);
            assertThat(first.stages())
                    .filteredOn(time -> time.thread().equals("vitrine-render"))
                    .extracting(StageTime::stage)
                    .containsExactly(
                            Stage.SCENE,
                            Stage.RENDERER,
                            Stage.COMPILE,
                            Stage.RECORD,
                            Stage.SUBMIT,
                            Stage.RENDERER,
                            Stage.PRESENT,
                            Stage.WAIT,
                            Stage.PRESENT);
            assertThat(first.cpuMilliseconds(Stage.RENDERER)).isGreaterThanOrEqualTo(20);
            assertThat(first.stages())
                    .anyMatch(time -> time.thread().startsWith("vitrine-recording")
                            && time.stage() == Stage.RECORD
                            && time.start() >= 20
                            && time.milliseconds() >= 10);

            var steps = new AtomicInteger();
            view.addUpdate(tick -> {
                spin(5);
                steps.incrementAndGet();
            });
            Screen.await("updates", () -> steps.get() > 2);
            FrameProfile second = profile(view, 4);
            assertThat(second.cpuMilliseconds(Stage.COMPILE)).isZero();
            assertThat(second.stages())
                    .filteredOn(time -> time.stage() == Stage.UPDATE)
                    .hasSizeGreaterThan(1)
                    .allMatch(time -> time.thread().equals("vitrine-update") && time.milliseconds() >= 5);
        }
    }

    @Test
    void aFlightRecordingGetsTheSameFiguresAndOnlyThenAreFramesMeasured(@TempDir Path folder) throws IOException {
        try (var bench = new GraphBench(TestGpus.lavapipe(), twoPasses());
                var recording = new Recording()) {
            assertThat(bench.figures().profile()).isEmpty();
            recording.start();
            FrameProfile profile = profile(bench.view(), 8);
            recording.stop();
            assertThat(bench.figures().profile()).isEmpty();

            recording.dump(folder.resolve("frames.jfr"));
            Map<String, List<RecordedEvent>> events = RecordingFile.readAllEvents(folder.resolve("frames.jfr")).stream()
                    .collect(Collectors.groupingBy(event -> event.getEventType().getName()));
            assertThat(events.get("dev.vitrine.Frame"))
                    .extracting(
                            event -> event.getLong("frame"),
                            event -> event.getLong("trianglesDrawn"),
                            event -> event.getLong("memoryBudget"))
                    .containsExactly(tuple(2L, 52L, profile.memoryBudgetBytes()));
            assertThat(events.get("dev.vitrine.Pass"))
                    .extracting(event -> event.getString("pass"), event -> event.getDuration("gpuTime"))
                    .containsExactlyElementsOf(profile.passes().stream()
                            .map(pass -> tuple(pass.name(), Duration.ofNanos(Math.round(pass.milliseconds() * 1e6))))
                            .toList());
            assertThat(events.get("dev.vitrine.Stage"))
                    .extracting(event -> event.getString("stage"), event -> event.getString("threadName"))
                    .hasSameSizeAs(profile.stages())
                    .contains(tuple("WAIT", "vitrine-render"));
        }
    }
}
