package dev.vitrine.graph;

import static dev.vitrine.testing.GraphBench.fill;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is compiled and run from one frame to the next. */
@NeedsDevice
class RunningTest {
    private final RenderGraph graph = new RenderGraph("test");
    private final GpuBuffer tint = GpuBuffer.ofFloats("Tint", 0.2f, 0, 0, 1);
    private final GraphImage cache = graph.image("cache", ImageSpec.of(TexelFormat.RGBA8));
    private final GraphicsPass paint = graph.graphics("paint")
            .color(cache)
            .draws(fill("uniform Tint { vec4 tint; };", "tint").bind("Tint", tint));
    private final GraphBench bench = new GraphBench(TestGpus.swiftShader(), graph);

    @AfterEach
    void close() {
        bench.close();
    }

    @Test
    void anUnchangedGraphIsNotCompiledAgain() {
        graph.blit("show", paint.result(cache), graph.output());
        assertThat(bench.figures().compilations()).isOne();
        tint.write(0, new float[] {0.4f});
        paint.setEnabled(true).draws(fill("", "vec4(1)"));
        assertThat(bench.figures().compilations()).isZero();
        paint.keep();
        assertThat(bench.figures().compilations()).isOne();
        assertThat(bench.figures().compilations()).isZero();
    }

    @Test
    void aPassRunsOnceUntilInvalidatedOrResized() {
        graph.blit("show", paint.once().result(cache), graph.output());
        assertThat(bench.row()).containsOnly("ff330000");
        tint.write(0, new float[] {0.4f});
        assertThat(bench.row()).containsOnly("ff330000");
        graph.graphics("added").color(graph.output());
        assertThat(bench.row()).containsOnly("ff330000");
        paint.invalidate();
        assertThat(bench.row()).containsOnly("ff660000");
        tint.write(0, new float[] {0.6f});
        assertThat(bench.picture(5, 5).argb(0, 0)).isEqualTo(0xff990000);
    }

    @Test
    void aChangeRunsThePassesThatFollowFromItAndNoOthers() {
        GraphImage copy = graph.image("copy", ImageSpec.of(TexelFormat.RGBA8));
        graph.blit(
                "show",
                graph.copy("copy", paint.onChange().result(cache), copy)
                        .onChange()
                        .result(copy),
                graph.output());
        assertThat(bench.figures().passes()).isEqualTo(3);
        assertThat(bench.figures().passes()).isOne();
        tint.write(0, new float[] {0.4f});
        assertThat(bench.figures().passes()).isEqualTo(3);
        assertThat(bench.figures().passes()).isOne();
        assertThat(bench.row()).containsOnly("ff660000");
    }

    @Test
    void aPassOnChangeRunsAgainWhenItsResultIsDrawnOver() {
        GraphicsPass over = graph.graphics("over")
                .color(paint.onChange().result(cache))
                .draws(DrawNode.draw(3)
                        .pipeline(GraphicsPipeline.fullScreen(GraphBench.fragment("", "vec4(0.2, 0, 0, 0)"))
                                .blend(BlendRule.ADD)));
        graph.blit("show", over.result(cache), graph.output());
        assertThat(List.of(bench.row(), bench.row(), bench.row()))
                .allSatisfy(row -> assertThat(row).containsOnly("ff660000"));
    }

    @Test
    void viewsOnTwoDevicesShareAGraphWhileItIsEdited() {
        graph.blit("show", paint.result(cache), graph.output());
        GraphicsPass red = graph.graphics("red").color(graph.output()).draws(fill("", "vec4(1, 0, 0, 1)"));
        GraphicsPass green = graph.graphics("green")
                .color(graph.output())
                .draws(fill("", "vec4(0, 1, 0, 1)"))
                .setEnabled(false);
        try (var other = new GraphBench(TestGpus.lavapipe(), graph)) {
            Set<Integer> seen = new HashSet<>();
            for (int i = 0; i < 20; i++) {
                boolean on = i % 2 == 0;
                List<CompletableFuture<TextureData>> frames =
                        List.of(bench.view().snapshot(4, 4), other.view().snapshot(9, 3));
                graph.edit(() -> {
                    red.setEnabled(!on);
                    LockSupport.parkNanos(2_000_000);
                    green.setEnabled(on);
                });
                frames.forEach(frame -> seen.add(frame.join().argb(0, 0)));
                assertThat(other.row()).containsOnly(on ? "ff00ff00" : "ffff0000");
            }
            assertThat(seen).isSubsetOf(0xffff0000, 0xff00ff00);
        }
    }

    @Test
    void aRefusedGraphRunsOnceItIsMended() {
        TransferPass bad = graph.blit("bad", graph.image("empty", ImageSpec.of(TexelFormat.RGBA8)), graph.output());
        assertThatThrownBy(bench::row).isInstanceOf(GraphException.class);
        graph.remove(bad);
        graph.blit("show", paint.result(cache), graph.output());
        assertThat(bench.row()).containsOnly("ff330000");
    }

    @Test
    void dotDrawsThePlan(@TempDir Path folder) throws IOException, InterruptedException {
        GraphBuffer numbers = graph.buffer("a \"quoted\" <name> {x|y} \\", 16);
        TransferPass zero = graph.zero("zero \"it\" & <more>", numbers);
        GraphBuffer copy = graph.buffer("copy", 16);
        TransferPass move = graph.copy("move", zero.result(numbers), copy);
        graph.graphics("light").input(paint.result(cache)).color(graph.output());
        graph.graphics("overlay").uniform(move.result(copy)).color(graph.output());
        graph.zero("unread", graph.buffer("spare", 4));
        bench.row();
        Path plan = Files.writeString(
                folder.resolve("plan.dot"), bench.view().describeGraphs().join());

        Process dot = new ProcessBuilder("dot", "-Tsvg", plan.toString())
                .redirectErrorStream(true)
                .start();
        String drawn = new String(dot.getInputStream().readAllBytes(), UTF_8);

        assertThat(dot.waitFor()).as(drawn).isZero();
        assertThat(drawn)
                .startsWith("<?xml")
                .doesNotContain("Warning")
                .contains("paint", "light", "unread", "barrier", "&quot;quoted&quot; &lt;name&gt;");
    }
}
