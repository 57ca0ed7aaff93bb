package dev.vitrine.render;

import static dev.vitrine.render.Stage.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.draw.Compare;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.Shader;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@NeedsDevice
class CustomisingTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void oneMorePassSeesThePictureAndItsDepth(int samples) {
        try (var stage = new Stage()) {
            stage.view.changeSettings(settings -> settings.withSamples(samples));
            stage.square(Shapes.unlit("#ff0000"));
            Shader shader = Shader.source("effect.frag", """
                    #include <vitrine/view.glsl>
                    uniform sampler2D color;
                    uniform sampler2D depth;
                    layout(location = 0) in vec2 uv;
                    layout(location = 0) out vec4 result;
                    void main() {
                        float z = texture(depth, uv).r;
                        result = vec4(0, texture(color, uv).r, z > 0 ? -positionAt(uv, z).z / 10 : 1, 1);
                    }
                    """);
            ForwardRenderer.Effect effect = (graph, color, depth) -> graph.graphics("effect")
                    .sampled(color)
                    .sampled(depth)
                    .color(graph.output())
                    .draws(DrawNode.fullScreen(shader))
                    .result(graph.output());
            var renderer = new ForwardRenderer().addEffect(effect);
            stage.view.setRenderer(renderer);
            TextureData picture = stage.picture();
            assertThat(List.of(at(picture, 0, 0), at(picture, 1.5, 0))).containsExactly(0xff00ff33, 0xff0000ff);

            renderer.removeEffect(effect);
            assertThat(stage.center()).isEqualTo(0xffff0000);
        }
    }

    @Test
    void oneMaterialHasItsOwnShaderWhetherOpaqueOrBlended() {
        try (var stage = new Stage()) {
            PbrMaterial own = Shapes.unlit("#ff0000");
            stage.square(own).setPosition(-1, 0, 0);
            stage.square(Shapes.unlit("#ff0000")).setPosition(1, 0, 0);
            var renderer = new ForwardRenderer().addBindings(node -> node.push("blue", 1));
            stage.view.setRenderer(renderer);
            stage.picture();
            renderer.setShader(own, Shader.source("own.frag", """
                    #include <vitrine/forward.glsl>
                    layout(push_constant) uniform Own { float blue; };
                    void main() {
                        Surface surface = readSurface();
                        surface.color.b = blue;
                        shade(surface);
                    }
                    """));
            TextureData picture = stage.picture();
            assertThat(List.of(at(picture, -1, 0), at(picture, 1, 0))).containsExactly(0xffff00ff, 0xffff0000);

            own.setAlphaMode(PbrMaterial.AlphaMode.BLEND).setBaseColor(new Rgba(1, 0, 0, 0.5f));
            Stage.assertLinear(at(stage.picture(), -1, 0), 0.5, 0, 0.5, 1);

            renderer.setShader(own, null);
            Stage.assertLinear(at(stage.picture(), -1, 0), 0.5, 0, 0, 1);
        }
    }

    @Test
    void anOverlayIsHiddenByTheWorldsDepth() {
        try (var stage = new Stage()) {
            stage.square(Shapes.unlit("#ff0000"));
            var renderer = new ForwardRenderer();
            Shader green = Shader.source("green.frag", """
                    layout(location = 0) in vec2 uv;
                    layout(location = 0) out vec4 color;
                    void main() { color = vec4(0, 1, 0, 1); }
                    """);
            renderer.overlay()
                    .add(DrawNode.draw(3)
                            .pipeline(GraphicsPipeline.fullScreen(green).depthTest(Compare.GREATER_OR_EQUAL)));
            stage.view.setRenderer(renderer);
            TextureData picture = stage.picture();
            assertThat(List.of(at(picture, 0, 0), at(picture, 1.5, 0))).containsExactly(0xffff0000, 0xff00ff00);
        }
    }
}
