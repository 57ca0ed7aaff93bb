package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.ViewDiagnostics.Overlay;
import dev.vitrine.view.host.ViewHost;
import dev.vitrine.view.host.ViewListener;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@NeedsDevice
class OverlayTest {
    private static final int BLUE = 0xff0000ff;
    private static final int UPDATE_BAR = 0xff5bb843;
    private static final int FIRST_PASS_BAR = 0xffff8a65;

    /** Returns a screen that a renderer of the user's own paints blue. */
    private static Screen blueScreen() {
        var screen = new Screen();
        RenderGraph graph = GraphBench.drawing(GraphBench.fill("", "vec4(0, 0, 1, 1)"));
        screen.view.setRenderer(frame -> frame.run(graph));
        screen.host.resize(420, 260);
        return screen;
    }

    private static boolean press(Screen screen, String key) {
        return screen.host.input(new ViewInput.Key(0, key, true, Set.of()));
    }

    private static void awaitPicture(Screen screen, String what, Predicate<TextureData> test) {
        screen.frames.clear();
        screen.view.requestFrame();
        Screen.await(what, () -> screen.frames.stream().anyMatch(test));
    }

    private static long count(TextureData picture, IntPredicate color) {
        return IntStream.range(0, picture.width() * picture.height())
                .map(i -> picture.argb(i % picture.width(), i / picture.width()))
                .filter(color)
                .count();
    }

    /** Returns the height of the plate, down its blank left margin. */
    private static long plateHeight(TextureData picture) {
        return IntStream.range(0, picture.height())
                .filter(y -> picture.argb(10, y) != BLUE)
                .count();
    }

    /** Returns how many white lines, each the start of a frame, cross the gap above the timeline's row of helpers. */
    private static long frameLines(TextureData picture) {
        return IntStream.range(70, picture.width())
                .filter(x -> IntStream.range(62, 100).allMatch(y -> picture.argb(x, y) == -1))
                .count();
    }

    @Test
    void f4CyclesOverAUsersRendererWithTheControlsOffAndTheViewThenRests() {
        try (var screen = blueScreen()) {
            screen.view.controls().setEnabled(false);
            assertThat(Stream.of("F5", "F6", "F7", "F8", "F12"))
                    .as("keys left to the application")
                    .noneMatch(key -> press(screen, key));
            assertThat(press(screen, "F4")).isTrue();
            awaitPicture(
                    screen,
                    "one line",
                    picture -> plateHeight(picture) > 15
                            && plateHeight(picture) < 30
                            && count(picture, argb -> (argb >> 16 & 255) > 128) > 150);
            assertThat(screen.view.statistics().profile())
                    .as("the rate alone measures no pass")
                    .isEmpty();

            press(screen, "F4");
            awaitPicture(
                    screen,
                    "the timeline",
                    picture -> plateHeight(picture) > 120 && count(picture, argb -> argb == FIRST_PASS_BAR) > 64);
            Screen.awaitRest();
            FrameStatistics last = screen.view.statistics();
            assertThat(List.of(last.passes(), last.drawCalls()))
                    .as("not counting itself")
                    .containsExactly(1, 1);
            assertThat(last.profile().orElseThrow().trianglesDrawn()).isOne();
            assertThat(plateHeight(screen.view.snapshot(420, 260).join())).isZero();

            press(screen, "F4");
            awaitPicture(screen, "no overlay", picture -> count(picture, argb -> argb != BLUE) == 0);
            assertThat(screen.view.drawFrame(4, 4).join().profile()).isEmpty();
            assertThat(screen.errors).isEmpty();
        }
    }

    @Test
    void keysChangeTheTimelinesFramesAndScale() {
        try (var screen = blueScreen()) {
            screen.view.setFrameRateCap(20);
            screen.view.setContinuous(true);
            screen.view.diagnostics().setOverlay(Overlay.TIMELINE);
            awaitPicture(screen, "4 frames", picture -> frameLines(picture) == 4);
            press(screen, "F8");
            awaitPicture(screen, "5 frames", picture -> frameLines(picture) == 5);
            press(screen, "F7");
            press(screen, "F7");
            awaitPicture(screen, "3 frames", picture -> frameLines(picture) == 3);

            // Frames begin 50 ms apart: 20 ms hold one start, and 200 ms all three.
            screen.view.diagnostics().setTimelineMilliseconds(100);
            press(screen, "F5");
            press(screen, "F5");
            awaitPicture(screen, "20 ms", picture -> frameLines(picture) == 1);
            IntStream.range(0, 3).forEach(i -> press(screen, "F6"));
            screen.view.addUpdate(tick -> LockSupport.parkNanos(8_000_000));
            awaitPicture(
                    screen,
                    "200 ms with updates",
                    picture -> frameLines(picture) == 3 && count(picture, argb -> argb == UPDATE_BAR) > 300);

            assertThatThrownBy(() -> screen.view.diagnostics().setTimelineFrames(17))
                    .hasMessageContaining("1 to 16");
            assertThatThrownBy(() -> screen.view.diagnostics().setTimelineMilliseconds(Double.NaN))
                    .hasMessageContaining("NaN");
        }
    }

    @Test
    void aSteadyFrameWithTheTimelineAllocatesUnderAKilobyte() {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] allocated = new long[150];
        var frames = new AtomicInteger();
        var host = new ViewHost(Runnable::run, new ViewListener() {
            @Override
            public void showFrame(ByteBuffer pixels, int width, int height) {
                allocated[Math.min(frames.getAndIncrement(), allocated.length - 1)] =
                        threads.getCurrentThreadAllocatedBytes();
            }

            @Override
            public void showMessage(String message) {}

            @Override
            public void windowFailed(String reason) {}
        });
        SceneView view = host.view();
        try {
            view.setGpu(TestGpus.lavapipe());
            view.world().add(new SceneNode(Shapes.square(), Shapes.unlit("#ff0000")));
            view.diagnostics().setOverlay(Overlay.TIMELINE);
            view.setFrameRateCap(Double.POSITIVE_INFINITY);
            view.setContinuous(true);
            host.resize(64, 64);
            host.setShowing(true);
            Screen.await("frames", () -> frames.get() > allocated.length);

            assertThat((allocated[140] - allocated[40]) / 100).isLessThan(1024);
        } finally {
            TestGpus.closeAndWait(view);
        }
    }

    @Test
    void withNoRenderDocACaptureSaysHowToGetIt() {
        try (var view = new SceneView()) {
            assertThat(view.diagnostics().canCapture()).isFalse();
            assertThatThrownBy(() -> view.diagnostics().captureFrame().join())
                    .hasCauseInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("renderdoccmd capture");
        }
    }
}
