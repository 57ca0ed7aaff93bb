package dev.vitrine.draw;

import static dev.vitrine.testing.GraphBench.drawing;
import static dev.vitrine.testing.GraphBench.fill;
import static dev.vitrine.testing.GraphBench.fragment;
import static dev.vitrine.testing.GraphBench.rowOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.vulkan.VK10.vkCmdDraw;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.gpu.GpuImage;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.ComputePass;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.graph.internal.run.FrameSlot;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of node and of pipeline state, on a picture of four columns that starts black. */
@ParameterizedClass
@MethodSource("dev.vitrine.testing.TestGpus#both")
@NeedsDevice
class DrawNodeTest {
    private static final String BLACK = "ff000000";
    private static final String WHITE = "ffffffff";
    private static final String RED = "ffff0000";
    private static final Shader TINT =
            fragment("layout(push_constant) uniform Push { vec4 tint; float depth; };", "tint");

    /** Six vertices cover a column, counter-clockwise; each further six, and each instance, the next one. */
    private static final Shader COLUMN = Shader.source("column.vert", """
            layout(push_constant) uniform Push { vec4 tint; float depth; };
            layout(location = 0) out vec2 uv;
            void main() {
                uv = vec2[](vec2(0, 0), vec2(0, 1), vec2(1, 0), vec2(1, 0), vec2(0, 1), vec2(1, 1))[gl_VertexIndex % 6];
                gl_Position = vec4((uv.x + gl_VertexIndex / 6 + gl_InstanceIndex) * 0.5 - 1.0, uv.y * 2.0 - 1.0, depth, 1);
            }
            """);

    private static final GraphicsPipeline COLUMNS = GraphicsPipeline.of(COLUMN, TINT);

    private final Gpu gpu;

    DrawNodeTest(Gpu gpu) {
        this.gpu = gpu;
    }

    private static DrawNode white(DrawNode... children) {
        return DrawNode.group(children)
                .pipeline(COLUMNS)
                .push("tint", 1, 1, 1, 1)
                .push("depth", 0.5);
    }

    private static DrawNode column(int index) {
        return DrawNode.draw(6).first(6 * index);
    }

    private List<String> row(DrawNode... children) {
        return rowOf(gpu, drawing(white(children)));
    }

    private List<String> rowWithDepth(DrawNode... children) {
        var graph = new RenderGraph("test");
        graph.graphics("paint")
                .color(graph.output(), LoadOp.clear(0, 0, 0, 1))
                .depth(graph.image("depth", ImageSpec.of(TexelFormat.DEPTH_STENCIL)))
                .draws(white(children));
        return rowOf(gpu, graph);
    }

    @Test
    void drawsAreDirectInstancedIndexedAndIndirect() {
        assertThat(row(DrawNode.draw(6).instances(2).firstInstance(1))).containsExactly(BLACK, WHITE, WHITE, BLACK);
        assertThat(row(DrawNode.drawIndexed(6)
                        .first(1)
                        .baseVertex(12)
                        .indices(GpuBuffer.ofInts("ints", 99, 0, 1, 2, 3, 4, 5))))
                .containsExactly(BLACK, BLACK, WHITE, BLACK);
        assertThat(row(DrawNode.drawIndexed(6)
                        .shortIndices(GpuBuffer.ofInts("shorts", 7 << 16 | 6, 9 << 16 | 8, 11 << 16 | 10))))
                .containsExactly(BLACK, WHITE, BLACK, BLACK);
        assertThat(row(DrawNode.drawIndirect(GpuBuffer.ofInts("commands", 6, 1, 6, 0, 6, 1, 0, 0, 6, 1, 18, 0), 2)
                        .first(1)))
                .containsExactly(WHITE, BLACK, BLACK, WHITE);
    }

    @Test
    void theNearestSettingWinsAndADisabledNodeHidesItsChildren() {
        assertThat(row(
                        column(0),
                        DrawNode.group(column(1), column(2).push("tint", 0, 0.4, 0, 1))
                                .push("tint", 1, 0, 0, 1),
                        DrawNode.group(column(3)).setEnabled(false)))
                .containsExactly(WHITE, RED, "ff006600", BLACK);
    }

    @Test
    void bindingsAreFoundByNameAndInherited() {
        Shader shader = fragment(
                "uniform sampler2D picture; uniform Scale { float scale; };",
                "vec4(texture(picture, uv).rgb * scale, 1)");
        GpuBuffer scales =
                GpuBuffer.allocate("scales", 512).write(0, new float[] {0.2f}).write(256, new float[] {0.6f});
        DrawNode tree = DrawNode.group(
                        column(0),
                        column(1).bind("Scale", scales.range(256, 4)),
                        column(2)
                                .bind("picture", GpuImage.of("blue", TextureData.ofArgb(1, 1, new int[] {0xff0000ff}))))
                .pipeline(COLUMNS.shaders(COLUMN, shader))
                .bind("Scale", scales)
                .bind("picture", GpuImage.of("red", TextureData.ofArgb(1, 1, new int[] {0xffff0000})));
        assertThat(row(tree)).containsExactly("ff330000", "ff990000", "ff000033", BLACK);
    }

    @Test
    void attributesAdvanceByVertexOrByInstance() {
        Shader vertex = Shader.source("point.vert", """
                layout(location = 0) in float x; layout(location = 1) in vec4 paint; layout(location = 0) out vec2 uv;
                void main() { uv = paint.xy; gl_PointSize = 1.0; gl_Position = vec4(x + gl_InstanceIndex, -0.75, 0, 1); }
                """);
        DrawNode points = DrawNode.draw(2)
                .instances(2)
                .pipeline(GraphicsPipeline.of(vertex, fragment("", "vec4(uv, 0, 1)"))
                        .topology(Topology.POINTS))
                .vertices(
                        VertexLayout.perVertex().skip(4).attribute("x", AttributeFormat.FLOAT),
                        GpuBuffer.ofFloats("places", 9, -0.75f, 9, -0.25f))
                .vertices(
                        VertexLayout.perInstance().attribute("paint", AttributeFormat.UNORM8_4),
                        GpuBuffer.ofInts("paints", 0x0033, 0x6600));
        assertThat(rowOf(gpu, drawing(points))).containsExactly("ff330000", "ff330000", "ff006600", "ff006600");
    }

    @Test
    void eachValueOfAConstantMakesItsPipeline() {
        Shader shader = fragment(
                "layout(constant_id = 0) const int LEVEL = 1; layout(constant_id = 7) const bool BLUE = false;",
                "vec4(LEVEL / 255.0, 0, BLUE, 1)");
        assertThat(row(DrawNode.group(
                                column(0),
                                column(1).constant("LEVEL", 9),
                                column(2).constant("BLUE", true))
                        .pipeline(COLUMNS.shaders(COLUMN, shader))))
                .containsExactly("ff010000", "ff090000", "ff0100ff", BLACK);
    }

    // 0.8, 0.2, 0, 0.5 meets 0.4, 0.6, 0.8, 1. Alpha is then set to 1, so that the picture's colours are as blended.
    @ParameterizedTest
    @CsvSource({
        "REPLACE, ffcc3300",
        "ALPHA, ff996666",
        "PREMULTIPLIED, ffff8066",
        "ADD, ffffcccc",
        "MULTIPLY, ff521f00",
        "MIN, ff663300",
        "MAX, ffcc99cc",
        "KEEP, ff6699cc"
    })
    void coloursBlend(BlendRule blend, String expected) {
        String found = row(
                        column(0).push("tint", 0.4, 0.6, 0.8, 1),
                        column(0).pipeline(COLUMNS.blend(blend)).push("tint", 0.8, 0.201, 0, 0.5),
                        column(0).pipeline(COLUMNS.blend(BlendRule.MAX)).push("tint", 0, 0, 0, 1))
                .get(0);
        for (int channel = 0; channel < 8; channel += 2) {
            assertThat(Integer.parseInt(found, channel, channel + 2, 16))
                    .as(found)
                    .isCloseTo(Integer.parseInt(expected, channel, channel + 2, 16), within(1));
        }
    }

    @Test
    void facesAreCulled() {
        assertThat(row(
                        column(0).pipeline(COLUMNS.cull(Cull.BACK)),
                        column(1).pipeline(COLUMNS.cull(Cull.FRONT)),
                        column(2).pipeline(COLUMNS.cull(Cull.BACK).clockwise(true)),
                        column(3)))
                .containsExactly(WHITE, BLACK, BLACK, WHITE);
    }

    @Test
    void greaterDepthIsNearer() {
        assertThat(rowWithDepth(
                        DrawNode.draw(18),
                        column(3).pipeline(COLUMNS.depthWrite(false)),
                        DrawNode.group(
                                        column(0).push("depth", 0.6),
                                        column(1),
                                        column(2).pipeline(COLUMNS.depthTest(Compare.LESS)),
                                        column(3))
                                .push("depth", 0.4)
                                .push("tint", 1, 0, 0, 1)))
                .containsExactly(RED, WHITE, RED, RED);
    }

    @Test
    void theStencilMasks() {
        assertThat(rowWithDepth(
                        column(1).pipeline(COLUMNS.stencil(StencilTest.mark(5)).blend(BlendRule.KEEP)),
                        column(2).pipeline(COLUMNS.stencil(StencilTest.mark(6)).blend(BlendRule.KEEP)),
                        DrawNode.draw(24).pipeline(COLUMNS.stencil(StencilTest.where(Compare.EQUAL, 5)))))
                .containsExactly(BLACK, WHITE, BLACK, BLACK);
    }

    @Test
    void dispatchesCoverTheirInvocationsOrTakeGroupsFromABuffer() {
        var graph = new RenderGraph("test");
        GraphBuffer count = graph.persistentBuffer("Count", 4);
        Shader add = Shader.source(
                "add.comp", "layout(local_size_x = 4) in; buffer Count { uint n; }; void main() { atomicAdd(n, 1u); }");
        ComputePass pass = graph.compute("add").updates(count).dispatches(DrawNode.dispatch(add, 5, 2, 1));
        pass = graph.compute("add more")
                .updates(pass.result(count))
                .dispatches(DrawNode.dispatchIndirect(add, GpuBuffer.ofInts("groups", 3, 1, 2)));
        graph.graphics("show")
                .reads(pass.result(count))
                .color(graph.output())
                .draws(fill("readonly buffer Count { uint n; };", "vec4(n / 255.0, 0, 0, 1)"));
        assertThat(rowOf(gpu, graph)).as("2 x 2 groups and 3 x 2, of 4").containsOnly("ff280000");
    }

    @Test
    void aDispatchCoversItsInvocationsWithGroupsThatAConstantSizes() {
        var graph = new RenderGraph("count");
        GraphBuffer count = graph.persistentBuffer("Count", 4);
        Shader add = Shader.source(
                "add.comp",
                "layout(local_size_x_id = 7, local_size_y = 2) in; buffer Count { uint n; }; void main() { atomicAdd(n, 1u); }");
        DrawNode dispatch = DrawNode.dispatch(add, 20, 3, 1).constant("#7", 8);
        ComputePass pass = graph.compute("add").updates(count).dispatches(dispatch);
        graph.graphics("show")
                .reads(pass.result(count))
                .color(graph.output())
                .draws(fill("readonly buffer Count { uint n; };", "vec4(n / 255.0, 0, 0, 1)"));
        assertThat(rowOf(gpu, graph)).as("3 x 2 groups of 8 x 2").containsOnly("ff600000");
        dispatch.constant("#7", 0);
        assertThatThrownBy(() -> rowOf(gpu, graph)).hasMessageContaining("1 or more");
    }

    @Test
    void aRawNodeRecordsInEachFrameWithTheStateAboveIt() {
        var next = new AtomicInteger();
        try (var bench = new GraphBench(
                gpu,
                drawing(white(
                        DrawNode.raw(raw -> vkCmdDraw(raw.commandBuffer(), 6, 1, 6 * next.getAndIncrement(), 0)),
                        column(3))))) {
            assertThat(bench.row()).containsExactly(WHITE, BLACK, BLACK, WHITE);
            assertThat(bench.row()).containsExactly(BLACK, WHITE, BLACK, WHITE);
            assertThat(bench.row()).containsExactly(BLACK, BLACK, WHITE, WHITE);
        }
    }

    @Test
    void aRawNodeThatThrowsFailsOnlyItsFrame() {
        var broken = new AtomicBoolean(true);
        try (var bench = new GraphBench(gpu, drawing(white(column(0), DrawNode.raw(raw -> {
            if (broken.getAndSet(false)) {
                throw new IllegalStateException("the user's fault");
            }
        }))))) {
            assertThatThrownBy(bench::row).hasMessageContaining("the user's fault");
            assertThat(List.of(bench.row(), bench.row(), bench.row()))
                    .containsOnly(List.of(WHITE, BLACK, BLACK, BLACK));
        }
    }

    @Test
    void aSubtreeIsChosenByWhatTheDeviceHas() {
        assertThat(row(DrawNode.ifSupported(GpuFeature.GEOMETRY_SHADER, column(0), column(1))))
                .startsWith(
                        gpu.equals(TestGpus.lavapipe()) ? new String[] {WHITE, BLACK} : new String[] {BLACK, WHITE});
    }

    @Test
    void onlyACachedSubtreeThatChangesIsRecordedAgain() {
        DrawNode changing = column(1);
        try (var bench = new GraphBench(
                gpu,
                drawing(white(
                        DrawNode.group(column(0)).cached(),
                        DrawNode.group(changing).cached(),
                        column(2))))) {
            Supplier<List<Integer>> recordings =
                    () -> Stream.generate(() -> bench.figures().recordings())
                            .limit(FrameSlot.COUNT + 1)
                            .toList();
            assertThat(recordings.get()).startsWith(3).endsWith(0);

            changing.push("tint", 1, 0, 0, 1);
            assertThat(recordings.get()).startsWith(1).containsOnly(1, 0).endsWith(0);
            assertThat(bench.row()).containsExactly(WHITE, RED, WHITE, BLACK);

            changing.push("tint", 1, 0, 0, 1);
            assertThat(recordings.get()).containsOnly(0);
        }
    }
}
