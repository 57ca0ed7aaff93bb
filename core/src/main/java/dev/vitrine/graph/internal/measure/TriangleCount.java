package dev.vitrine.graph.internal.measure;

import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_DST_BIT;

import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.memory.DeviceBuffer;
import dev.vitrine.gpu.internal.memory.Transfers;
import dev.vitrine.graph.internal.model.Resource;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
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

    private final List<ByteBuffer> mapped = new ArrayList<>();
    private final BitSet kept = new BitSet();
    private int size;
    private int used;
    private int recorded;

    /** Used again in each frame. */
    private static final class Copy {
        PassCounts pass;
        IndirectDraws draws;
        int buffer;
        int offset;

        Copy(PassCounts pass, IndirectDraws draws) {
            this.pass = pass;
            this.draws = draws;
        }
    }

    TriangleCount(Device device) {
        this.device = device;
    }

    void reset() {
        while (buffers.size() > 1) {
            buffers.remove(0).owned().retire();
            mapped.remove(0);
        }
        size = 0;
        used = 0;
        recorded = 0;
    }

    void add(PassCounts pass, IndirectDraws draws) {
        long room = buffers.isEmpty() ? 0 : buffers.get(buffers.size() - 1).size();
        if ((long) used + draws.bytes() > room) {
            var larger = new DeviceBuffer(
                    device,
                    "triangle count",
                    Math.max(Math.max(LEAST_BYTES, room * 2), draws.bytes()),
                    VK_BUFFER_USAGE_TRANSFER_DST_BIT,
                    DeviceBuffer.Memory.READBACK);
            buffers.add(larger);
            mapped.add(larger.mapped());
            used = 0;
        }
        if (size == copies.size()) {
            copies.add(new Copy(pass, draws));
        }
        Copy copy = copies.get(size++);
        copy.pass = pass;
        copy.draws = draws;
        copy.buffer = buffers.size() - 1;
        copy.offset = used;
        used += draws.bytes();
    }

    /** Records the copies of what has been added, after its render pass. The graph's barriers know nothing of them. */
    void copy(VkCommandBuffer commands) {
        if (recorded == size) {
            return;
        }
        Transfers.fullBarrier(commands);
        for (; recorded < size; recorded++) {
            Copy copy = copies.get(recorded);
            IndirectDraws draws = copy.draws;
            Transfers.copy(
                    commands,
                    draws.buffer(),
                    draws.offset(),
                    buffers.get(copy.buffer).handle(),
                    copy.offset,
                    draws.bytes());
        }
        Transfers.fullBarrier(commands);
        Transfers.hostBarrier(commands);
    }

    /** Adds the triangles to their passes and to the frame, and finds how many the frame's last culler kept. */
    void read(FrameTrace trace) {
        for (int i = 0; i < buffers.size(); i++) {
            buffers.get(i).invalidate();
        }
        Object culler = null;
        long keptTriangles = 0;
        kept.clear();
        for (int i = recorded - 1; i >= 0; i--) {
            Copy copy = copies.get(i);
            IndirectDraws draws = copy.draws;
            ByteBuffer bytes = mapped.get(copy.buffer);
            Resource.Kept list = draws.source() == null ? null : draws.source().kept;
            culler = culler == null && list != null ? list.culler() : culler;
            for (int k = 0; k < draws.count(); k++) {
                int at = copy.offset + k * draws.stride();
                long triangles =
                        IndirectDraws.triangles(bytes.getInt(at), bytes.getInt(at + Integer.BYTES), draws.strip());
                copy.pass.triangles += triangles;
                trace.trianglesDrawn += triangles;
                if (list != null && list.culler() == culler) {
                    // Several passes may draw one command.
                    int command = 2 * (int) (draws.offset() / draws.stride() + k) + (list.late() ? 1 : 0);
                    keptTriangles += kept.get(command) ? 0 : triangles;
                    kept.set(command);
                }
            }
        }
        trace.trianglesKept = culler == null ? -1 : keptTriangles;
    }

    void close() {
        buffers.forEach(buffer -> buffer.owned().retire());
    }
}
