package dev.vitrine.asset.internal.gltf;

import static org.lwjgl.system.MemoryUtil.memAlloc;
import static org.lwjgl.system.MemoryUtil.memFree;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.MemoryBudget;
import java.nio.ByteBuffer;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** Unpacks a buffer view that meshoptimizer compressed. Its decoders assert their sizes, so those are checked first. */
final class Meshopt {
    /** No mode of the codec packs as tightly as this. */
    private static final long MAX_RATIO = 4096;

    private Meshopt() {}

    /** Returns the bytes that a view unpacks to. */
    static int size(Json view) {
        return Limits.require(
                (long) view.get("count").count() * view.get("byteStride").count(),
                Limits.FILE_BYTES,
                "bytes in a compressed view");
    }

    static ByteBuffer decode(Json view, ByteBuffer packed, MemoryBudget budget) {
        int count = view.get("count").count();
        int stride = view.get("byteStride").count();
        String mode = view.get("mode").text("");
        String filter = view.get("filter").text("NONE");
        int size = size(view);
        boolean indexStride = (stride == 2 || stride == 4) && filter.equals("NONE");
        boolean fits =
                switch (mode) {
                    case "ATTRIBUTES" -> stride % 4 == 0 && stride <= 256 && filterFits(filter, stride);
                    case "TRIANGLES" -> indexStride && count % 3 == 0;
                    case "INDICES" -> indexStride;
                    default -> false;
                };
        if (!fits || size == 0 || size > packed.limit() * MAX_RATIO) {
            throw view.wrong("has a mode, filter, stride and count that do not go together");
        }
        // It is unpacked to native memory, and copied from there.
        budget.requireScratch(2L * size);
        budget.reserveScratch(size);
        ByteBuffer source = memAlloc(packed.limit()).put(0, packed, 0, packed.limit());
        ByteBuffer target = memAlloc(size);
        try {
            int error =
                    switch (mode) {
                        case "ATTRIBUTES" -> MeshOptimizer.meshopt_decodeVertexBuffer(target, count, stride, source);
                        case "TRIANGLES" -> MeshOptimizer.meshopt_decodeIndexBuffer(target, count, stride, source);
                        default -> MeshOptimizer.meshopt_decodeIndexSequence(target, count, stride, source);
                    };
            if (error != 0) {
                throw view.wrong("cannot be unpacked");
            }
            switch (filter) {
                case "OCTAHEDRAL" -> MeshOptimizer.meshopt_decodeFilterOct(target, count, stride);
                case "QUATERNION" -> MeshOptimizer.meshopt_decodeFilterQuat(target, count, stride);
                case "EXPONENTIAL" -> MeshOptimizer.meshopt_decodeFilterExp(target, count, stride);
                case "COLOR" -> MeshOptimizer.meshopt_decodeFilterColor(target, count, stride);
                default -> {}
            }
            return FileBytes.wrap(new byte[size]).put(0, target, 0, size);
        } finally {
            memFree(source);
            memFree(target);
        }
    }

    private static boolean filterFits(String filter, int stride) {
        return switch (filter) {
            case "NONE", "EXPONENTIAL" -> true;
            case "OCTAHEDRAL", "COLOR" -> stride == 4 || stride == 8;
            case "QUATERNION" -> stride == 8;
            default -> false;
        };
    }
}
