package dev.vitrine.gpu.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.vulkan.KHRSurface.VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_PRESENT_MODE_FIFO_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_PRESENT_MODE_IMMEDIATE_KHR;
import static org.lwjgl.vulkan.KHRSurface.VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_B8G8R8A8_SRGB;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_B8G8R8A8_UNORM;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D24_UNORM_S8_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D32_SFLOAT_S8_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_BLIT_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R8G8B8A8_SRGB;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.PresentMode;
import dev.vitrine.gpu.internal.QueueLayout.Place;
import dev.vitrine.gpu.internal.present.SwapchainChoice;
import dev.vitrine.testing.RealGpus;
import dev.vitrine.texture.TexelFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The pure choices, against what six real GPUs report. */
class ChoicesTest {
    static List<String> names() {
        return RealGpus.NAMES;
    }

    private static DeviceTraits changed(String base, String name, Gpu.Kind kind, long memory, String... missing) {
        DeviceTraits old = RealGpus.named(base);
        return new DeviceTraits(
                name,
                kind,
                old.apiVersion(),
                "",
                memory,
                List.of(missing),
                old.features(),
                old.sampleCounts(),
                old.families(),
                old.formats(),
                old.limits());
    }

    // The RX 580's transfer family copies only whole blocks of 8 pixels, and the RTX 5080's last three serve video.
    @ParameterizedTest
    @CsvSource({
        "amd-rx-580-windows, 1, 0, 1, 0, 8", "amd-rx-7800-linux, 1, 0, 1, 0, 8", "apple-m1-macos, 0, 0, 0, 0, 4",
        "intel-uhd-620-windows, 0, 0, 0, 0, 16", "nvidia-gtx-660-linux, 0, 1, 1, 0, 8",
                "nvidia-rtx-5080-windows, 2, 0, 1, 0, 8"
    })
    void eachGetsItsQueuesAndSamples(
            String name, int compute, int computeIndex, int transfer, int transferIndex, int mostSamples) {
        DeviceTraits device = RealGpus.named(name);

        assertThat(DeviceChoice.shortcomings(device)).isEmpty();
        assertThat(DeviceChoice.queues(device.families()))
                .isEqualTo(new QueueLayout(
                        new Place(0, 0), new Place(compute, computeIndex), new Place(transfer, transferIndex)));
        assertThat(Stream.of(1, 2, 3, 4, 64).map(wanted -> DeviceChoice.nearestSamples(device.sampleCounts(), wanted)))
                .containsExactly(1, 2, 4, 4, mostSamples);
    }

    @ParameterizedTest
    @MethodSource("names")
    void eachCanDrawToAndSampleEveryFormat(String name) {
        DeviceTraits device = RealGpus.named(name);
        for (TexelFormat format : TexelFormat.values()) {
            int attachment = format.isDepth()
                    ? VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT
                    : VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT;
            assertThat(device.can(Formats.of(format, device), attachment | VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT))
                    .as("%s", format)
                    .isTrue();
        }
        assertThat(Formats.of(TexelFormat.DEPTH, device)).isEqualTo(VK_FORMAT_D32_SFLOAT);
        assertThat(Formats.of(TexelFormat.DEPTH_STENCIL, device)).isEqualTo(VK_FORMAT_D32_SFLOAT_S8_UINT);
    }

    @Test
    void withNoFloatStencilFormatThePackedOneServes() {
        DeviceTraits old = RealGpus.named("intel-uhd-620-windows");
        Map<Integer, Integer> formats = new HashMap<>(old.formats());
        formats.remove(VK_FORMAT_D32_SFLOAT_S8_UINT);
        var device = new DeviceTraits(
                "",
                old.kind(),
                old.apiVersion(),
                "",
                0,
                List.of(),
                old.features(),
                old.sampleCounts(),
                old.families(),
                formats,
                old.limits());

        assertThat(Formats.of(TexelFormat.DEPTH_STENCIL, device)).isEqualTo(VK_FORMAT_D24_UNORM_S8_UINT);
    }

    @Test
    void theLargestDiscreteCardThatWillDoIsBest() {
        List<DeviceTraits> devices = List.of(
                changed("intel-uhd-620-windows", "Intel UHD 620", Gpu.Kind.INTEGRATED, 32),
                changed("nvidia-gtx-660-linux", "GeForce GTX 660", Gpu.Kind.DISCRETE, 2),
                changed("amd-rx-580-windows", "Radeon RX 580", Gpu.Kind.DISCRETE, 8),
                changed("nvidia-rtx-5080-windows", "GeForce RTX 5080", Gpu.Kind.DISCRETE, 16, "independentBlend"));

        assertThat(DeviceChoice.best(devices)).isEqualTo(2);
        assertThat(Stream.of("0", " INTEL ", "geforce", "580").map(text -> DeviceChoice.select(devices, text)))
                .containsExactly(0, 0, 1, 2);
        assertThatThrownBy(() -> DeviceChoice.select(devices, "5080"))
                .hasMessageContaining("GeForce RTX 5080 lacks independentBlend");
        assertThatThrownBy(() -> DeviceChoice.select(devices, "7"))
                .isInstanceOf(GpuException.class)
                .hasMessageContaining("2 (Radeon RX 580)");
    }

    // The corpus records no surface, so each GPU is offered the 8-bit formats that it can be copied to.
    @ParameterizedTest
    @MethodSource("names")
    void eachPresentsTheOutputsOwnFormatAndFallsBackToFifo(String name) {
        List<Integer> formats = Stream.of(VK_FORMAT_R8G8B8A8_SRGB, VK_FORMAT_B8G8R8A8_SRGB, VK_FORMAT_B8G8R8A8_UNORM)
                .filter(format -> RealGpus.named(name).can(format, VK_FORMAT_FEATURE_BLIT_DST_BIT))
                .toList();
        var offer = new SwapchainChoice.Offer(
                formats,
                List.of(VK_PRESENT_MODE_FIFO_KHR, VK_PRESENT_MODE_IMMEDIATE_KHR),
                2,
                2,
                640,
                480,
                VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR,
                VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR);

        assertThat(SwapchainChoice.of(offer, PresentMode.MAILBOX, 1, 1))
                .extracting(
                        SwapchainChoice::format,
                        SwapchainChoice::presentMode,
                        SwapchainChoice::images,
                        SwapchainChoice::width,
                        SwapchainChoice::height)
                .containsExactly(VK_FORMAT_B8G8R8A8_UNORM, VK_PRESENT_MODE_FIFO_KHR, 2, 640, 480);
        assertThat(SwapchainChoice.of(offer, PresentMode.IMMEDIATE, 1, 1).presentMode())
                .isEqualTo(VK_PRESENT_MODE_IMMEDIATE_KHR);
    }
}
