package dev.vitrine.graph.internal.measure;

import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_DST_BIT;

import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.memory.DeviceBuffer;
import dev.vitrine.gpu.internal.memory.Transfers;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * Counts the triangles of a frame's indirect draws by reading their commands back, which every device can do; few can
 * gather pipeline statistics across secondary command buffers.
 */
final class TriangleCount {
    private static final int LEAST_BYTES = 1 << 16;

    private final Device device;
    private final List<Copy> copies = new ArrayList<>();
    /** Each is larger than the one before, and only the last has room. */
    private final List<DeviceBuffer> buffers = new ArrayList<>();

    private int used;
    private int recorded;

    private record Copy(PassCounts pass, IndirectDraws draws, DeviceBuffer to, int offset) {}

    TriangleCount(Device device) {
        this.device = device;
    }

    void reset() {
        while (buffers.size() > 1) {
            buffers.remove(0).owned().retire();
        }
        copies.clear();
        used = 0;
        recorded = 0;
    }

    void add(PassCounts pass, List<IndirectDraws> all) {
        for (IndirectDraws draws : all) {
            long size = buffers.isEmpty() ? 0 : buffers.get(buffers.size() - 1).size();
            if ((long) used + draws.bytes() > size) {
                buffers.add(new DeviceBuffer(
                        device,
                        "triangle count",
                        Math.max(Math.max(LEAST_BYTES, size * 2), draws.bytes()),
                        VK_BUFFER_USAGE_TRANSFER_DST_BIT,
                        DeviceBuffer.Memory.READBACK));
                used = 0;
            }
            copies.add(new Copy(pass, draws, buffers.get(buffers.size() - 1), used));
            used += draws.bytes();
        }
    }

    /** Records the copies of what has been added, after its render pass. The graph's barriers know nothing of them. */
    void copy(VkCommandBuffer commands) {
        if (recorded == copies.size()) {
            return;
        }
        Transfers.fullBarrier(commands);
        for (; recorded < copies.size(); recorded++) {
            Copy copy = copies.get(recorded);
            IndirectDraws draws = copy.draws();
            Transfers.copy(commands, draws.buffer(), draws.offset(), copy.to().handle(), copy.offset(), draws.bytes());
        }
        Transfers.fullBarrier(commands);
        Transfers.hostBarrier(commands);
    }

    /** Adds each pass's triangles to its counts, and returns their sum. */
    long read() {
        buffers.forEach(DeviceBuffer::invalidate);
        long sum = 0;
        for (Copy copy : copies.subList(0, recorded)) {
            ByteBuffer bytes = copy.to().mapped();
            IndirectDraws draws = copy.draws();
            for (int at = copy.offset(); at < copy.offset() + draws.bytes(); at += draws.stride()) {
                long triangles =
                        IndirectDraws.triangles(bytes.getInt(at), bytes.getInt(at + Integer.BYTES), draws.strip());
                copy.pass().triangles += triangles;
                sum += triangles;
            }
        }
        return sum;
    }

    void close() {
        buffers.forEach(buffer -> buffer.owned().retire());
    }
}
