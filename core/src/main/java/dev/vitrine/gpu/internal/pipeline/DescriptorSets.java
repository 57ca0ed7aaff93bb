package dev.vitrine.gpu.internal.pipeline;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_DESCRIPTOR_POOL;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_DESCRIPTOR_SET;
import static org.lwjgl.vulkan.VK10.vkAllocateDescriptorSets;
import static org.lwjgl.vulkan.VK10.vkCreateDescriptorPool;
import static org.lwjgl.vulkan.VK10.vkDestroyDescriptorPool;
import static org.lwjgl.vulkan.VK10.vkUpdateDescriptorSets;

import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.Lifetimes;
import dev.vitrine.gpu.internal.shader.ShaderInterface.Kind;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDescriptorBufferInfo;
import org.lwjgl.vulkan.VkDescriptorImageInfo;
import org.lwjgl.vulkan.VkDescriptorPoolCreateInfo;
import org.lwjgl.vulkan.VkDescriptorPoolSize;
import org.lwjgl.vulkan.VkDescriptorSetAllocateInfo;
import org.lwjgl.vulkan.VkWriteDescriptorSet;

/** Descriptor sets that are all freed together, from pools that grow as needed. Equal sets are made once. */
public final class DescriptorSets {
    private static final int MOST_SETS_IN_A_POOL = 512;

    private final Device device;
    private final String name;
    private final List<Lifetimes.Owned> pools = new ArrayList<>();
    private final Map<Key, Long> made = new HashMap<>();
    private long pool;
    private int nextCapacity = 4;
    private int setsLeft;
    private int descriptorsLeft;

    /** What one binding holds. */
    public sealed interface Descriptor {}

    /** A range of a buffer. */
    public record OfBuffer(long buffer, long offset, long size) implements Descriptor {}

    /** A view in a layout, with a sampler if it is sampled. */
    public record OfImage(long view, int layout, long sampler) implements Descriptor {}

    private record Key(Program program, List<Descriptor> descriptors) {}

    public DescriptorSets(Device device, String name) {
        this.name = name;
        this.device = device;
    }

    static int typeOf(Kind kind) {
        return switch (kind) {
            case UNIFORM_BUFFER -> VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER;
            case STORAGE_BUFFER -> VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
            case SAMPLED_IMAGE -> VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
            case STORAGE_IMAGE -> VK_DESCRIPTOR_TYPE_STORAGE_IMAGE;
            case INPUT_ATTACHMENT -> VK_DESCRIPTOR_TYPE_INPUT_ATTACHMENT;
        };
    }

    /** Returns a set with one descriptor for each of the program's bindings. */
    public long get(Program program, List<Descriptor> descriptors) {
        return made.computeIfAbsent(new Key(program, descriptors), this::create);
    }

    private long create(Key key) {
        int count = key.descriptors().size();
        if (setsLeft == 0 || descriptorsLeft < count) {
            addPool(count);
        }
        setsLeft--;
        descriptorsLeft -= count;
        try (MemoryStack stack = stackPush()) {
            var wish = VkDescriptorSetAllocateInfo.calloc(stack)
                    .sType$Default()
                    .descriptorPool(pool)
                    .pSetLayouts(stack.longs(key.program().setLayout()));
            LongBuffer set = stack.mallocLong(1);
            device.check(vkAllocateDescriptorSets(device.vk(), wish, set), "binding resources");
            device.name(VK_OBJECT_TYPE_DESCRIPTOR_SET, set.get(0), key.program().toString());
            var writes = VkWriteDescriptorSet.calloc(count, stack);
            for (int i = 0; i < count; i++) {
                VkWriteDescriptorSet write = writes.get(i)
                        .sType$Default()
                        .dstSet(set.get(0))
                        .dstBinding(i)
                        .descriptorCount(1)
                        .descriptorType(typeOf(key.program().bindings().get(i).kind()));
                if (key.descriptors().get(i) instanceof OfBuffer buffer) {
                    write.pBufferInfo(VkDescriptorBufferInfo.calloc(1, stack)
                            .buffer(buffer.buffer())
                            .offset(buffer.offset())
                            .range(buffer.size()));
                } else if (key.descriptors().get(i) instanceof OfImage image) {
                    write.pImageInfo(VkDescriptorImageInfo.calloc(1, stack)
                            .imageView(image.view())
                            .imageLayout(image.layout())
                            .sampler(image.sampler()));
                }
            }
            vkUpdateDescriptorSets(device.vk(), writes, null);
            return set.get(0);
        }
    }

    private void addPool(int descriptorsOfASet) {
        setsLeft = nextCapacity;
        descriptorsLeft = setsLeft * descriptorsOfASet;
        nextCapacity = Math.min(nextCapacity * 4, MOST_SETS_IN_A_POOL);
        try (MemoryStack stack = stackPush()) {
            var sizes = VkDescriptorPoolSize.calloc(Kind.values().length, stack);
            for (Kind kind : Kind.values()) {
                sizes.get().set(typeOf(kind), descriptorsLeft);
            }
            var info = VkDescriptorPoolCreateInfo.calloc(stack)
                    .sType$Default()
                    .maxSets(setsLeft)
                    .pPoolSizes(sizes.flip());
            LongBuffer result = stack.mallocLong(1);
            device.check(vkCreateDescriptorPool(device.vk(), info, null, result), "binding resources");
            long handle = result.get(0);
            pools.add(device.lifetimes().own(() -> vkDestroyDescriptorPool(device.vk(), handle, null)));
            device.name(VK_OBJECT_TYPE_DESCRIPTOR_POOL, handle, name);
            pool = handle;
        }
    }

    public int size() {
        return made.size();
    }

    public void close() {
        pools.forEach(Lifetimes.Owned::retire);
    }
}
