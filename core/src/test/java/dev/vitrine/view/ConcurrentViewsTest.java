package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.GpuImage;
import dev.vitrine.gpu.ImageShape;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.testing.rig.Fault;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.vulkan.VK10;

/** One view is held inside a slow call, and another on the same device must finish a frame meanwhile. */
@NeedsDevice
class ConcurrentViewsTest {
    private static final int RED = 0xffff0000;
    private static final int GREEN = 0xff00ff00;
    private static final AtomicInteger SHADERS = new AtomicInteger();

    private final Gpu gpu = TestGpus.lavapipe();

    /** Returns a node whose pipeline no device has built yet. */
    private static DrawNode fresh(String declarations, String color) {
        return GraphBench.fill(declarations, color + " + " + SHADERS.incrementAndGet() + "e-7");
    }

    private static RenderGraph green() {
        return GraphBench.drawing(fresh("", "vec4(0, 1, 0, 1)"));
    }

    private static CompletableFuture<Integer> pixel(GraphBench bench) {
        return bench.view().snapshot(4, 4).thenApply(picture -> picture.argb(0, 0));
    }

    private static void assertShows(CompletableFuture<Integer> pixel, int argb) {
        assertThat(pixel).succeedsWithin(Duration.ofSeconds(60)).isEqualTo(argb);
    }

    /** The held view's picture must be red, and the other's green. */
    private static void assertOvertakes(GraphBench other, GraphBench held, Breakpoint breakpoint) {
        CompletableFuture<Integer> slow;
        try (breakpoint) {
            slow = pixel(held);
            breakpoint.awaitHit();
            assertShows(pixel(other), GREEN);
            assertThat(slow).isNotDone();
        }
        assertShows(slow, RED);
    }

    private static DrawNode redTexture() {
        return fresh("uniform sampler2D picture;", "texture(picture, uv)")
                .bind("picture", GpuImage.of("red", TextureData.ofArgb(1, 1, new int[] {RED})), Sampling.NEAREST);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vkCreateShaderModule",
                "vkCreateGraphicsPipelines",
                "vkGetPipelineCacheData",
                "vkCreateFramebuffer",
                "vkCmdCopyBufferToImage",
                "vkWaitForFences"
            })
    void aViewInTheDriverHoldsUpNoOther(String function) {
        try (var held = new GraphBench(gpu, GraphBench.drawing(redTexture()));
                var other = new GraphBench(gpu, green())) {
            assertOvertakes(other, held, Breakpoint.in(gpu, function));
        }
    }

    @Test
    void aViewThatFreesObjectsHoldsUpNoOther() {
        try (var held = new GraphBench(gpu, GraphBench.drawing(redTexture()));
                var other = new GraphBench(gpu, green())) {
            held.picture(8, 8);
            assertOvertakes(other, held, Breakpoint.in(gpu, "vkDestroyFramebuffer"));
        }
    }

    @Test
    void aViewThatReadsAShaderHoldsUpNoOther(@TempDir Path folder) throws Exception {
        Path pipe = folder.resolve("slow.frag");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        try (var held = new GraphBench(gpu, GraphBench.drawing(DrawNode.fullScreen(Shader.file(pipe))));
                var other = new GraphBench(gpu, green())) {
            CompletableFuture<Integer> slow = pixel(held);
            // Opening a pipe waits for its reader, which then waits for the pipe to be closed.
            try (Writer source = Files.newBufferedWriter(pipe)) {
                source.write("layout(location = 0) out vec4 color; void main() { color = vec4(1, 0, 0, 1); }");
                assertShows(pixel(other), GREEN);
                assertThat(slow).isNotDone();
            }
            assertShows(slow, RED);
        }
    }

    @Test
    void aViewFindsASharedBufferAndImageThatAHeldViewHasStagedButNotSubmitted() {
        GpuBuffer tint = GpuBuffer.allocate("tint", 16);
        tint.write(0, new float[] {0, 1, 0, 1});
        GpuImage white = GpuImage.of("white", TextureData.ofArgb(1, 1, new int[] {0xffffffff}));
        DrawNode shared = fresh("uniform Tint { vec4 tint; }; uniform sampler2D white;", "tint * texture(white, uv)")
                .bind("Tint", tint)
                .bind("white", white, Sampling.NEAREST);
        var breakpoint = new Breakpoint();
        RenderGraph stalling = GraphBench.drawing(shared, DrawNode.raw(context -> breakpoint.hit()), redTexture());
        try (var held = new GraphBench(gpu, stalling);
                var other = new GraphBench(gpu, GraphBench.drawing(shared))) {
            assertOvertakes(other, held, breakpoint);
        }
    }

    @Test
    void aViewWhoseUploadAnotherFailedToSubmitStartsAfresh() {
        GpuBuffer tint = GpuBuffer.ofFloats("tint", 0, 1, 0, 1);
        DrawNode shared = fresh("uniform Tint { vec4 tint; };", "tint").bind("Tint", tint);
        var breakpoint = new Breakpoint();
        try (var held = new GraphBench(gpu, GraphBench.drawing(shared, DrawNode.raw(context -> breakpoint.hit())));
                var other = new GraphBench(gpu, GraphBench.drawing(shared))) {
            CompletableFuture<Integer> slow;
            try (breakpoint;
                    Fault submit = Fault.onDevice(gpu, "vkQueueSubmit")) {
                slow = pixel(held);
                breakpoint.awaitHit();
                submit.fail(VK10.VK_ERROR_OUT_OF_DEVICE_MEMORY, 1);
                assertShows(pixel(other), GREEN);
                assertThat(submit.isSpent()).isTrue();
            }
            assertShows(slow, GREEN);
        }
    }

    @Test
    void aGraphThatRunsOnceHoldsUpOnlyTheViewsThatNeedIt() {
        var breakpoint = new Breakpoint();
        var recordings = new AtomicInteger();
        GpuImage baked = GpuImage.blank("baked", TexelFormat.RGBA8, ImageShape.FLAT, 1, 1, 1);
        var bake = new RenderGraph("bake");
        bake.graphics("bake")
                .color(bake.imported(baked), LoadOp.clear(1, 0, 0, 1))
                .draws(DrawNode.raw(context -> {
                    recordings.incrementAndGet();
                    breakpoint.hit();
                }));
        RenderGraph show = GraphBench.drawing(
                fresh("uniform sampler2D baked;", "texture(baked, uv)").bind("baked", baked, Sampling.NEAREST));
        try (var held = new GraphBench(gpu);
                var second = new GraphBench(gpu);
                var other = new GraphBench(gpu, green())) {
            for (GraphBench bench : List.of(held, second)) {
                bench.view().setRenderer(frame -> {
                    frame.runOnce(bake);
                    frame.run(show);
                });
            }
            List<CompletableFuture<Integer>> slow;
            try (breakpoint) {
                slow = List.of(pixel(held), pixel(second));
                breakpoint.awaitHit();
                assertShows(pixel(other), GREEN);
                assertThat(slow).noneMatch(CompletableFuture::isDone);
            }
            slow.forEach(pixel -> assertShows(pixel, RED));
            assertThat(recordings).hasValue(1);
        }
    }

    @Test
    void viewsThatShareARawNodeCallItInTurn() {
        var breakpoint = new Breakpoint();
        var calls = new AtomicInteger();
        RenderGraph shared = GraphBench.drawing(redTexture(), DrawNode.raw(context -> {
            calls.incrementAndGet();
            breakpoint.hit();
        }));
        try (var held = new GraphBench(gpu, shared);
                var second = new GraphBench(gpu, shared)) {
            List<CompletableFuture<Integer>> pixels = new ArrayList<>();
            try (breakpoint) {
                pixels.add(pixel(held));
                breakpoint.awaitHit();
                pixels.add(pixel(second));
                Screen.await(
                        "the second view to reach the node", () -> calls.get() > 1 || aThreadIsBlockedIn("Encoder"));
                assertThat(calls).hasValue(1);
            }
            pixels.forEach(pixel -> assertShows(pixel, RED));
        }
    }

    private static boolean aThreadIsBlockedIn(String className) {
        return Thread.getAllStackTraces().entrySet().stream()
                .anyMatch(thread -> thread.getKey().getState() == Thread.State.BLOCKED
                        && thread.getValue().length > 0
                        && thread.getValue()[0].getClassName().endsWith(className));
    }

    /** Whichever view uploads a write, no snapshot that is asked for after it may show an earlier value. */
    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void viewsThatShareABufferAllSeeEachWrite(Gpu device) {
        GpuBuffer tint = GpuBuffer.allocate("tint", 16);
        DrawNode node = fresh("uniform Tint { vec4 tint; };", "tint").bind("Tint", tint);
        List<GraphBench> benches = Stream.generate(() -> new GraphBench(device, GraphBench.drawing(node)))
                .limit(4)
                .toList();
        try {
            for (int blue = 1; blue <= 60; blue++) {
                tint.write(0, new float[] {0, 0, blue / 255f, 1});
                for (CompletableFuture<Integer> pixel :
                        benches.stream().map(ConcurrentViewsTest::pixel).toList()) {
                    assertShows(pixel, 0xff000000 | blue);
                }
            }
        } finally {
            benches.forEach(GraphBench::close);
        }
    }
}
