package dev.vitrine.view.internal;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.VK_ERROR_DEVICE_LOST;

import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.internal.Adapter;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.host.ViewHost;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

@NeedsDevice
class LostDeviceTest {
    @Test
    void aFullFrameThatLosesTheDeviceEveryTimeIsGivenUpThoughDraftsGetThrough() throws Exception {
        var host = new ViewHost(Runnable::run, new SilentListener());
        SceneView view = host.view();
        var losses = new AtomicInteger();
        var told = new CompletableFuture<Throwable>();
        try {
            view.setGpu(TestGpus.lavapipe());
            view.addErrorListener(told::complete);
            view.setRenderer(frame -> {
                var own = (ViewFrame) frame;
                if (own.quality() == FrameQuality.FINAL) {
                    losses.incrementAndGet();
                    Device device = Adapter.ACCESSOR.open(frame.gpu()).join();
                    device.leave();
                    device.check(VK_ERROR_DEVICE_LOST, "drawing a frame");
                }
                own.markRough();
            });
            host.resize(16, 16);
            host.setShowing(true);
            assertThat(told.get(60, SECONDS)).isInstanceOf(GpuException.class);
            assertThat(losses).hasValue(4);
            assertThat(ViewCore.ACCESSOR.open(view).state().budget.nanos()).isEqualTo(250e6 / 16);
        } finally {
            TestGpus.closeAndWait(view);
        }
    }
}
