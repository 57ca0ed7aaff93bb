package dev.vitrine.graph.internal.compile;

import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.gpu.internal.DeviceTraits;
import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.graph.internal.model.PassModel;
import dev.vitrine.graph.internal.model.Usage;
import dev.vitrine.graph.internal.plan.Masks;
import org.jspecify.annotations.Nullable;

/** What each usage means in Vulkan's terms. */
final class Accesses {
    private Accesses() {}

    static int stages(Usage usage, PassModel.Kind kind, DeviceTraits device) {
        return switch (usage) {
            case COLOR, RESOLVE -> Masks.STAGE_COLOR;
            case DEPTH, DEPTH_READ -> Masks.STAGE_DEPTH_TESTS;
            case INPUT -> Masks.STAGE_FRAGMENT;
            case VERTEX, INDEX -> Masks.STAGE_VERTEX_INPUT;
            case INDIRECT -> Masks.STAGE_INDIRECT;
            case TRANSFER_READ, TRANSFER_WRITE -> Masks.STAGE_TRANSFER;
            case SAMPLED, STORAGE_READ, STORAGE_WRITE, STORAGE_UPDATE, UNIFORM ->
                kind == PassModel.Kind.COMPUTE
                        ? Masks.STAGE_COMPUTE
                        : Masks.STAGE_VERTEX
                                | Masks.STAGE_FRAGMENT
                                | (device.features().contains(GpuFeature.GEOMETRY_SHADER) ? Masks.STAGE_GEOMETRY : 0)
                                | (device.features().contains(GpuFeature.TESSELLATION) ? Masks.STAGE_TESSELLATION : 0);
        };
    }

    static int access(Usage usage) {
        return switch (usage) {
            case COLOR, RESOLVE -> Masks.READ_COLOR | Masks.WRITE_COLOR;
            case DEPTH -> Masks.READ_DEPTH | Masks.WRITE_DEPTH;
            case DEPTH_READ -> Masks.READ_DEPTH;
            case INPUT -> Masks.READ_INPUT;
            case SAMPLED, STORAGE_READ -> Masks.READ_SHADER;
            // A shader that writes may well read back what it wrote.
            case STORAGE_WRITE, STORAGE_UPDATE -> Masks.READ_SHADER | Masks.WRITE_SHADER;
            case UNIFORM -> Masks.READ_UNIFORM;
            case VERTEX -> Masks.READ_VERTEX;
            case INDEX -> Masks.READ_INDEX;
            case INDIRECT -> Masks.READ_INDIRECT;
            case TRANSFER_READ -> Masks.READ_TRANSFER;
            case TRANSFER_WRITE -> Masks.WRITE_TRANSFER;
        };
    }

    static int layout(Usage usage, @Nullable ImageDescription image) {
        if (image == null) {
            return Masks.LAYOUT_UNDEFINED;
        }
        return switch (usage) {
            case COLOR, RESOLVE -> Masks.LAYOUT_COLOR;
            case DEPTH -> Masks.LAYOUT_DEPTH;
            case STORAGE_READ, STORAGE_WRITE, STORAGE_UPDATE -> Masks.LAYOUT_GENERAL;
            case TRANSFER_READ -> Masks.LAYOUT_TRANSFER_READ;
            case TRANSFER_WRITE -> Masks.LAYOUT_TRANSFER_WRITE;
            default -> Masks.readLayout(image.format());
        };
    }

    static int usageFlags(Usage usage, @Nullable ImageDescription image) {
        return switch (usage) {
            case COLOR, RESOLVE -> Masks.IMAGE_COLOR;
            case DEPTH, DEPTH_READ -> Masks.IMAGE_DEPTH;
            // Loading and storing an input are attachment accesses too.
            case INPUT ->
                Masks.IMAGE_INPUT | (image != null && image.format().isDepth() ? Masks.IMAGE_DEPTH : Masks.IMAGE_COLOR);
            case SAMPLED -> Masks.IMAGE_SAMPLED;
            case STORAGE_READ, STORAGE_WRITE, STORAGE_UPDATE ->
                image == null ? Masks.BUFFER_STORAGE : Masks.IMAGE_STORAGE;
            case UNIFORM -> Masks.BUFFER_UNIFORM;
            case VERTEX -> Masks.BUFFER_VERTEX;
            case INDEX -> Masks.BUFFER_INDEX;
            case INDIRECT -> Masks.BUFFER_INDIRECT;
            case TRANSFER_READ -> Masks.USAGE_TRANSFER_READ;
            case TRANSFER_WRITE -> Masks.USAGE_TRANSFER_WRITE;
        };
    }
}
