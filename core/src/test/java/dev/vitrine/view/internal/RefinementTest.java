package dev.vitrine.view.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.host.ViewHost;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

@NeedsDevice
class RefinementTest {
    @Test
    void aDraftIsRefinedThoughSnapshotsNeverStop() throws Exception {
        var host = new ViewHost(Runnable::run, new SilentListener());
        SceneView view = host.view();
        var refined = new CountDownLatch(1);
        try {
            view.setGpu(TestGpus.lavapipe());
            view.setRenderer(frame -> {
                var own = (ViewFrame) frame;
                if (own.quality() != FrameQuality.FINAL) {
                    own.markRough();
                } else if (frame.width() == 16) {
                    refined.countDown();
                }
            });
            view.snapshot(8, 8).get(60, SECONDS);
            host.resize(16, 16);
            host.setShowing(true);
            for (int i = 0; i < 500 && !refined.await(20, MILLISECONDS); i++) {
                view.snapshot(8, 8).get(60, SECONDS);
            }
            assertThat(refined.getCount()).isZero();
        } finally {
            TestGpus.closeAndWait(view);
        }
    }
}
