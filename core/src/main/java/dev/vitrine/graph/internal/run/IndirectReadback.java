package dev.vitrine.graph.internal.run;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_DST_BIT;

import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.memory.DeviceBuffer;
import dev.vitrine.gpu.internal.memory.Transfers;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Brings the indirect commands of one render pass to the host, so that their draws can be cut into slices. */
public final class IndirectReadback {
    private final Map<Long, Span> spans = new LinkedHashMap<>();
    private @Nullable DeviceBuffer copy;
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    private static final class Span {
        long first = Long.MAX_VALUE;
        long end;
        long place;
    }

    IndirectReadback() {}

    /** Asks for a range of a buffer. */
    public void want(long buffer, long offset, long size) {
        Span span = spans.computeIfAbsent(buffer, key -> new Span());
        span.first = Math.min(span.first, offset);
        span.end = Math.max(span.end, offset + size);
    }

    /** Returns a word of a range that was asked for, without its sign. */
    public long word(long buffer, long offset) {
        Span span = requireNonNull(spans.get(buffer));
        return Integer.toUnsignedLong(bytes.getInt(Math.toIntExact(span.place + offset - span.first)));
    }

    /** Records the copies, and returns whether there are any. The graph's barriers know nothing of them. */
    boolean record(Device device, VkCommandBuffer commands) {
        long size = 0;
        for (Span span : spans.values()) {
            span.place = size;
            size += span.end - span.first;
        }
        if (size == 0) {
            return false;
        }
        var made = new DeviceBuffer(
                device, "indirect commands", size, VK_BUFFER_USAGE_TRANSFER_DST_BIT, DeviceBuffer.Memory.READBACK);
        copy = made;
        Transfers.fullBarrier(commands);
        spans.forEach((buffer, span) ->
                Transfers.copy(commands, buffer, span.first, made.handle(), span.place, span.end - span.first));
        Transfers.fullBarrier(commands);
        Transfers.hostBarrier(commands);
        return true;
    }

    /** Follows the copies' completion. */
    void receive() {
        requireNonNull(copy).invalidate();
        bytes = copy.mapped();
    }

    void close() {
        if (copy != null) {
            copy.owned().retire();
        }
    }
}
