package dev.vitrine.graph.internal.run;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.ImageShape;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.memory.DeviceBuffer;
import dev.vitrine.gpu.internal.memory.DeviceImage;
import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.gpu.internal.memory.Transfers;
import dev.vitrine.graph.internal.plan.Masks;
import dev.vitrine.texture.TexelFormat;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/** The image that a surface's graphs draw into, and what they have done with it in this frame. */
final class OutputImage {
    private static final int USAGE = Masks.IMAGE_COLOR
            | Masks.IMAGE_INPUT
            | Masks.IMAGE_SAMPLED
            | Masks.USAGE_TRANSFER_READ
            | Masks.USAGE_TRANSFER_WRITE;

    private final Device device;
    private @Nullable DeviceImage image;
    private @Nullable DeviceImage substitute;
    private boolean written;

    OutputImage(Device device) {
        this.device = device;
    }

    void beginFrame(int width, int height) {
        if (image == null
                || image.description().width() != width
                || image.description().height() != height) {
            close();
            var size = ImageDescription.of("output", TexelFormat.BGRA8, ImageShape.FLAT, width, height, 1);
            image = new DeviceImage(device, "output", size, USAGE, DeviceBuffer.Memory.LOCAL);
        }
        written = false;
        substitute = null;
    }

    DeviceImage image() {
        return requireNonNull(image);
    }

    boolean isWritten() {
        return written;
    }

    void markWritten() {
        written = true;
    }

    /** Makes an imported image this frame's picture. */
    void substitute(DeviceImage imported) {
        substitute = imported;
    }

    /** Records the copy of the frame's picture, which is transparent black if no graph has written it. */
    void copyTo(FrameDestination destination, VkCommandBuffer commands, FrameSlot frame) {
        DeviceImage picture = substitute == null ? image() : substitute;
        int layout = substitute == null ? Masks.LAYOUT_COLOR : Masks.LAYOUT_SHADER_READ;
        if (substitute == null && !written) {
            layout = Masks.LAYOUT_TRANSFER_WRITE;
            Transfers.transition(commands, picture, ImageRange.FIRST, Masks.LAYOUT_UNDEFINED, layout);
            Transfers.zero(commands, picture, ImageRange.FIRST);
        }
        Transfers.transition(commands, picture, ImageRange.FIRST, layout, Masks.LAYOUT_TRANSFER_READ);
        destination.recordCopy(commands, picture, frame);
        if (substitute != null) {
            Transfers.transition(commands, picture, ImageRange.FIRST, Masks.LAYOUT_TRANSFER_READ, layout);
        }
    }

    void close() {
        if (image != null) {
            image.owned().retire();
            image = null;
        }
    }
}
