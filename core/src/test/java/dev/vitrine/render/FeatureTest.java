package dev.vitrine.render;

import static dev.vitrine.render.Stage.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.TextBlock;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.MaterialLayers;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@NeedsDevice
class FeatureTest {
    private static final String OUTPUT = """
            #include <vitrine/color.glsl>
            layout(location = 0) in vec2 uv;
            layout(location = 0) out vec4 result;
            """;

    private static final Shader SCALE = Shader.source("scale.frag", OUTPUT + """
            uniform sampler2D color;
            layout(push_constant) uniform Scale { float factor; };
            void main() { result = texture(color, uv) * vec4(vec3(factor), 1); }
            """);

    /** Green, over the picture's left half. */
    private static final Shader LEFT =
            Shader.source("left.frag", OUTPUT + "void main() { if (uv.x > 0.5) discard; result = vec4(0, 1, 0, 1); }");

    private record Feature(RenderStage stage, Consumer<FrameTargets> passes) implements RenderFeature {
        @Override
        public void addPasses(FrameTargets targets, RenderFrame frame) {
            passes.accept(targets);
        }
    }

    private static RenderFeature scaling(RenderStage stage, double factor) {
        return new Feature(stage, targets -> {
            GraphImage color = targets.takeColor();
            targets.beginPass("scale").sampled(color);
            targets.draw(DrawNode.fullScreen(SCALE).push("factor", factor));
        });
    }

    private static ForwardRenderer renderer(Stage stage) {
        return (ForwardRenderer) stage.view.renderer();
    }

    private static PbrMaterial glowing(float red, float green, float blue) {
        return new PbrMaterial().setBaseColor(Rgba.BLACK).setEmissive(new Rgba(red, green, blue, 1));
    }

    @Test
    void featuresRunByStageAndThenInTheOrderOfAdding() {
        List<String> order = new ArrayList<>();
        try (var stage = new Stage()) {
            for (String round : List.of("a", "b")) {
                List<RenderStage> stages = List.of(RenderStage.values());
                for (int i = stages.size() - 1; i >= 0; i--) {
                    String name = i + round;
                    renderer(stage).addFeature(new Feature(stages.get(i), targets -> order.add(name)));
                }
            }
            stage.picture();
            stage.picture();
        }
        assertThat(order).hasSize(16).isSorted();
    }

    @ParameterizedTest
    @EnumSource(value = RenderStage.class, mode = EnumSource.Mode.EXCLUDE, names = "PREPARE")
    void whatIsDrawnAtAnyStageKeepsTheRestOfThePicture(RenderStage when) {
        for (int samples : new int[] {1, 4}) {
            try (var stage = new Stage()) {
                stage.view.changeSettings(
                        settings -> settings.withSamples(samples).withAmbient(0));
                stage.square(Shapes.unlit("#ff0000"));
                // Glass and a blended surface in two corners bring their passes in.
                stage.square(new PbrMaterial().setLayers(MaterialLayers.NONE.withTransmission(1)))
                        .setPosition(2.5, 2.5, 0);
                stage.square(Shapes.unlit("#0000ff80").setAlphaMode(PbrMaterial.AlphaMode.BLEND))
                        .setPosition(2.5, -2.5, 0);
                renderer(stage).addFeature(new Feature(when, targets -> targets.draw(DrawNode.fullScreen(LEFT))));
                TextureData picture = stage.picture();
                assertThat(List.of(at(picture, -0.5, 0), at(picture, 0.5, 0), at(picture, 1.5, 0)))
                        .containsExactly(0xff00ff00, 0xffff0000, 0xff000000);
                Stage.assertLinear(at(picture, 1.8, -1.8), 0, 0, 128 / 255.0, 1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anEffectThatDrawsOverThePictureKeepsIt(boolean afterAnother) {
        try (var stage = new Stage()) {
            stage.square(Shapes.unlit("#ff0000"));
            if (afterAnother) {
                renderer(stage).addEffect((graph, color, depth) -> graph.graphics("in place")
                        .color(color)
                        .draws(DrawNode.fullScreen(LEFT))
                        .result(color));
            }
            var text = new TextBlock("####")
                    .setColor(Rgba.hex("#0000ff"))
                    .setSize(16)
                    .setPosition(0, 0);
            renderer(stage).addEffect((graph, color, depth) -> graph.graphics("text")
                    .color(graph.output())
                    .draws(text.node())
                    .result(graph.output()));
            TextureData picture = stage.picture();
            assertThat(List.of(at(picture, -0.5, 0), at(picture, 0.5, 0)))
                    .containsExactly(afterAnother ? 0xff00ff00 : 0xffff0000, 0xffff0000);
            assertThat(IntStream.range(0, 64 * 16)
                            .map(i -> picture.argb(i % 64, i / 64) & 255)
                            .max()
                            .orElseThrow())
                    .isGreaterThan(200);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void aLinearEffectSeesLightBeyondWhiteAndLeavesTheBackgroundExact(Gpu gpu) {
        try (var stage = new Stage(gpu)) {
            stage.view.changeSettings(
                    settings -> settings.withAmbient(0).withExposure(8).withBackground(Rgba.hex("#123456")));
            stage.square(glowing(1, 0.5f, 0.25f));
            List<TexelFormat> formats = new ArrayList<>();
            renderer(stage).addFeature(new Feature(RenderStage.SKY, targets -> formats.add(targets.colorFormat())));
            RenderFeature dim = scaling(RenderStage.LINEAR_EFFECTS, 0.1);
            renderer(stage).addFeature(dim);
            TextureData picture = stage.picture();
            Stage.assertLinear(at(picture, 0, 0), 0.8, 0.4, 0.2, 1);
            assertThat(at(picture, 1.5, 0)).isEqualTo(0xff123456);
            assertThat(stage.view.describeGraphs().join()).contains("tone mapping");

            renderer(stage).removeFeature(dim);
            assertThat(stage.center()).isEqualTo(0xffffffff);
            assertThat(stage.view.describeGraphs().join()).doesNotContain("tone mapping");
            assertThat(formats).containsExactly(TexelFormat.RGBA16_FLOAT, TexelFormat.BGRA8);
        }
    }

    @ParameterizedTest
    @EnumSource(ToneMapping.class)
    void aLinearEffectThatChangesNothingLeavesLitSurfacesAndTheSkyAsTheyWere(ToneMapping curve) {
        try (var stage = new Stage()) {
            stage.view.changeSettings(
                    settings -> settings.withToneMapping(curve).withSkybox(true).withSamples(1));
            stage.world.add(new SceneNode(
                    Geometries.sphere(1),
                    new PbrMaterial().setBaseColor(Rgba.hex("#c08040")).setRoughness(0.3)));
            TextureData direct = stage.picture();
            renderer(stage).addFeature(scaling(RenderStage.LINEAR_EFFECTS, 1));
            TextureData linear = stage.picture();
            for (int i = 0; i < 64 * 64 * 4; i++) {
                assertThat((linear.pixels().get(i) & 255) - (direct.pixels().get(i) & 255))
                        .isBetween(-1, 1);
            }
        }
    }

    @Test
    void glassAndBlendedSurfacesPassLightToLinearEffects() {
        try (var stage = new Stage()) {
            stage.view.changeSettings(settings -> settings.withAmbient(0).withExposure(8));
            stage.square(glowing(1, 0, 0)).setScale(3, 3, 3).setPosition(0, 0, -0.1);
            stage.square(glowing(0, 1, 0)
                            .setBaseColor(new Rgba(0, 0, 0, 0.5f))
                            .setAlphaMode(PbrMaterial.AlphaMode.BLEND))
                    .setPosition(-1, 0, 0);
            stage.square(new PbrMaterial()
                            .setMetallic(0)
                            .setRoughness(0)
                            .setLayers(MaterialLayers.NONE.withTransmission(1)))
                    .setPosition(1, 0, 0);
            renderer(stage).addFeature(scaling(RenderStage.LINEAR_EFFECTS, 0.1));
            TextureData picture = stage.picture();
            Stage.assertLinear(at(picture, -0.5, 0), 0.4, 0.4, 0, 1);
            // Glass reflects about 4%.
            Stage.assertLinear(at(picture, 0.2, 0), 0.8 * 0.96, 0, 0, 3);
        }
    }

    @Test
    void aFeatureWithNothingToDoAddsNoPassAndEachVariantIsBuiltOnce() {
        var built = new AtomicInteger();
        try (var stage = new Stage()) {
            stage.square(Shapes.unlit("#ff0000"));
            stage.picture();
            String plain = stage.view.describeGraphs().join();
            renderer(stage).addFeature(new RenderFeature() {
                @Override
                public RenderStage stage() {
                    return RenderStage.LINEAR_EFFECTS;
                }

                @Override
                public @Nullable Object variant(RenderFrame frame) {
                    return frame.settings().exposure() > 1 ? "bright" : null;
                }

                @Override
                public void addPasses(FrameTargets targets, RenderFrame frame) {
                    built.incrementAndGet();
                    scaling(stage(), 0.25).addPasses(targets, frame);
                }
            });
            for (int round = 0; round < 2; round++) {
                Stage.assertLinear(
                        at(
                                stage.view
                                        .snapshot(64, 64, settings -> settings.withExposure(2))
                                        .join(),
                                0,
                                0),
                        0.25,
                        0,
                        0,
                        1);
                assertThat(stage.center()).isEqualTo(0xffff0000);
                assertThat(stage.view.describeGraphs().join()).isEqualTo(plain);
            }
            assertThat(built).hasValue(1);
        }
    }

    @Test
    void aFeatureThatMisusesThePictureIsToldHowAndHarmsNothing() {
        Map<RenderFeature, String> faults = Map.of(
                new Feature(RenderStage.OVERLAY, FrameTargets::takeColor), "took the picture and drew no new one",
                new Feature(RenderStage.SKY, FrameTargets::takeColor), "takeColor at the stage SKY",
                new Feature(RenderStage.PREPARE, targets -> targets.draw(DrawNode.group())), "needs OPAQUE");
        try (var stage = new Stage()) {
            stage.square(Shapes.unlit("#ff0000"));
            faults.forEach((feature, message) -> {
                renderer(stage).addFeature(feature);
                assertThatThrownBy(stage::picture).hasMessageContaining(message);
                renderer(stage).removeFeature(feature);
                assertThat(stage.center()).isEqualTo(0xffff0000);
            });
        }
    }
}
