package dev.vitrine.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.KHRSurface.VK_ERROR_SURFACE_LOST_KHR;
import static org.lwjgl.vulkan.KHRSwapchain.VK_ERROR_OUT_OF_DATE_KHR;
import static org.lwjgl.vulkan.VK10.VK_ERROR_DEVICE_LOST;
import static org.lwjgl.vulkan.VK10.VK_ERROR_OUT_OF_DEVICE_MEMORY;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuException;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Fault;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.view.FrameStatistics;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.UpdateTick;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lwjgl.vulkan.VkDevice;

/** Failures of Vulkan calls and of users' callbacks. */
@Tag(Kit.BOTH_PIPELINES)
public abstract class FailureContract extends ViewportContract {
    private int colors = 0x804000;

    protected FailureContract(Kit kit) {
        super(kit);
    }

    /** Checks that new frames reach the screen, with the content. */
    private void awaitRecovery(Rig<?> rig, Presentation presentation) {
        int color = ++colors;
        rig.port().setModelColor(color);
        Await.until(() -> assertThat(rig.shot().box(color)).isEqualTo(Rig.SQUARE));
        Await.until(() -> assertThat(rig.port().message()).isNull());
        Await.until(() -> assertThat(rig.port().active()).isEqualTo(presentation));
    }

    private void survives(Rig<?> rig, Presentation presentation, String function, int error) {
        Port port = rig.port();
        try (Fault fault = Fault.onDevice(port.view().gpu(), function)) {
            fault.fail(error, 1);
            Await.until(() -> {
                // A new size makes images, views and a swapchain.
                port.place(20, 40, 200, 150);
                port.awaitFrames(1);
                port.place(20, 40, 200, 160);
                port.awaitFrames(1);
                assertThat(fault.isSpent()).as("%s was called", function).isTrue();
            });
            awaitRecovery(rig, presentation);
        }
    }

    @ParameterizedTest
    @EnumSource
    void recoversFromALostDevice(Presentation presentation) {
        try (Rig<?> rig = kit.showSquare(presentation)) {
            Gpu gpu = rig.port().view().gpu();
            String second = presentation == Presentation.NATIVE ? "vkQueuePresentKHR" : "vkWaitForFences";
            for (String function : List.of("vkQueueSubmit", second)) {
                VkDevice before = Fault.device(gpu);
                survives(rig, presentation, function, VK_ERROR_DEVICE_LOST);
                assertThat(Fault.device(gpu)).isNotSameAs(before);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void recoversFromALackOfMemoryOrSaysWhyNot(Presentation presentation) {
        try (Rig<?> rig = kit.showSquare(presentation)) {
            Port port = rig.port();
            for (String function : List.of("vkQueueSubmit", "vkCreateImageView", "vkCreateFramebuffer")) {
                survives(rig, presentation, function, VK_ERROR_OUT_OF_DEVICE_MEMORY);
            }
            if (presentation == Presentation.NATIVE) {
                survives(rig, presentation, "vkCreateSwapchainKHR", VK_ERROR_OUT_OF_DEVICE_MEMORY);
            }

            Queue<Throwable> errors = new ConcurrentLinkedQueue<>();
            port.view().addErrorListener(errors::add);
            try (Fault fault = Fault.onDevice(port.view().gpu(), "vkCreateFramebuffer")) {
                fault.fail(VK_ERROR_OUT_OF_DEVICE_MEMORY, Integer.MAX_VALUE);
                port.place(20, 40, 200, 150);
                Await.until(() -> {
                    assertThat(port.message()).contains("out of memory");
                    assertThat(errors).hasAtLeastOneElementOfType(GpuException.class);
                    assertThat(Arrays.stream(rig.shot().pixels()).filter(pixel -> (pixel & 0xc0c0c0) == 0xc0c0c0))
                            .as("light text")
                            .hasSizeGreaterThan(50);
                });
            }
            port.place(20, 40, 200, 160);
            awaitRecovery(rig, presentation);
        }
    }

    @Test
    void recoversFromALostSurfaceOrFallsBack() {
        try (Rig<?> rig = kit.showSquare(Presentation.NATIVE)) {
            Port port = rig.port();
            for (String function : List.of("vkAcquireNextImageKHR", "vkQueuePresentKHR")) {
                survives(rig, Presentation.NATIVE, function, VK_ERROR_SURFACE_LOST_KHR);
                survives(rig, Presentation.NATIVE, function, VK_ERROR_OUT_OF_DATE_KHR);
            }
            try (Fault fault = Fault.onInstance(port.view().gpu(), "vkGetPhysicalDeviceSurfaceCapabilitiesKHR")) {
                fault.fail(VK_ERROR_SURFACE_LOST_KHR, Integer.MAX_VALUE);
                port.view().requestFrame();
                port.awaitFallback("surface was lost");
                awaitRecovery(rig, Presentation.COMPOSITED);
            }
            port.setVisible(false);
            Await.until(() -> assertThat(port.reason()).isNull());
            port.setVisible(true);
            awaitRecovery(rig, Presentation.NATIVE);
        }
    }

    @ParameterizedTest
    @EnumSource
    void exceptionInACallbackIsReportedAndFramesGoOn(Presentation presentation) {
        try (Rig<?> rig = kit.showSquare(presentation)) {
            Port port = rig.port();
            Queue<String> errors = new ConcurrentLinkedQueue<>();
            port.view().addErrorListener(error -> errors.add(error.getMessage() + " " + rig.isUiThread()));
            Consumer<FrameStatistics> listener = statistics -> {
                throw new IllegalStateException("listener");
            };
            Consumer<UpdateTick> update = tick -> {
                throw new IllegalStateException("update");
            };
            port.view().addFrameListener(listener);
            port.awaitFrames(5);
            port.view().removeFrameListener(listener);
            port.view().addUpdate(update);
            Await.until(() -> assertThat(errors).contains("listener true", "update true"));
            port.view().removeUpdate(update);
            assertThat(port.message()).contains("IllegalStateException");

            Await.until(() -> {
                rig.hand().click(rig.point(5, 5));
                assertThat(port.message()).isNull();
            });
            awaitRecovery(rig, presentation);
        }
    }
}
