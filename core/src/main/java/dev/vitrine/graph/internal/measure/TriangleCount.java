package dev.vitrine.graph.internal.measure;

import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_DST_BIT;

import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.memory.DeviceBuffer;
import dev.vitrine.gpu.internal.memory.Transfers;
import dev.vitrine.graph.internal.model.Culler;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
    private final BitSet counted = new BitSet();
    private int size;
    private int used;
    private int recorded;

    /** Used again in each frame. */
    private static final class Copy {
        PassCounts pass;
        IndirectDraws draws;
        int buffer;
        int offset;
        Culler.@Nullable Kept kept;

        /** The triangles that its culler chose from. */
        long offered;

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
        copy.kept = draws.source() == null ? null : draws.source().kept;
        copy.offered = copy.kept == null ? 0 : copy.kept.culler().triangles.get();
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

    /** Adds the triangles to their passes and to the frame, and counts those that were culled. */
    void read(FrameTrace trace) {
        for (int i = 0; i < buffers.size(); i++) {
            buffers.get(i).invalidate();
        }
        trace.trianglesCulled = 0;
        for (int i = 0; i < recorded; i++) {
            Copy copy = copies.get(i);
            long sum = 0;
            for (int command = 0; command < copy.draws.count(); command++) {
                sum += triangles(copy, command);
            }
            copy.pass.triangles += sum;
            trace.trianglesDrawn += sum;
            if (copy.kept != null) {
                trace.trianglesCulled += Math.max(0, copy.offered - takeKept(copy.kept.culler(), i));
            }
        }
    }

    /** Returns the triangles that a culler kept, each once however many passes drew it, and unmarks its copies. */
    private long takeKept(Culler culler, int firstCopy) {
        long sum = 0;
        counted.clear();
        for (int i = firstCopy; i < recorded; i++) {
            Copy copy = copies.get(i);
            Culler.Kept kept = copy.kept;
            if (kept == null || kept.culler() != culler) {
                continue;
            }
            int first = (int) (copy.draws.offset() / copy.draws.stride());
            for (int command = 0; command < copy.draws.count(); command++) {
                int bit = 2 * (first + command) + (kept.late() ? 1 : 0);
                sum += counted.get(bit) ? 0 : triangles(copy, command);
                counted.set(bit);
            }
            copy.kept = null;
        }
        return sum;
    }

    private long triangles(Copy copy, int command) {
        ByteBuffer bytes = mapped.get(copy.buffer);
        int at = copy.offset + command * copy.draws.stride();
        return IndirectDraws.triangles(bytes.getInt(at), bytes.getInt(at + Integer.BYTES), copy.draws.strip());
    }

    void close() {
        buffers.forEach(buffer -> buffer.owned().retire());
    }
}
