package dev.vitrine.graph;

import static dev.vitrine.testing.GraphBench.fill;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.Shader;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.TexelFormat;
import org.junit.jupiter.api.Test;

/** A bad graph is refused with the names of its pass and resource. The validation layer shows that Vulkan saw none. */
@NeedsDevice
class RefusalsTest {
    private static final ImageSpec COLOR = ImageSpec.of(TexelFormat.RGBA8);
    private static final ImageSpec DEPTH = ImageSpec.of(TexelFormat.DEPTH);

    private final RenderGraph graph = new RenderGraph("test");

    private GraphicsPass culprit() {
        return graph.graphics("culprit").color(graph.output());
    }

    private GraphImage thing(ImageSpec spec) {
        return graph.image("thing", spec);
    }

    private GraphImage filled(ImageSpec spec) {
        return graph.persistentImage("thing", spec);
    }

    private void isRefused(String words) {
        assertThatThrownBy(() -> GraphBench.rowOf(TestGpus.lavapipe(), graph))
                .isInstanceOf(GraphException.class)
                .hasMessageContainingAll("'culprit'", "'thing", words);
    }

    @Test
    void aCycle() {
        GraphImage thing = thing(COLOR);
        GraphImage other = graph.image("other", COLOR);
        GraphicsPass one = graph.graphics("culprit").color(thing);
        one.sampled(graph.graphics("partner")
                .sampled(one.result(thing))
                .color(other)
                .result(other));
        isRefused("cycle");
    }

    @Test
    void aReadOfWhatIsNeverWritten() {
        culprit().sampled(thing(COLOR));
        isRefused("nothing has written it");
    }

    @Test
    void aLoadOfWhatIsNeverWritten() {
        culprit().color(thing(COLOR), LoadOp.LOAD);
        isRefused("nothing has written it");
    }

    @Test
    void aReadOfMoreThanWasWritten() {
        GraphImage thing = thing(COLOR.mips(2));
        culprit().sampled(graph.graphics("top").color(thing.mip(0)).result(thing));
        isRefused("all of that part");
    }

    @Test
    void aReadOfWhatOnlyAPassThatIsOffWrites() {
        GraphImage thing = thing(COLOR);
        culprit().sampled(graph.graphics("off").color(thing).setEnabled(false).result(thing));
        isRefused("no enabled pass");
    }

    @Test
    void aStaleHandle() {
        GraphImage thing = thing(COLOR);
        graph.zero("first", thing);
        culprit().color(thing);
        isRefused("stale");
    }

    @Test
    void attachmentsOfTwoSizes() {
        culprit().depth(thing(DEPTH.sized(3, 5)));
        isRefused("3x5");
    }

    @Test
    void attachmentsOfTwoSampleCounts() {
        culprit().depth(thing(DEPTH.samples(4)));
        isRefused("4 samples");
    }

    @Test
    void aSampleCountThatTheDeviceLacks() {
        graph.graphics("culprit").color(thing(COLOR.samples(64))).keep();
        isRefused("has " + TestGpus.lavapipe().sampleCounts());
    }

    @Test
    void aFormatThatTheDeviceCannotUseSo() {
        graph.compute("culprit")
                .writes(thing(ImageSpec.of(TexelFormat.RGBA8_SRGB)))
                .keep();
        isRefused("cannot use RGBA8_SRGB");
    }

    @Test
    void depthAsColour() {
        culprit().color(thing(DEPTH));
        isRefused("cannot use DEPTH");
    }

    @Test
    void anImageTooLarge() {
        graph.zero("culprit", thing(COLOR.sized(1 << 20, 1))).keep();
        isRefused("1048576x1");
    }

    @Test
    void aMipLevelThatIsNotThere() {
        culprit().sampled(filled(COLOR).mip(3));
        isRefused("mip levels 3 to 3");
    }

    @Test
    void samplingWhatIsDrawnTo() {
        GraphImage thing = filled(COLOR);
        culprit().color(thing).sampled(thing);
        isRefused("also as");
    }

    @Test
    void aResolveIntoAnotherFormat() {
        GraphImage samples = graph.image("samples", COLOR.samples(4));
        graph.graphics("culprit")
                .color(samples)
                .resolve(samples, thing(ImageSpec.of(TexelFormat.R8)))
                .keep();
        isRefused("one format");
    }

    @Test
    void twoResolvesOfOneAttachment() {
        GraphImage samples = graph.image("samples", COLOR.samples(4));
        graph.graphics("culprit")
                .color(samples)
                .resolve(samples, graph.image("other", COLOR))
                .resolve(samples, thing(COLOR))
                .keep();
        isRefused("resolved already");
    }

    @Test
    void tooFewLayersForTheViews() {
        graph.graphics("culprit").multiview(2).color(thing(COLOR)).keep();
        isRefused("1 layers");
    }

    @Test
    void aCopyBetweenTwoSizes() {
        graph.copy("culprit", filled(COLOR.sized(3, 3)), graph.output());
        isRefused("blit instead");
    }

    @Test
    void aWriteToTheLastFrame() {
        graph.zero("culprit", graph.previous(thing(COLOR))).keep();
        isRefused("only be read");
    }

    @Test
    void aBindingThatTheShaderLacks() {
        culprit().draws(fill("", "vec4(1)").bind("thing", GpuBuffer.allocate("spare", 4)));
        isRefused("no shader below it has");
    }

    @Test
    void aSamplerThatIsNotBound() {
        culprit().draws(fill("uniform sampler2D thing;", "texture(thing, uv)"));
        isRefused("is not bound");
    }

    @Test
    void aBindingThatThePassDoesNotDeclare() {
        culprit()
                .draws(fill("uniform sampler2D picture;", "texture(picture, uv)")
                        .bind("picture", filled(COLOR)));
        isRefused("declare it with sampled");
    }

    @Test
    void aSamplerOfAnotherShape() {
        culprit().sampled(filled(COLOR)).draws(fill("uniform sampler3D thing;", "texture(thing, uv.xyy)"));
        isRefused("VOLUME");
    }

    @Test
    void aBufferSmallerThanItsBlock() {
        culprit().draws(fill("uniform thing { vec4 tint; };", "tint").bind("thing", GpuBuffer.allocate("small", 4)));
        isRefused("takes 16 bytes");
    }

    @Test
    void aWriteToWhatIsDeclaredAsRead() {
        culprit().reads(graph.persistentBuffer("thing", 4)).draws(fill("buffer thing { uint n; };", "vec4(n++)"));
        isRefused("writes or updates");
    }

    @Test
    void aPushConstantWithNoValue() {
        culprit().draws(fill("layout(push_constant) uniform Push { vec4 thing; };", "thing"));
        isRefused("set it with push");
    }

    @Test
    void moreIndicesThanTheBufferHas() {
        culprit()
                .draws(DrawNode.drawIndexed(6)
                        .indices(GpuBuffer.ofInts("thing", 0, 1, 2))
                        .pipeline(GraphicsPipeline.fullScreen(GraphBench.fragment("", "vec4(1)"))));
        isRefused("24 bytes");
    }

    @Test
    void aVertexAttributeThatNoBufferHas() {
        culprit()
                .draws(DrawNode.draw(3)
                        .pipeline(GraphicsPipeline.of(Shader.source(
                                "bare.vert",
                                "layout(location = 0) in vec4 thing; void main() { gl_Position = thing; }"))));
        isRefused("no vertex buffer");
    }

    @Test
    void aResourceOfAnotherGraph() {
        assertThatThrownBy(() -> culprit().sampled(new RenderGraph("other").image("thing", COLOR)))
                .isInstanceOf(GraphException.class)
                .hasMessageContainingAll("'culprit'", "'thing'", "'other'");
    }
}
