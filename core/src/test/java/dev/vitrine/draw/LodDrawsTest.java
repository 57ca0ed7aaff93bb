package dev.vitrine.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.draw.LodDraws.Kind;
import dev.vitrine.draw.LodDraws.Level;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.graph.internal.run.FrameSlot;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.FrameProfile;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The camera looks down -Z with a field of view of 90 degrees, far from the origin; the picture is 32 pixels a side. */
@NeedsDevice
class LodDrawsTest {
    private static final Vector3dc EYE = new Vector3d(1e9 + 0.25, 0, 0);
    private static final int BLACK = 0xff000000;

    /** Red is the object's index, green its kind and level, and blue the shade of the vertices that were drawn. */
    private static final GraphicsPipeline PIPELINE =
            GraphicsPipeline.of(Shader.source("object.vert", """
                    #include <vitrine/lod.glsl>
                    layout(location = 0) in vec3 corner;
                    layout(location = 0) flat out vec3 paint;
                    void main() {
                        LodObject object = lodObject();
                        paint = vec3(object.index & 255u, object.kind * 16u + object.level, corner.z) / 255.0;
                        gl_Position = view.viewProjection * vec4(object.position + vec3(corner.xy, 0) * object.scale, 1);
                    }
                    """), Shader.source("object.frag", """
                    layout(location = 0) flat in vec3 paint;
                    layout(location = 0) out vec4 color;
                    void main() { color = vec4(paint, 1); }
                    """));

    private final LodDraws objects = new LodDraws(
            "things",
            1000,
            List.of(
                    new Kind(1.5, List.of(new Level(0, 6, 0, 10), new Level(0, 6, 4, 30))),
                    new Kind(1.5, List.of(new Level(6, 6, 0, Double.POSITIVE_INFINITY))),
                    // Its sphere is far smaller than its square, so that culling shows.
                    new Kind(0.01, List.of(new Level(0, 6, 0, 100)))));

    private GraphBench bench(Gpu gpu, GpuFeature firstInstance) {
        FloatBuffer corners = FloatBuffer.allocate(36);
        for (float shade = 1; shade <= 3; shade++) {
            corners.put(new float[] {-1, -1, shade, 1, -1, shade, -1, 1, shade, 1, 1, shade});
        }
        var graph = new RenderGraph("test");
        GraphicsPass pass = graph.graphics("draw").color(graph.output(), LoadOp.clear(0, 0, 0, 1));
        pass.draws(objects.drawIn(graph, pass, firstInstance)
                .pipeline(PIPELINE)
                .vertices(
                        VertexLayout.perVertex().attribute("corner", AttributeFormat.FLOAT3),
                        GpuBuffer.ofFloats("corners", corners.array()))
                .indices(GpuBuffer.ofInts("indices", 0, 1, 2, 2, 1, 3, 8, 9, 10, 10, 9, 11)));
        var bench = new GraphBench(gpu, graph);
        bench.view().camera().setFieldOfView(Math.PI / 2).lookAt(EYE, new Vector3d(EYE).sub(0, 0, 1));
        return bench;
    }

    /** Puts a square of 4 pixels a side with its middle on a pixel's corner. */
    private void place(int object, int kind, int x, int y, double depth) {
        objects.set(
                object,
                kind,
                new Vector3d((x - 16) / 16.0, (16 - y) / 16.0, -1).mul(depth).add(EYE),
                depth / 8);
    }

    // SwiftShader has no geometry shaders, which stand in for first instances to make it take the fallback.
    @ParameterizedTest
    @CsvSource({
        "llvmpipe, DRAW_INDIRECT_FIRST_INSTANCE, 1",
        "swiftshader, DRAW_INDIRECT_FIRST_INSTANCE, 1",
        "swiftshader, GEOMETRY_SHADER, 4"
    })
    void eachObjectIsDrawnAtTheLevelForItsDistanceUnlessItIsOutOfSight(
            String driver, GpuFeature firstInstance, int calls) {
        place(7, 0, 4, 16, 4);
        place(200, 0, 10, 16, 20);
        place(3, 0, 16, 16, 31);
        place(999, 1, 22, 16, 5000);
        place(9, 0, 28, 16, 6);
        place(10, 1, 33, 4, 8);
        place(11, 2, 33, 28, 8);
        place(12, 2, 16, 28, 8);
        try (GraphBench bench = bench(Gpu.select(driver), firstInstance)) {
            bench.view().diagnostics().setProfiling(true);
            TextureData picture = bench.picture(32, 32);
            assertThat(IntStream.of(4, 10, 16, 22, 28).map(x -> picture.argb(x, 16)))
                    .containsExactly(0xff070001, 0xffc80102, BLACK, 0xffe71003, 0xff090001);
            assertThat(IntStream.of(1, 2, 5, 6).map(x -> picture.argb(x, 16)))
                    .containsExactly(BLACK, 0xff070001, 0xff070001, BLACK);
            assertThat(picture.argb(31, 4))
                    .as("its sphere reaches into the view")
                    .isEqualTo(0xff0a1003);
            assertThat(picture.argb(31, 28)).as("its sphere does not").isEqualTo(BLACK);
            assertThat(picture.argb(16, 28)).isEqualTo(0xff0c2001);
            assertThat(bench.view().statistics().drawCalls()).isEqualTo(calls);
            objects.remove(3);
            FrameProfile profile =
                    bench.view().drawFrame(32, 32).join().profile().orElseThrow();
            assertThat(List.of(profile.trianglesDrawn(), profile.trianglesCulled()))
                    .as("six squares of the seven left")
                    .containsExactly(12L, 2L);
        }
    }

    @Test
    void objectsMoveAndGoWithNoRecording() {
        try (GraphBench bench = bench(TestGpus.swiftShader(), GpuFeature.DRAW_INDIRECT_FIRST_INSTANCE)) {
            for (int i = 0; i < FrameSlot.COUNT; i++) {
                assertThat(bench.picture(32, 32).argb(16, 16)).isEqualTo(BLACK);
            }
            place(1, 0, 16, 16, 9);
            assertThat(bench.picture(32, 32).argb(16, 16)).isEqualTo(0xff010001);
            place(1, 0, 16, 16, 11);
            assertThat(bench.picture(32, 32).argb(16, 16)).isEqualTo(0xff010102);
            objects.remove(1);
            assertThat(bench.picture(32, 32).argb(16, 16)).isEqualTo(BLACK);
            assertThat(bench.view().statistics().recordings()).isZero();
        }
    }

    @Test
    void whatCannotBeDrawnIsRefused() {
        assertThatThrownBy(() -> place(1000, 0, 0, 0, 1)).hasMessageContainingAll("'things'", "no object 1000");
        assertThatThrownBy(() -> place(0, 3, 0, 0, 1)).hasMessageContainingAll("'things'", "kind below 3");
        assertThatThrownBy(() -> new Kind(1, List.of(new Level(0, 3, 0, 5), new Level(0, 3, 0, 4))))
                .hasMessageContaining("rising distance");
    }
}
