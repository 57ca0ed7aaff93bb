package dev.vitrine.graph.hazards;

import static org.lwjgl.vulkan.VK10.VK_ACCESS_COLOR_ATTACHMENT_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_INDEX_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_INDIRECT_COMMAND_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_INPUT_ATTACHMENT_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_MEMORY_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_MEMORY_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_SHADER_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_SHADER_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_TRANSFER_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_TRANSFER_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_UNIFORM_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_TESSELLATION_CONTROL_SHADER_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_TESSELLATION_EVALUATION_SHADER_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_TRANSFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_VERTEX_INPUT_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_VERTEX_SHADER_BIT;

import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.gpu.internal.DeviceTraits;

/** The specification's order of pipeline stages, and its tables of which queue has a stage and which stage an access. */
final class Stages {
    static final int TOP = VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT;
    static final int INDIRECT = VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT;
    static final int FETCH = VK_PIPELINE_STAGE_VERTEX_INPUT_BIT;
    static final int VERTEX = VK_PIPELINE_STAGE_VERTEX_SHADER_BIT;
    static final int CONTROL = VK_PIPELINE_STAGE_TESSELLATION_CONTROL_SHADER_BIT;
    static final int EVALUATION = VK_PIPELINE_STAGE_TESSELLATION_EVALUATION_SHADER_BIT;
    static final int GEOMETRY = VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT;
    static final int EARLY = VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT;
    static final int FRAGMENT = VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT;
    static final int LATE = VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT;
    static final int COLOR = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
    static final int COMPUTE = VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT;
    static final int TRANSFER = VK_PIPELINE_STAGE_TRANSFER_BIT;
    static final int BOTTOM = VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT;
    static final int EVERY = 2 * BOTTOM - 1;
    static final int FRAMEBUFFER = EARLY | FRAGMENT | LATE | COLOR;
    static final int WRITES = VK_ACCESS_SHADER_WRITE_BIT
            | VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT
            | VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT
            | VK_ACCESS_TRANSFER_WRITE_BIT;
    static final int READS = (2 * VK_ACCESS_TRANSFER_WRITE_BIT - 1) & ~WRITES;

    private static final int[][] PIPELINES = {
        {TOP, INDIRECT, FETCH, VERTEX, CONTROL, EVALUATION, GEOMETRY, EARLY, FRAGMENT, LATE, COLOR, BOTTOM},
        {TOP, INDIRECT, COMPUTE, BOTTOM},
        {TOP, TRANSFER, BOTTOM}
    };

    private Stages() {}

    static int named(int mask) {
        return (mask & VK_PIPELINE_STAGE_ALL_COMMANDS_BIT) != 0 ? EVERY : mask;
    }

    static int accesses(int mask) {
        return mask
                | ((mask & VK_ACCESS_MEMORY_READ_BIT) != 0 ? READS : 0)
                | ((mask & VK_ACCESS_MEMORY_WRITE_BIT) != 0 ? WRITES : 0);
    }

    static int andEarlier(int mask) {
        return widened(named(mask), true);
    }

    static int andLater(int mask) {
        return widened(named(mask), false);
    }

    private static int widened(int mask, boolean backwards) {
        int all = mask;
        for (int[] pipeline : PIPELINES) {
            boolean passed = false;
            for (int i = 0; i < pipeline.length; i++) {
                int stage = pipeline[backwards ? pipeline.length - 1 - i : i];
                passed |= (mask & stage) != 0;
                all |= passed ? stage : 0;
            }
        }
        return all;
    }

    static int graphicsShaders(DeviceTraits device) {
        return VERTEX
                | FRAGMENT
                | (device.features().contains(GpuFeature.GEOMETRY_SHADER) ? GEOMETRY : 0)
                | (device.features().contains(GpuFeature.TESSELLATION) ? CONTROL | EVALUATION : 0);
    }

    static int of(DeviceTraits device, int familyIndex) {
        DeviceTraits.Family family = device.families().get(familyIndex);
        return TOP
                | BOTTOM
                | TRANSFER
                | VK_PIPELINE_STAGE_ALL_COMMANDS_BIT
                | (family.compute() ? INDIRECT | COMPUTE : 0)
                | (family.graphics() ? INDIRECT | FETCH | FRAMEBUFFER | graphicsShaders(device) : 0);
    }

    /** Returns the accesses that a mask beside these stages may name. */
    static int accessesOf(int stages) {
        int shaders = VERTEX | CONTROL | EVALUATION | GEOMETRY | FRAGMENT | COMPUTE;
        int[][] table = {
            {INDIRECT, VK_ACCESS_INDIRECT_COMMAND_READ_BIT},
            {FETCH, VK_ACCESS_INDEX_READ_BIT | VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT},
            {shaders, VK_ACCESS_UNIFORM_READ_BIT | VK_ACCESS_SHADER_READ_BIT | VK_ACCESS_SHADER_WRITE_BIT},
            {FRAGMENT, VK_ACCESS_INPUT_ATTACHMENT_READ_BIT},
            {EARLY | LATE, VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT | VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT},
            {COLOR, VK_ACCESS_COLOR_ATTACHMENT_READ_BIT | VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT},
            {TRANSFER, VK_ACCESS_TRANSFER_READ_BIT | VK_ACCESS_TRANSFER_WRITE_BIT}
        };
        int legal = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT;
        for (int[] row : table) {
            legal |= (stages & row[0]) != 0 ? row[1] : 0;
        }
        return legal;
    }
}
