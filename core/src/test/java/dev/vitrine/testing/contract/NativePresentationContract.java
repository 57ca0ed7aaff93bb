package dev.vitrine.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.PresentMode;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Fault;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.testing.rig.Shot;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Presentation;
import java.awt.Rectangle;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Native windows: where they lie, when they are given up, and their swapchains. */
public abstract class NativePresentationContract extends ViewportContract {
    protected NativePresentationContract(Kit kit) {
        super(kit);
    }

    @Test
    void framesArePresentedOnlyWhileNative() {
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
    @EnumSource
    void followsPlaceSizeClipAndVisibility(Presentation presentation) {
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

    protected static void fallsBack(Rig<?> rig, String words, Runnable begin, Runnable end) {
        rig.run(begin);
        rig.port().awaitFallback(words);
        rig.run(end);
        rig.port().awaitActive(Presentation.NATIVE);
        rig.awaitSquare();
    }

    @Test
    void fallsBackUnderControlsAndForTransparency() {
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
    void everyPresentModeShowsFramesAndKeepsToTheCap() {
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
    @EnumSource
    void movesToAnotherGpuWhileRunning(Presentation presentation) {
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
}
