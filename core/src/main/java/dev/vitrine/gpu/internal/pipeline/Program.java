package dev.vitrine.gpu.internal.pipeline;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAlloc;
import static org.lwjgl.system.MemoryUtil.memFree;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_PIPELINE_LAYOUT;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_SHADER_MODULE;
import static org.lwjgl.vulkan.VK10.vkCreateDescriptorSetLayout;
import static org.lwjgl.vulkan.VK10.vkCreatePipelineLayout;
import static org.lwjgl.vulkan.VK10.vkCreateShaderModule;
import static org.lwjgl.vulkan.VK10.vkDestroyDescriptorSetLayout;
import static org.lwjgl.vulkan.VK10.vkDestroyPipelineLayout;
import static org.lwjgl.vulkan.VK10.vkDestroyShaderModule;

import dev.vitrine.gpu.ShaderException;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.shader.ShaderCode;
import dev.vitrine.gpu.internal.shader.ShaderInterface;
import dev.vitrine.gpu.internal.shader.ShaderInterface.Resource;
import dev.vitrine.gpu.internal.shader.ShaderInterface.Value;
import dev.vitrine.gpu.internal.shader.ShaderStage;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDescriptorSetLayoutBinding;
import org.lwjgl.vulkan.VkDescriptorSetLayoutCreateInfo;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;
import org.lwjgl.vulkan.VkPushConstantRange;
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;

/**
 * The stages of a pipeline on one device, linked by name: each resource that they use gets one binding of set 0,
 * whatever numbers the shaders gave it.
 */
public final class Program {
    private final List<ShaderCode> stages;
    private final List<Resource> bindings = new ArrayList<>();
    private final List<Integer> bindingStages = new ArrayList<>();
    private final Map<String, Value> pushConstants = new LinkedHashMap<>();
    private final Set<String> names = new TreeSet<>();
    private final long[] modules;
    private final long setLayout;
    private final long layout;
    private int pushStages;
    private int pushBytes;

    Program(Device device, List<ShaderCode> stages) {
        this.stages = stages;
        List<int[]> linked = stages.stream().map(this::link).toList();
        if (pushBytes > device.traits().limits().pushBytes()) {
            throw new ShaderException(this + " has " + pushBytes + " bytes of push constants, but "
                    + device.traits().name() + " takes "
                    + device.traits().limits().pushBytes()
                    + "; move some to a uniform buffer.");
        }
        modules = IntStream.range(0, linked.size())
                .mapToLong(i -> createModule(device, stages.get(i).name(), linked.get(i)))
                .toArray();
        setLayout = createSetLayout(device);
        layout = createLayout(device);
        device.name(VK_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT, setLayout, toString());
        device.name(VK_OBJECT_TYPE_PIPELINE_LAYOUT, layout, toString());
    }

    private int[] link(ShaderCode stage) {
        ShaderInterface declared = stage.declared();
        int[] words = stage.words();
        int unused = 0;
        for (Resource resource : declared.resources()) {
            names.add(resource.name());
            words[resource.setWord()] = resource.used() ? 0 : 1;
            words[resource.bindingWord()] = resource.used() ? bindingOf(resource, declared.stage()) : unused++;
        }
        for (Value member : declared.pushConstants()) {
            Value known = pushConstants.putIfAbsent(member.name(), member);
            if (known != null && !known.equals(member)) {
                throw new ShaderException(
                        "The stages of " + this + " disagree on push constant '" + member.name() + "'.");
            }
            names.add(member.name());
            pushStages |= declared.stage().bit;
            pushBytes = Math.max(pushBytes, member.place() + member.size() * Integer.BYTES);
        }
        declared.constants().forEach(constant -> names.add(constant.name()));
        return words;
    }

    private int bindingOf(Resource resource, ShaderStage stage) {
        for (int i = 0; i < bindings.size(); i++) {
            Resource known = bindings.get(i);
            if (known.name().equals(resource.name())) {
                if (known.kind() != resource.kind() || known.shape() != resource.shape()) {
                    throw new ShaderException(
                            "The stages of " + this + " disagree on the type of '" + resource.name() + "'.");
                }
                if (resource.written() || (resource.bytes() > known.bytes() && !known.written())) {
                    bindings.set(i, resource);
                }
                bindingStages.set(i, bindingStages.get(i) | stage.bit);
                return i;
            }
        }
        bindings.add(resource);
        bindingStages.add(stage.bit);
        return bindings.size() - 1;
    }

    private static long createModule(Device device, String name, int[] words) {
        ByteBuffer code = memAlloc(words.length * Integer.BYTES);
        try (MemoryStack stack = stackPush()) {
            code.asIntBuffer().put(words);
            LongBuffer made = stack.mallocLong(1);
            var info = VkShaderModuleCreateInfo.calloc(stack).sType$Default().pCode(code);
            device.tools().prepare(info, name, stack);
            device.check(vkCreateShaderModule(device.vk(), info, null, made), "loading a shader");
            long handle = made.get(0);
            device.name(VK_OBJECT_TYPE_SHADER_MODULE, handle, name);
            device.lifetimes().own(() -> vkDestroyShaderModule(device.vk(), handle, null));
            return handle;
        } finally {
            memFree(code);
        }
    }

    private long createSetLayout(Device device) {
        try (MemoryStack stack = stackPush()) {
            var all = VkDescriptorSetLayoutBinding.calloc(bindings.size(), stack);
            for (int i = 0; i < bindings.size(); i++) {
                all.get(i)
                        .binding(i)
                        .descriptorType(DescriptorSets.typeOf(bindings.get(i).kind()))
                        .descriptorCount(1)
                        .stageFlags(bindingStages.get(i));
            }
            LongBuffer made = stack.mallocLong(1);
            var info = VkDescriptorSetLayoutCreateInfo.calloc(stack)
                    .sType$Default()
                    .pBindings(all);
            device.check(vkCreateDescriptorSetLayout(device.vk(), info, null, made), "linking shaders");
            long handle = made.get(0);
            device.lifetimes().own(() -> vkDestroyDescriptorSetLayout(device.vk(), handle, null));
            return handle;
        }
    }

    private long createLayout(Device device) {
        try (MemoryStack stack = stackPush()) {
            var info = VkPipelineLayoutCreateInfo.calloc(stack).sType$Default().pSetLayouts(stack.longs(setLayout));
            if (pushBytes > 0) {
                info.pPushConstantRanges(VkPushConstantRange.calloc(1, stack)
                        .stageFlags(pushStages)
                        .size(pushBytes));
            }
            LongBuffer made = stack.mallocLong(1);
            device.check(vkCreatePipelineLayout(device.vk(), info, null, made), "linking shaders");
            long handle = made.get(0);
            device.lifetimes().own(() -> vkDestroyPipelineLayout(device.vk(), handle, null));
            return handle;
        }
    }

    public List<ShaderCode> stages() {
        return stages;
    }

    /** Returns the resources in use, in the order of their bindings. */
    public List<Resource> bindings() {
        return bindings;
    }

    public Collection<Value> pushConstants() {
        return pushConstants.values();
    }

    public int pushStages() {
        return pushStages;
    }

    public int pushBytes() {
        return pushBytes;
    }

    /** Returns the name of every resource and constant that a stage declares. */
    public Set<String> names() {
        return names;
    }

    public long layout() {
        return layout;
    }

    long setLayout() {
        return setLayout;
    }

    long module(int stage) {
        return modules[stage];
    }

    @Override
    public String toString() {
        return stages.stream().map(ShaderCode::name).collect(Collectors.joining(" + "));
    }
}
