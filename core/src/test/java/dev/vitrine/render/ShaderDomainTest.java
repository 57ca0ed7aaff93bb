package dev.vitrine.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.graph.RenderGraph;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.TestGpus;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Arguments that a GPU's rounding can produce, or a model can hold, give numbers. Lavapipe gives NaN where GLSL is undefined. */
@NeedsDevice
class ShaderDomainTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            environment/cube.glsl | microfacet(vec2(-1e-6 + zero, 0.3), 1.0)
            environment/cube.glsl | microfacet(vec2(1.000001 + zero, 0.3), 1.0)
            vitrine/color.glsl    | decodeSrgb(vec3(zero - 1.0))
            vitrine/panorama.glsl | vec3(panoramaUv(vec3(zero, 1.000001, zero)), 0.0)
            vitrine/lighting.glsl | mirrorDirection(vec3(zero), 0.5, vec3(zero))
            vitrine/lighting.glsl | vec3(glossy(vec3(0, 0, 1), zero, vec3(0, 0, 1), vec3(0, 0, -1)))
            """)
    void givesANumber(String file, String expression) throws IOException {
        String library = Files.readString(TestFiles.root().resolve("shaders").resolve(file));
        String declarations = library + "\nlayout(push_constant) uniform Zero { float zero; };";
        String finite = "vec4(all(lessThan(floatBitsToUint(" + expression + ") & 0x7fffffffu, uvec3(0x7f800000u))))";
        RenderGraph graph =
                GraphBench.drawing(GraphBench.fill(declarations, finite).push("zero", 0));
        assertThat(GraphBench.rowOf(TestGpus.lavapipe(), graph)).containsOnly("ffffffff");
    }
}
