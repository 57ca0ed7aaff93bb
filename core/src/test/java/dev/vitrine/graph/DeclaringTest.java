package dev.vitrine.graph;

import static dev.vitrine.testing.GraphBench.fill;
import static dev.vitrine.testing.GraphBench.fragment;
import static dev.vitrine.testing.GraphBench.rowOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.draw.AttributeFormat;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.draw.Topology;
import dev.vitrine.draw.VertexLayout;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.GpuImage;
import dev.vitrine.gpu.ImageShape;
import dev.vitrine.gpu.Shader;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.texture.TexelFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of pass and resource, by pixels. A channel of 0.2 is 0x33, 0.4 is 0x66, 0.6 is 0x99 and 0.8 is 0xcc. */
@ParameterizedClass
@MethodSource("dev.vitrine.testing.TestGpus#both")
@NeedsDevice
class DeclaringTest {
    private static final ImageSpec COLOR = ImageSpec.of(TexelFormat.RGBA8);

    private final Gpu gpu;
    private final RenderGraph graph = new RenderGraph("test");

    DeclaringTest(Gpu gpu) {
        this.gpu = gpu;
    }

    private GraphImage cleared(GraphImage image, double red, double green, double blue) {
        return graph.graphics("clear " + image)
                .color(image, LoadOp.clear(red, green, blue, 1))
                .result(image);
    }

    private GraphicsPass show(String declarations, String color) {
        return graph.graphics("show").color(graph.output()).draws(fill(declarations, color));
    }

    private static DrawNode compute(String declarations, String body, int x, int y, int z) {
        return DrawNode.dispatch(
                Shader.source(
                        "test.comp",
                        "layout(local_size_x = 1) in;\n" + declarations
                                + "\nvoid main() { ivec3 p = ivec3(gl_GlobalInvocationID); " + body + " }"),
                x,
                y,
                z);
    }

    @Test
    void attachmentsAreClearedLoadedAndDiscarded() {
        graph.graphics("first").color(graph.output(), LoadOp.DISCARD).draws(fill("", "vec4(0.2, 0.4, 0.6, 1)"));
        graph.graphics("second")
                .color(graph.output(), LoadOp.LOAD)
                .draws(fill("", "vec4(1)").viewport(0.5, 0, 0.5, 1));
        assertThat(rowOf(gpu, graph)).containsExactly("ff336699", "ff336699", "ffffffff", "ffffffff");
        graph.graphics("third").color(graph.output(), LoadOp.clear(0.8, 0, 0.2, 1));
        assertThat(rowOf(gpu, graph)).containsOnly("ffcc0033");
    }

    @Test
    void colourAndDepthAreReadAsInputs() {
        GraphImage albedo = graph.image("albedo", COLOR);
        GraphImage depth = graph.image("depth", ImageSpec.of(TexelFormat.DEPTH));
        GraphicsPass gbuffer = graph.graphics("gbuffer")
                .color(albedo)
                .depth(depth, LoadOp.clearDepth(0.6, 0))
                .draws(fill("", "vec4(uv.x < 0.5 ? 0.2 : 0.4)"));
        show(
                        "layout(input_attachment_index = 0) uniform subpassInput a; layout(input_attachment_index = 1) uniform subpassInput d;",
                        "vec4(subpassLoad(a).r, subpassLoad(d).r, 0, 1)")
                .input(gbuffer.result(albedo), gbuffer.result(depth));
        assertThat(rowOf(gpu, graph)).containsExactly("ff339900", "ff339900", "ff669900", "ff669900");
    }

    @Test
    void samplesAreAveragedByAResolve() {
        GraphImage samples =
                graph.image("samples", ImageSpec.of(TexelFormat.BGRA8).samples(4));
        graph.graphics("draw")
                .color(samples)
                .resolve(samples, graph.output())
                .draws(fill("", "vec4(gl_SampleID == 0 ? 0.8 : 0.0, 0, 0, 1)"));
        assertThat(rowOf(gpu, graph)).containsOnly("ff330000");
    }

    @Test
    void eachViewIsDrawnToItsLayer() {
        GraphImage eyes = graph.image("eyes", COLOR.layers(2));
        // Lavapipe 22.3 draws a triangle that needs clipping into the first view only, so these two need none.
        Shader quad = Shader.source(
                "quad.vert",
                "void main() { gl_Position = vec4((gl_VertexIndex & 1) * 2 - 1, (gl_VertexIndex & 2) - 1, 0.5, 1); }");
        Shader eye = Shader.source("eye.frag", """
                #extension GL_EXT_multiview : require
                layout(location = 0) out vec4 color;
                void main() { color = vec4(gl_ViewIndex, 1 - gl_ViewIndex, 0, 1); }
                """);
        GraphicsPass stereo = graph.graphics("stereo")
                .multiview(2)
                .color(eyes)
                .draws(DrawNode.draw(4).pipeline(GraphicsPipeline.of(quad, eye).topology(Topology.TRIANGLE_STRIP)));
        show("uniform sampler2DArray eyes;", "texture(eyes, vec3(uv, uv.x < 0.5 ? 0 : 1))")
                .sampled(stereo.result(eyes));
        assertThat(rowOf(gpu, graph)).containsExactly("ff00ff00", "ff00ff00", "ffff0000", "ffff0000");
    }

    @Test
    void aCubeIsDrawnFaceByFace() {
        GraphImage sky = graph.image("sky", COLOR.cube(2));
        for (int face = 0; face < 6; face++) {
            sky = cleared(sky.layer(face), face * 0.2, 0, 0);
        }
        show(
                        "uniform samplerCube sky;",
                        "texture(sky, vec3[](vec3(1, 0, 0), vec3(-1, 0, 0), vec3(0, -1, 0), vec3(0, 0, -1))[int(gl_FragCoord.x)])")
                .sampled(sky);
        assertThat(rowOf(gpu, graph)).containsExactly("ff000000", "ff330000", "ff990000", "ffff0000");
    }

    @Test
    void aVolumeIsStoredAndSampled() {
        GraphImage voxels = graph.image("voxels", COLOR.volume(2, 2, 4));
        ComputePass store = graph.compute("store")
                .writes(voxels)
                .dispatches(DrawNode.dispatchOver(Shader.source("store.comp", """
                layout(local_size_x = 2, local_size_y = 2, local_size_z = 2) in;
                layout(rgba8) writeonly uniform image3D voxels;
                void main() { imageStore(voxels, ivec3(gl_GlobalInvocationID), vec4(0.2 * vec3(gl_GlobalInvocationID), 1)); }
                """), voxels));
        show("uniform sampler3D voxels;", "texelFetch(voxels, ivec3(1, 0, gl_FragCoord.x), 0)")
                .sampled(store.result(voxels));
        assertThat(rowOf(gpu, graph)).containsExactly("ff330000", "ff330033", "ff330066", "ff330099");
    }

    @Test
    void mipLevelsAreAveragedAndReadByRange() {
        GraphImage chain = graph.image("chain", COLOR.allMips());
        GraphicsPass top =
                graph.graphics("top").color(chain.mip(0)).draws(fill("", "vec4(uv.x < 0.25 ? 0.8 : 0.0, 0, 0, 1)"));
        GraphImage all = graph.generateMips("mips", top.result(chain)).result(chain);
        show("uniform sampler2D chain;", "textureLod(chain, vec2(0.25), step(0.5, uv.x))")
                .sampled(all.mips(1, 2));
        assertThat(rowOf(gpu, graph)).containsExactly("ff660000", "ff660000", "ff330000", "ff330000");
    }

    @Test
    void sizesAreAbsoluteOrFollowTheOutput() {
        GraphImage half = cleared(graph.image("halved", COLOR.scaled(0.5, 0.25)), 0, 0, 0);
        GraphImage fixed = cleared(graph.image("rigid", COLOR.sized(7, 3)), 0, 0, 0);
        show(
                        "uniform sampler2D halved; uniform sampler2D rigid;",
                        "vec4(vec3(textureSize(halved, 0), textureSize(rigid, 0).x) / 255.0, 1)")
                .sampled(half)
                .sampled(fixed);
        try (var bench = new GraphBench(gpu, graph)) {
            assertThat(bench.picture(9, 8).argb(0, 0)).isEqualTo(0xff050207);
            assertThat(bench.picture(32, 17).argb(0, 0)).isEqualTo(0xff100507);
        }
    }

    @Test
    void bytesAreCopiedBlittedAndZeroed() {
        GraphBuffer bytes = graph.imported(GpuBuffer.ofInts("bytes", 0xff000033, 0xff006600));
        GraphBuffer middle = graph.buffer("middle", 8);
        GraphImage pair = graph.image("pair", COLOR.sized(2, 1));
        GraphImage twin = graph.image("twin", COLOR.sized(2, 1));
        middle = graph.copy("buffers", bytes, middle).result(middle);
        pair = graph.copy("up", middle, pair).result(pair);
        graph.blit("scale", graph.copy("images", pair, twin).result(twin), graph.output());
        assertThat(rowOf(gpu, graph)).startsWith("ff330000").endsWith("ff006600");
        graph.zero("zero", graph.output());
        assertThat(rowOf(gpu, graph)).containsOnly("00000000");
    }

    @Test
    void anImageIsCopiedToABufferAndReadAsUniforms() {
        GraphImage values = cleared(
                graph.image("values", ImageSpec.of(TexelFormat.RGBA32_FLOAT).sized(1, 1)), 0.2, 0.4, 0.6);
        GraphBuffer tint = graph.buffer("Tint", 16);
        show("uniform Tint { vec4 tint; };", "tint")
                .uniform(graph.copy("down", values, tint).result(tint));
        assertThat(rowOf(gpu, graph)).containsOnly("ff336699");
    }

    @Test
    void aComputePassMakesVerticesIndicesAndCommands() {
        GraphBuffer corners = graph.buffer("Corners", 32);
        GraphBuffer order = graph.buffer("Order", 24);
        GraphBuffer command = graph.buffer("Command", 20);
        ComputePass make = graph.compute("make")
                .writes(corners)
                .writes(order)
                .writes(command)
                .dispatches(compute(
                        "buffer Corners { vec2 c[4]; }; buffer Order { uint o[6]; }; buffer Command { uint d[5]; };",
                        "c = vec2[](vec2(0, -1), vec2(1, -1), vec2(0, 1), vec2(1, 1)); o = uint[](0, 1, 2, 2, 1, 3); d = uint[](6, 1, 0, 0, 0);",
                        1,
                        1,
                        1));
        Shader vertex = Shader.source("corner.vert", """
                layout(location = 0) in vec2 corner; layout(location = 0) out vec2 uv;
                void main() { uv = corner; gl_Position = vec4(corner, 0, 1); }
                """);
        graph.graphics("draw")
                .color(graph.output())
                .vertices(make.result(corners))
                .indices(make.result(order))
                .indirect(make.result(command))
                .draws(DrawNode.drawIndexedIndirect(command, 1)
                        .pipeline(GraphicsPipeline.of(vertex, fragment("", "vec4(1)")))
                        .vertices(VertexLayout.perVertex().attribute("corner", AttributeFormat.FLOAT2), corners)
                        .indices(order));
        assertThat(rowOf(gpu, graph)).containsExactly("00000000", "00000000", "ffffffff", "ffffffff");
    }

    @Test
    void aPassWithNoAttachmentCountsItsFragments() {
        GraphBuffer count = graph.buffer("Count", 4);
        GraphicsPass raster = graph.graphics("raster")
                .size(5, 3)
                .updates(graph.zero("reset", count).result(count))
                .draws(DrawNode.fullScreen(
                        Shader.source("count.frag", "buffer Count { uint n; }; void main() { atomicAdd(n, 1u); }")));
        show("readonly buffer Count { uint n; };", "vec4(n / 255.0, 0, 0, 1)").reads(raster.result(count));
        assertThat(rowOf(gpu, graph)).containsOnly("ff0f0000");
    }

    @Test
    void aPersistentBufferStartsAsZerosInEachViewAndLastsUntilResized() {
        GraphBuffer count = graph.persistentBuffer("Count", 4);
        ComputePass add =
                graph.compute("add").updates(count).dispatches(compute("buffer Count { uint n; };", "n++;", 1, 1, 1));
        show("readonly buffer Count { uint n; };", "vec4(n / 255.0, 0, 0, 1)").reads(add.result(count));
        try (var bench = new GraphBench(gpu, graph)) {
            assertThat(bench.row()).containsOnly("ff010000");
            assertThat(bench.row()).containsOnly("ff020000");
            assertThat(rowOf(gpu, graph)).containsOnly("ff010000");
            assertThat(bench.picture(9, 9).argb(0, 0)).isEqualTo(0xff030000);
            count.resize(8);
            assertThat(bench.row()).containsOnly("ff010000");
        }
    }

    @Test
    void lastFramesImageIsReadAlsoAfterTheGraphHasChanged() {
        GraphImage trail = graph.image("trail", COLOR);
        GraphicsPass fade = graph.graphics("fade")
                .sampled(graph.previous(trail))
                .color(trail)
                .draws(fill("uniform sampler2D trailPrevious;", "vec4(texture(trailPrevious, uv).r + 0.2, 0, 0, 1)"));
        graph.blit("show", fade.result(trail), graph.output());
        try (var bench = new GraphBench(gpu, graph)) {
            assertThat(bench.row()).containsOnly("ff330000");
            graph.graphics("nothing").color(graph.output());
            assertThat(bench.row()).containsOnly("ff660000");
            assertThat(bench.row()).containsOnly("ff990000");
            graph.graphics("still nothing").color(graph.output());
            assertThat(bench.row()).containsOnly("ffcc0000");
            assertThat(bench.picture(5, 5).argb(0, 0)).isEqualTo(0xff330000);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RGBA8", "DEPTH"})
    void anImportCarriesAnImageFromOneGraphToTheNext(TexelFormat format) {
        GpuImage shared = GpuImage.blank("carried", format, ImageShape.FLAT, 2, 2, 1);
        var first = new RenderGraph("first");
        if (format.isDepth()) {
            first.graphics("paint").depth(first.imported(shared), LoadOp.clearDepth(0.4, 0));
        } else {
            first.graphics("paint").color(first.imported(shared), LoadOp.clear(0.4, 0, 0, 1));
        }
        show("uniform sampler2D carried;", "vec4(texture(carried, uv).r, 0, 0, 1)")
                .sampled(graph.imported(shared));
        assertThat(rowOf(gpu, first, graph)).containsOnly("ff660000");
    }

    @Test
    void aSecondGraphFindsTheOutputAsTheFirstLeftIt() {
        cleared(graph.output(), 0.2, 0, 0);
        var second = new RenderGraph("second");
        second.graphics("over").color(second.output()).draws(fill("", "vec4(1)").viewport(0.75, 0, 0.25, 1));
        assertThat(rowOf(gpu, graph, second)).containsExactly("ff330000", "ff330000", "ff330000", "ffffffff");
    }

    @Test
    void aPassThatIsOffOrRemovedHandsOnWhatItWasGiven() {
        GraphicsPass base = graph.graphics("base")
                .color(graph.output(), LoadOp.clear(0, 0, 0.6, 1))
                .draws(fill("", "vec4(0.2, 0, 0, 1)"));
        GraphicsPass over = graph.graphics("over")
                .color(graph.output())
                .draws(fill("", "vec4(1)").viewport(0, 0, 0.25, 1));
        try (var bench = new GraphBench(gpu, graph)) {
            assertThat(bench.row()).startsWith("ffffffff", "ff330000");
            base.setEnabled(false);
            assertThat(bench.row()).startsWith("ffffffff", "ff000099");
            base.setEnabled(true);
            graph.remove(over);
            assertThat(bench.row()).containsOnly("ff330000");
        }
    }
}
