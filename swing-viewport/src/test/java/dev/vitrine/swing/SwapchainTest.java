package dev.vitrine.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.vulkan.KHRSurface.VK_PRESENT_MODE_FIFO_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_PRESENT_MODE_FIFO_RELAXED_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_PRESENT_MODE_IMMEDIATE_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_PRESENT_MODE_MAILBOX_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_B8G8R8A8_SRGB;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R8G8B8A8_SRGB;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.PresentMode;
import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Fault;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.view.Presentation;
import java.awt.Rectangle;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.vulkan.VkSurfaceCapabilitiesKHR;
import org.lwjgl.vulkan.VkSurfaceFormatKHR;
import org.lwjgl.vulkan.VkSwapchainCreateInfoKHR;

/** What swapchains are made with, also on surfaces that only pretend to be turned or to have another format. */
@NeedsDevice
class SwapchainTest {
    private static final String CREATE = "vkCreateSwapchainKHR";

    @Test
    void asksForEachPresentModeThatTheSurfaceHas() {
        try (Rig<?> rig = new SwingKit().showSquare(Presentation.COMPOSITED)) {
            Port port = rig.port();
            for (Gpu gpu : TestGpus.both()) {
                port.view().setGpu(gpu);
                port.present(Presentation.COMPOSITED);
                var asked = new AtomicInteger(-1);
                try (Fault create = Fault.onDevice(gpu, CREATE)) {
                    create.before(arguments -> asked.set(VkSwapchainCreateInfoKHR.npresentMode(arguments[1])));
                    port.present(Presentation.NATIVE);
                    boolean hasAll = gpu.equals(TestGpus.lavapipe());
                    Map.of(
                                    PresentMode.IMMEDIATE,
                                    hasAll ? VK_PRESENT_MODE_IMMEDIATE_KHR : VK_PRESENT_MODE_FIFO_KHR,
                                    PresentMode.MAILBOX,
                                    VK_PRESENT_MODE_MAILBOX_KHR,
                                    PresentMode.FIFO,
                                    VK_PRESENT_MODE_FIFO_KHR,
                                    PresentMode.FIFO_RELAXED,
                                    hasAll ? VK_PRESENT_MODE_FIFO_RELAXED_KHR : VK_PRESENT_MODE_FIFO_KHR)
                            .forEach((mode, expected) -> {
                                port.view().setPresentMode(mode);
                                port.awaitFrames(4);
                                assertThat(asked).as("%s on %s", mode, gpu).hasValue(expected);
                            });
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "vkCreateXcbSurfaceKHR, -9, refused the window while making the surface (VK_ERROR_INCOMPATIBLE_DRIVER).",
        "vkGetPhysicalDeviceSurfaceSupportKHR, -13, failed while checking the surface (VK_ERROR_UNKNOWN).",
        "vkCreateSwapchainKHR, -1000000001, using the window while making the swapchain (VK_ERROR_NATIVE_WINDOW_IN_USE_KHR)."
    })
    void aFallbackNamesVulkansError(String function, int error, String words) {
        try (Rig<?> rig = new SwingKit().showSquare(Presentation.COMPOSITED)) {
            Gpu gpu = rig.port().view().gpu();
            try (Fault fault =
                    function.equals(CREATE) ? Fault.onDevice(gpu, CREATE) : Fault.onInstance(gpu, function)) {
                fault.fail(error, 1);
                rig.port().setPresentation(Presentation.NATIVE);
                rig.port().awaitFallback(words);
                assertThat(rig.port().reason()).startsWith("Frames are composited because ");
                rig.awaitSquare();
            }
        }
    }

    /** The screen is not really turned, so the square in the top left shows where the turn has put it. */
    @ParameterizedTest
    @CsvSource({"1, 80, 0", "2, 80, 80", "3, 0, 80"})
    void turnsThePictureClockwiseForATurnedDisplay(int quarters, int x, int y) {
        try (Rig<?> rig = new SwingKit().open(Rig.LEFT)) {
            Port port = rig.port();
            port.place(20, 40, 160, 160);
            port.addSquare().setPosition(-1, 1, 0);
            port.present(Presentation.NATIVE);
            Await.until(() -> assertThat(rig.shot().box(Port.GREEN)).isEqualTo(new Rectangle(0, 0, 80, 80)));
            int transform = VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR << quarters;
            var asked = new AtomicInteger();
            try (Fault create = Fault.onDevice(port.view().gpu(), CREATE);
                    Fault measure = Fault.onInstance(port.view().gpu(), "vkGetPhysicalDeviceSurfaceCapabilitiesKHR")) {
                create.before(arguments -> {
                    asked.set(VkSwapchainCreateInfoKHR.npreTransform(arguments[1]));
                    VkSwapchainCreateInfoKHR.npreTransform(arguments[1], VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR);
                });
                measure.after(
                        arguments -> memPutInt(arguments[2] + VkSurfaceCapabilitiesKHR.CURRENTTRANSFORM, transform));
                port.awaitFrames(3);
                Await.until(() -> assertThat(rig.shot().box(Port.GREEN)).isEqualTo(new Rectangle(x, y, 80, 80)));
                assertThat(asked).hasValue(transform);
            }
        }
    }

    /** The window really has blue first, so the bytes that suit an RGBA surface show with red and blue changed over. */
    @Test
    void writesRedFirstForAnRgbaSurface() {
        try (Rig<?> rig = new SwingKit().showSquare(Presentation.COMPOSITED)) {
            Port port = rig.port();
            port.setBackground(0xffbc8010);
            try (Fault create = Fault.onDevice(port.view().gpu(), CREATE);
                    Fault list = Fault.onInstance(port.view().gpu(), "vkGetPhysicalDeviceSurfaceFormatsKHR")) {
                create.before(
                        arguments -> VkSwapchainCreateInfoKHR.nimageFormat(arguments[1], VK_FORMAT_B8G8R8A8_SRGB));
                list.after(arguments -> {
                    for (long i = 0; arguments[3] != NULL && i < memGetInt(arguments[2]); i++) {
                        memPutInt(arguments[3] + i * VkSurfaceFormatKHR.SIZEOF, VK_FORMAT_R8G8B8A8_SRGB);
                    }
                });
                port.present(Presentation.NATIVE);
                Await.until(() -> assertThat(rig.shot().at(0, 0)).isEqualTo(0x1080bc));
            }
        }
    }
}
