package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.Shader;
import dev.vitrine.render.ForwardRenderer;
import dev.vitrine.render.SceneRenderer;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

@NeedsDevice
class FramesOnDemandTest {
    private static final int RED = 0xffff0000;
    private static final int BLACK = 0xff000000;

    @Test
    void eachKindOfChangeBringsAFrameAndThenTheThreadEnds() {
        try (var screen = new Screen()) {
            screen.awaitCenter(BLACK);
            PbrMaterial material = Shapes.unlit("#ff0000");
            SceneNode node = screen.view.world().add(new SceneNode(Shapes.square(), material));
            screen.awaitCenter(RED);
            material.setBaseColor(Rgba.hex("#00ff00"));
            screen.awaitCenter(0xff00ff00);
            screen.view.camera().lookAt(new Vector3d(5, 0, 2), new Vector3d(5, 0, 0));
            screen.awaitCenter(BLACK);
            Screen.awaitRest();
            node.setPosition(5, 0, 0);
            screen.awaitCenter(0xff00ff00);
            screen.view.changeSettings(settings -> settings.withModelColor(Rgba.hex("#ff0000")));
            screen.awaitCenter(RED);
            Screen.awaitRest();
            assertThat(screen.frames).hasSizeLessThan(12);
        }
    }

    @Test
    void aHiddenViewDrawsNothingEvenIfContinuousAndCatchesUpWhenShown() {
        try (var screen = new Screen()) {
            screen.view.setContinuous(true);
            Screen.await("frames", () -> screen.frames.size() > 5);
            screen.host.setShowing(false);
            Screen.awaitRest();
            screen.frames.clear();
            screen.view.world().add(new SceneNode(Shapes.square(), Shapes.unlit("#ff0000")));
            assertThat(Screen.threads("vitrine-render")).isZero();
            screen.host.setShowing(true);
            screen.awaitCenter(RED);
            assertThat(screen.frames.get(0).argb(32, 32)).isEqualTo(RED);
        }
    }

    @Test
    void aFailingRendererIsReportedOnceKeepsTheLastPictureAndRecovers() {
        try (var screen = new Screen()) {
            screen.view.world().add(new SceneNode(Shapes.square(), Shapes.unlit("#ff0000")));
            screen.awaitCenter(RED);
            SceneRenderer usual = screen.view.renderer();
            var calls = new AtomicInteger();
            screen.view.setRenderer(frame -> {
                calls.incrementAndGet();
                throw new IllegalStateException("boom");
            });
            screen.view.setContinuous(true);
            Screen.await(
                    "frames to go on", () -> calls.get() > 5 && screen.message != null && !screen.errors.isEmpty());
            assertThat(screen.errors).hasSize(1);
            assertThat(screen.message).contains("boom");
            screen.awaitCenter(RED);
            assertThatThrownBy(() -> screen.view.snapshot(8, 8).join()).hasRootCauseMessage("boom");

            screen.view.setRenderer(usual);
            Screen.await("the message to go", () -> screen.message == null);
        }
    }

    @Test
    void aViewMovesToAnotherDeviceWhileRunning() {
        try (var screen = new Screen()) {
            screen.view.world().add(new SceneNode(Shapes.square(), Shapes.unlit("#ff0000")));
            screen.awaitCenter(RED);
            screen.frames.clear();
            screen.view.setContinuous(true);
            for (Gpu gpu : List.of(TestGpus.swiftShader(), TestGpus.lavapipe())) {
                screen.view.setGpu(gpu);
                Screen.await("the move", () -> screen.view.gpu() == gpu);
                int known = screen.frames.size();
                Screen.await("frames", () -> screen.frames.size() > known + 3);
            }
            assertThat(screen.frames).allMatch(frame -> frame.argb(32, 32) == RED);
        }
    }

    @Test
    void threeOffsetViewsMakeOneWidePicture() {
        try (var view = new SceneView()) {
            view.setGpu(TestGpus.lavapipe());
            view.changeSettings(settings -> settings.withSamples(1));
            Shapes.lookAtSquare(view.camera());
            for (int i = -2; i <= 2; i++) {
                view.world()
                        .add(new SceneNode(Shapes.square(), Shapes.unlit("#" + (i + 4) + "0ff00")))
                        .setPosition(i * 2.25, i / 2.0, 0);
            }
            TextureData wide = view.snapshot(96, 32).join();
            for (int part = 0; part < 3; part++) {
                view.setOffset(part - 1, 0);
                TextureData third = view.snapshot(32, 32).join();
                for (int i = 0; i < 32 * 32; i++) {
                    assertThat(third.argb(i % 32, i / 32)).isEqualTo(wide.argb(part * 32 + i % 32, i / 32));
                }
            }
        }
    }

    @Test
    void aClosedViewFailsWhatIsAskedOfItAndClosesAgain() {
        var view = new SceneView();
        TestGpus.closeAndWait(view);
        view.close();
        assertThatThrownBy(() -> view.snapshot(8, 8).join()).hasRootCauseMessage("The view is closed.");
        assertThat(view.load(TestFiles.data("figure.glb"))).isCancelled();
    }

    @Test
    void effectsShowUnaskedAndEachTakesTheOneBefore() {
        Shader brighter = Shader.source("brighter.frag", """
      uniform sampler2D color;
      layout(location = 0) in vec2 uv;
      layout(location = 0) out vec4 result;
      void main() { result = texture(color, uv) + vec4(0.2, 0, 0, 0); }
      """);
        ForwardRenderer.Effect effect = (graph, color, depth) -> graph.graphics("brighter")
                .sampled(color)
                .color(graph.output())
                .draws(DrawNode.fullScreen(brighter))
                .result(graph.output());
        try (var screen = new Screen()) {
            var renderer = (ForwardRenderer) screen.view.renderer();
            screen.awaitCenter(0xff000000);
            Screen.awaitRest();
            renderer.addEffect(effect).addEffect(effect).addEffect(effect);
            screen.awaitCenter(0xff990000);
            renderer.removeEffect(effect);
            screen.awaitCenter(0xff660000);
            assertThat(screen.errors).isEmpty();
        }
    }
}
