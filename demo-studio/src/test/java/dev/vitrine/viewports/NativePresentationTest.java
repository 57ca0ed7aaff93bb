package dev.vitrine.viewports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.fx.FxViewport;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.PresentMode;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.swing.SwingViewport;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Presentation;
import dev.vitrine.viewports.rig.Await;
import dev.vitrine.viewports.rig.FxRig;
import dev.vitrine.viewports.rig.Kit;
import dev.vitrine.viewports.rig.Port;
import dev.vitrine.viewports.rig.Rig;
import dev.vitrine.viewports.rig.Shot;
import dev.vitrine.viewports.rig.SwingRig;
import java.awt.BorderLayout;
import java.awt.Rectangle;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.effect.DropShadow;
import javafx.scene.shape.Circle;
import javax.swing.JButton;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Native windows: where they lie, when they are given up, and their swapchains. */
class NativePresentationTest {
    @ParameterizedTest
    @MethodSource(Kit.ALL)
    void framesArePresentedOnlyWhileNative(Kit kit) {
        try (Rig<?> rig = kit.showSquare(Presentation.COMPOSITED);
                Fault presents = Fault.onDevice(rig.port().view().gpu(), "vkQueuePresentKHR")) {
            for (int round = 0; round < 5; round++) {
                int before = presents.calls();
                rig.port().awaitFrames(3);
                assertThat(presents.calls()).isEqualTo(before);
                rig.port().present(Presentation.NATIVE);
                Await.until(() -> assertThat(presents.calls()).isGreaterThan(before));
                rig.awaitSquare();
                rig.port().present(Presentation.COMPOSITED);
                rig.awaitSquare();
            }
        }
    }

    @Tag(Kit.BOTH_PIPELINES)
    @ParameterizedTest
    @MethodSource(Kit.WITH_PRESENTATIONS)
    void followsPlaceSizeClipAndVisibility(Kit kit, Presentation presentation) {
        try (Rig<?> rig = kit.showSquare(presentation)) {
            Port port = rig.port();
            port.place(150, 130, 120, 100);
            awaitPlace(rig, new Rectangle(150, 130, 120, 100), new Rectangle(185, 155, 50, 50));
            port.setVisible(false);
            Await.until(
                    () -> assertThat(rig.windowShot().count(Port.BACKGROUND)).isZero());
            port.setVisible(true);
            port.place(20, 40, 200, 160);
            awaitPlace(rig, Rig.PLACE, new Rectangle(80, 80, 80, 80));
            rig.scroll(100, 80, 0, 0);
            awaitPlace(rig, new Rectangle(20, 40, 100, 80), new Rectangle(80, 80, 40, 40));
            rig.scroll(100, 80, 80, 60);
            awaitPlace(rig, new Rectangle(20, 40, 100, 80), new Rectangle(20, 40, 60, 60));
            port.awaitActive(presentation);
            port.close();
            port.awaitActive(Presentation.COMPOSITED);
        }
    }

    private static void awaitPlace(Rig<?> rig, Rectangle viewport, Rectangle square) {
        Await.until(() -> {
            Shot shot = rig.windowShot();
            assertThat(shot.box(Port.BACKGROUND)).isEqualTo(viewport);
            assertThat(shot.box(Port.GREEN)).isEqualTo(square);
        });
    }

    private static void fallsBack(Rig<?> rig, String words, Runnable begin, Runnable end) {
        rig.run(begin);
        rig.port().awaitFallback(words);
        rig.run(end);
        rig.port().awaitActive(Presentation.NATIVE);
        rig.awaitSquare();
    }

    @ParameterizedTest
    @MethodSource(Kit.ALL)
    void fallsBackUnderControlsAndForTransparency(Kit kit) {
        try (Rig<?> rig = kit.showSquare(Presentation.NATIVE)) {
            Port port = rig.port();
            Runnable opaque = () -> port.setBackground(0xff000000 | Port.BACKGROUND);
            fallsBack(rig, "control lies over", () -> rig.show(Rig.Cover.CONTROL), rig::uncover);
            fallsBack(rig, "not opaque", () -> port.setBackground(0x80000000), opaque);
            fallsBack(
                    rig,
                    "not opaque",
                    () -> port.view().changeSettings(settings -> settings.withBackground(Rgba.TRANSPARENT)),
                    opaque);
        }
    }

    @Test
    void fallsBackForWhatOnlyJavaFxCanDraw() {
        try (var rig = (FxRig) Kit.FX.showSquare(Presentation.NATIVE)) {
            FxViewport node = rig.port().node();
            fallsBack(rig, "rotated", () -> node.setRotate(20), () -> node.setRotate(0));
            fallsBack(rig, "scaled", () -> node.getParent().setScaleX(0.5), () -> node.getParent()
                    .setScaleX(1));
            fallsBack(rig, "opacity", () -> node.setOpacity(0.5), () -> node.setOpacity(1));
            fallsBack(rig, "effect", () -> node.setEffect(new DropShadow()), () -> node.setEffect(null));
            fallsBack(rig, "clip", () -> node.setClip(new Circle(100, 80, 50)), () -> node.setClip(null));
        }
    }

    @Test
    void fallsBackWhileASwingViewportHasAChild() {
        try (var rig = (SwingRig) Kit.SWING.showSquare(Presentation.COMPOSITED)) {
            SwingViewport viewport = rig.port().component();
            var button = rig.get(() -> new JButton("Over"));
            rig.run(() -> viewport.setLayout(new BorderLayout()));
            rig.port().present(Presentation.NATIVE);
            Runnable add = () -> {
                viewport.add(button, BorderLayout.SOUTH);
                viewport.revalidate();
            };
            fallsBack(rig, "control lies over", add, () -> viewport.remove(button));

            rig.run(viewport::removeAll);
            rig.port().awaitFrames(3);
            rig.port().awaitActive(Presentation.NATIVE);
            rig.awaitSquare();
        }
    }

    @ParameterizedTest
    @MethodSource(Kit.ALL)
    void everyPresentModeShowsFramesAndKeepsToTheCap(Kit kit) {
        try (Rig<?> rig = kit.showSquare(Presentation.NATIVE)) {
            Port port = rig.port();
            port.view().setFrameRateCap(25);
            int colors = 0x102030;
            for (Gpu gpu : TestGpus.both()) {
                port.view().setGpu(gpu);
                for (PresentMode mode : PresentMode.values()) {
                    int color = ++colors;
                    port.view().setPresentMode(mode);
                    port.setBackground(0xff000000 | color);
                    Await.until(() -> assertThat(rig.shot().at(0, 0)).isEqualTo(color));
                    long start = System.nanoTime();
                    long before = port.frames();
                    port.awaitFrames(10);
                    long drawn = port.frames() - before;
                    // Two may have been in flight, and one more may make up for a late one.
                    assertThat(drawn - 4.0).isLessThanOrEqualTo((System.nanoTime() - start) / 1e9 * 25);
                    port.awaitActive(Presentation.NATIVE);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Kit.WITH_PRESENTATIONS)
    void movesToAnotherGpuWhileRunning(Kit kit, Presentation presentation) {
        try (Rig<?> rig = kit.showSquare(presentation)) {
            Port port = rig.port();
            port.view().setContinuous(true);
            for (int move = 0; move < 4; move++) {
                Gpu gpu = TestGpus.both().get(move % 2);
                port.view().setGpu(gpu);
                Await.until(() -> assertThat(port.view().gpu()).isSameAs(gpu));
                port.setModelColor(0x804000 + move);
                int color = 0x804000 + move;
                Await.until(() -> assertThat(rig.shot().box(color)).isEqualTo(Rig.SQUARE));
                port.awaitActive(presentation);
            }
        }
    }

    @Tag(Kit.BOTH_PIPELINES)
    @ParameterizedTest
    @EnumSource
    void twoDriversShowOneAnimatedWorldInBothToolkits(Presentation presentation) {
        try (Rig<?> fx = Kit.FX.open(Rig.LEFT);
                Rig<?> swing = Kit.SWING.open(Rig.LEFT + 400)) {
            fx.port().view().setGpu(TestGpus.lavapipe());
            swing.port().view().setGpu(TestGpus.swiftShader());
            SceneNode square = fx.port().addSquare();
            swing.port().view().setWorld(fx.port().view().world());
            swing.port().view().camera().setFieldOfView(Math.PI / 2).lookAt(new Vector3d(0, 0, 4), new Vector3d());
            fx.port().present(presentation);
            swing.port().present(presentation);
            var running = new AtomicBoolean(true);
            fx.port()
                    .view()
                    .addUpdate(tick -> square.setPosition(running.get() ? Math.sin(tick.seconds() * 5) : 1, 0, 0));

            Set<Integer> inFx = new HashSet<>();
            Set<Integer> inSwing = new HashSet<>();
            Await.until(() -> {
                inFx.add(fx.shot().box(Port.GREEN).x);
                inSwing.add(swing.shot().box(Port.GREEN).x);
                assertThat(Math.min(inFx.size(), inSwing.size()))
                        .as("places seen")
                        .isGreaterThan(8);
            });
            running.set(false);
            Await.until(() -> {
                assertThat(fx.shot().box(Port.GREEN)).isEqualTo(new Rectangle(100, 40, 80, 80));
                assertThat(swing.shot().box(Port.GREEN)).isEqualTo(new Rectangle(100, 60, 40, 40));
            });
            assertThat(fx.port().view().gpu()).isSameAs(TestGpus.lavapipe());
            assertThat(swing.port().view().gpu()).isSameAs(TestGpus.swiftShader());
        }
    }
}
