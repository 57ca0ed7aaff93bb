package dev.vitrine.gpu.internal.pipeline;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAlloc;
import static org.lwjgl.system.MemoryUtil.memFree;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_PIPELINE;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_PIPELINE_CACHE;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;
import static org.lwjgl.vulkan.VK10.vkCreateComputePipelines;
import static org.lwjgl.vulkan.VK10.vkCreateGraphicsPipelines;
import static org.lwjgl.vulkan.VK10.vkCreatePipelineCache;
import static org.lwjgl.vulkan.VK10.vkDestroyPipeline;
import static org.lwjgl.vulkan.VK10.vkDestroyPipelineCache;
import static org.lwjgl.vulkan.VK10.vkGetPipelineCacheData;

import dev.vitrine.gpu.internal.CacheFolder;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.DeviceTraits;
import dev.vitrine.gpu.internal.shader.ShaderCode;
import dev.vitrine.gpu.internal.shader.ShaderInterface;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkComputePipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineCacheCreateInfo;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;
import org.lwjgl.vulkan.VkSpecializationInfo;
import org.lwjgl.vulkan.VkSpecializationMapEntry;

/** A device's programs and pipelines, backed by the driver's cache on disk. Guarded by the device's monitor. */
public final class Pipelines {
    private final Device device;
    private final Map<List<ShaderCode>, Program> programs = new HashMap<>();
    private final Map<Key, Long> made = new HashMap<>();
    private final String fileName;
    private final long cache;
    private long savedBytes;
    private boolean grown;

    private record Key(
            Program program,
            Map<String, Integer> constants,
            @Nullable RasterState state) {}

    public Pipelines(Device device) {
        this.device = device;
        DeviceTraits traits = device.traits();
        fileName = Integer.toHexString((traits.name() + traits.driver()).hashCode()) + ".pipelines";
        byte[] saved = CacheFolder.read(fileName).orElse(new byte[0]);
        savedBytes = saved.length;
        ByteBuffer data = memAlloc(saved.length + 1).put(saved).flip();
        try (MemoryStack stack = stackPush()) {
            LongBuffer result = stack.mallocLong(1);
            var info = VkPipelineCacheCreateInfo.calloc(stack).sType$Default().pInitialData(data);
            device.check(vkCreatePipelineCache(device.vk(), info, null, result), "loading the pipeline cache");
            cache = result.get(0);
        } finally {
            memFree(data);
        }
        device.name(VK_OBJECT_TYPE_PIPELINE_CACHE, cache, fileName);
        device.lifetimes().own(() -> vkDestroyPipelineCache(device.vk(), cache, null));
    }

    public Program program(List<ShaderCode> stages) {
        return programs.computeIfAbsent(stages, key -> new Program(device, key));
    }

    /**
     * Returns a graphics pipeline, or with no state a compute pipeline.
     *
     * @param constants the bits of specialisation constants, by name
     */
    public long get(Program program, Map<String, Integer> constants, @Nullable RasterState state) {
        return made.computeIfAbsent(new Key(program, constants, state), this::create);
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
                result = vkCreateComputePipelines(device.vk(), cache, info, null, made);
            } else {
                var info = GraphicsPipelineInfo.of(state, stack).pStages(stages).layout(program.layout());
                result = vkCreateGraphicsPipelines(device.vk(), cache, info, null, made);
            }
            device.check(result, "building the pipeline " + program);
            long handle = made.get(0);
            device.lifetimes().own(() -> vkDestroyPipeline(device.vk(), handle, null));
            device.name(VK_OBJECT_TYPE_PIPELINE, handle, program.toString());
            grown = true;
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

    /** Writes the driver's cache to disk, if it has changed. */
    public void save() {
        if (!grown) {
            return;
        }
        grown = false;
        PointerBuffer size = PointerBuffer.allocateDirect(1);
        if (vkGetPipelineCacheData(device.vk(), cache, size, null) == VK_SUCCESS && size.get(0) != savedBytes) {
            ByteBuffer data = BufferUtils.createByteBuffer(Math.toIntExact(size.get(0)));
            if (vkGetPipelineCacheData(device.vk(), cache, size, data) == VK_SUCCESS) {
                byte[] bytes = new byte[(int) size.get(0)];
                data.get(bytes);
                savedBytes = bytes.length;
                CacheFolder.write(fileName, bytes);
            }
        }
    }
}
