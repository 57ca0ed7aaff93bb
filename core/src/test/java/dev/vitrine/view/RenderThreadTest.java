package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.graph.RenderGraph;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.view.host.ViewHost;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** What a view does after a frame has failed. */
@NeedsDevice
class RenderThreadTest {
    @Test
    void aViewDrawsAgainAfterReportingAFailureHasFailed() {
        var executorFails = new AtomicBoolean();
        try (var screen = new Screen()) {
            var host = new ViewHost(
                    task -> {
                        if (executorFails.getAndSet(false)) {
                            throw new OutOfMemoryError("planted by the test");
                        }
                        screen.ui.execute(task);
                    },
                    screen);
            screen.host.setShowing(false);
            host.view().setGpu(TestGpus.lavapipe());
            RenderGraph green = GraphBench.drawing(GraphBench.fill("", "vec4(0, 1, 0, 1)"));
            var first = new AtomicBoolean(true);
            host.view().setRenderer(frame -> {
                if (first.getAndSet(false)) {
                    host.view().requestFrame();
                    executorFails.set(true);
                    throw new IllegalStateException("boom");
                }
                frame.run(green);
            });
            host.resize(8, 8);
            host.setShowing(true);

            screen.awaitCenter(0xff00ff00);
            assertThat(executorFails).isFalse();
            TestGpus.closeAndWait(host.view());
        }
    }

    @Test
    void anEarlierFrameThatFinishesLateDoesNotTakeDownAFailuresMessage() {
        try (var screen = new Screen()) {
            screen.awaitCenter(0xff000000);
            Screen.awaitRest();
            screen.host.setShowing(false);
            screen.view.setFrameRateCap(1000);
            RenderGraph green = GraphBench.drawing(GraphBench.fill("", "vec4(0, 1, 0, 1)"));
            var first = new AtomicBoolean(true);
            screen.view.setRenderer(frame -> {
                if (!first.getAndSet(false)) {
                    throw new IllegalStateException("boom");
                }
                frame.run(green);
                frame.requestFrame();
            });
            screen.host.setShowing(true);
            screen.awaitCenter(0xff00ff00);
            Screen.awaitRest();

            assertThat(screen.message).contains("boom");
        }
    }
}
