package dev.vitrine.graph.internal.run;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_DST_BIT;

import dev.vitrine.gpu.ImageShape;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.memory.DeviceBuffer;
import dev.vitrine.gpu.internal.memory.DeviceImage;
import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.gpu.internal.memory.Transfers;
import dev.vitrine.graph.internal.measure.FrameCounts;
import dev.vitrine.texture.TexelFormat;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Takes a frame's output to memory that the host can read. */
final class Readback {
    private final Device device;
    private @Nullable DeviceBuffer buffer;
    private ByteBuffer pixels = ByteBuffer.allocate(0);
    private ImageDescription size = ImageDescription.of("output", TexelFormat.BGRA8, ImageShape.FLAT, 1, 1, 1);

    private boolean recorded;

    Readback(Device device) {
        this.device = device;
    }

    /** Notes a frame that is not read back. */
    void skip(DeviceImage output) {
        size = output.description();
        recorded = false;
    }

    /** Records the copy of an output that is in the layout of a transfer's source. */
    void record(VkCommandBuffer commands, DeviceImage output) {
        size = output.description();
        recorded = true;
        long bytes = size.bytes();
        if (buffer == null || buffer.size() < bytes || buffer.size() > bytes * 4) {
            close();
            // With room to spare, so that dragging a window's edge doesn't allocate in every frame.
            buffer = new DeviceBuffer(
                    device,
                    "readback",
                    Math.min(Integer.MAX_VALUE, bytes * 5 / 4),
                    VK_BUFFER_USAGE_TRANSFER_DST_BIT,
                    DeviceBuffer.Memory.READBACK);
            pixels = buffer.mapped();
        }
        Transfers.download(commands, output, ImageRange.FIRST, buffer);
        Transfers.hostBarrier(commands);
    }

    void deliver(RenderSurface.Receiver receiver, FrameCounts counts) {
        if (recorded) {
            requireNonNull(buffer).invalidate();
        }
        receiver.receive(
                recorded ? pixels.clear().limit((int) size.bytes()) : null, size.width(), size.height(), counts);
    }

    void close() {
        if (buffer != null) {
            buffer.owned().retire();
            buffer = null;
        }
    }
}
