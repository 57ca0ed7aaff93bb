package dev.vitrine.gpu.internal.pipeline;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_PIPELINE;
import static org.lwjgl.vulkan.VK10.vkCreateComputePipelines;
import static org.lwjgl.vulkan.VK10.vkCreateGraphicsPipelines;
import static org.lwjgl.vulkan.VK10.vkDestroyPipeline;

import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.OnceMap;
import dev.vitrine.gpu.internal.shader.ShaderCode;
import dev.vitrine.gpu.internal.shader.ShaderInterface;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkComputePipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;
import org.lwjgl.vulkan.VkSpecializationInfo;
import org.lwjgl.vulkan.VkSpecializationMapEntry;

/** A device's programs and pipelines. Any thread may call, and waits only for the one that it asks for. */
public final class Pipelines {
    private final Device device;
    private final OnceMap<List<ShaderCode>, Program> programs = new OnceMap<>();
    private final OnceMap<Key, Long> made = new OnceMap<>();
    private final PipelineCache cache;

    private record Key(
            Program program,
            Map<String, Integer> constants,
            @Nullable RasterState state) {}

    public Pipelines(Device device) {
        this.device = device;
        cache = device.cache(PipelineCache.class, PipelineCache::new);
    }

    public Program program(List<ShaderCode> stages) {
        return programs.get(stages, key -> new Program(device, key));
    }

    /**
     * Returns a graphics pipeline, or with no state a compute pipeline.
     *
     * @param constants the bits of specialisation constants, by name
     */
    public long get(Program program, Map<String, Integer> constants, @Nullable RasterState state) {
        return made.get(new Key(program, constants, state), this::create);
    }

    private long create(Key key) {
        Program program = key.program();
        RasterState state = key.state();
        try (MemoryStack stack = stackPush()) {
            var stages = VkPipelineShaderStageCreateInfo.calloc(program.stages().size(), stack);
            for (int i = 0; i < program.stages().size(); i++) {
                ShaderInterface declared = program.stages().get(i).declared();
                stages.get(i)
                        .sType$Default()
                        .stage(declared.stage().bit)
                        .module(program.module(i))
                        .pName(stack.UTF8(declared.entryPoint()))
                        .pSpecializationInfo(specialisation(declared, key.constants(), stack));
            }
            LongBuffer made = stack.mallocLong(1);
            int result;
            if (state == null) {
                var info = VkComputePipelineCreateInfo.calloc(1, stack).sType$Default();
                info.stage(stages.get(0)).layout(program.layout());
                result = vkCreateComputePipelines(device.vk(), cache.handle(), info, null, made);
            } else {
                var info = GraphicsPipelineInfo.of(state, stack).pStages(stages).layout(program.layout());
                result = vkCreateGraphicsPipelines(device.vk(), cache.handle(), info, null, made);
            }
            device.check(result, "building the pipeline " + program);
            long handle = made.get(0);
            device.lifetimes().own(() -> vkDestroyPipeline(device.vk(), handle, null));
            device.name(VK_OBJECT_TYPE_PIPELINE, handle, program.toString());
            cache.markChanged();
            return handle;
        }
    }

    private static VkSpecializationInfo specialisation(
            ShaderInterface declared, Map<String, Integer> values, MemoryStack stack) {
        var entries = VkSpecializationMapEntry.calloc(declared.constants().size(), stack);
        ByteBuffer data = stack.malloc(declared.constants().size() * Integer.BYTES);
        for (ShaderInterface.Value constant : declared.constants()) {
            Integer bits = values.get(constant.name());
            if (bits != null) {
                entries.get().set(constant.place(), data.position(), Integer.BYTES);
                data.putInt(bits);
            }
        }
        return VkSpecializationInfo.calloc(stack).pMapEntries(entries.flip()).pData(data.flip());
    }
}
