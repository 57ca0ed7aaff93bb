package dev.vitrine.gpu.internal.pipeline;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAlloc;
import static org.lwjgl.system.MemoryUtil.memFree;
import static org.lwjgl.vulkan.VK10.VK_OBJECT_TYPE_PIPELINE_CACHE;
import static org.lwjgl.vulkan.VK10.VK_SUCCESS;
import static org.lwjgl.vulkan.VK10.vkCreatePipelineCache;
import static org.lwjgl.vulkan.VK10.vkDestroyPipelineCache;
import static org.lwjgl.vulkan.VK10.vkGetPipelineCacheData;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.gpu.internal.CacheFolder;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.DeviceTraits;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.concurrent.locks.ReentrantLock;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkPipelineCacheCreateInfo;

/** The driver's pipeline cache, and its file. Vulkan synchronises a cache itself, so any thread may use it at any time. */
public final class PipelineCache {
    private final Device device;
    private final String fileName;
    private final long handle;
    private final ReentrantLock saving = new ReentrantLock();
    private volatile boolean changed;

    @GuardedBy("saving")
    private long savedBytes;

    public PipelineCache(Device device) {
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
            handle = result.get(0);
        } finally {
            memFree(data);
        }
        device.name(VK_OBJECT_TYPE_PIPELINE_CACHE, handle, fileName);
        device.lifetimes().own(() -> vkDestroyPipelineCache(device.vk(), handle, null));
    }

    long handle() {
        return handle;
    }

    /** Notes that a pipeline has been built with it. */
    void markChanged() {
        changed = true;
    }

    /** Writes it to disk if it has changed. If another thread is doing so, this leaves the work to that one. */
    public void save() {
        while (changed) {
            if (!saving.tryLock()) {
                return;
            }
            try {
                changed = false;
                write();
            } finally {
                saving.unlock();
            }
        }
    }

    /** A cache that outgrows its measured size meanwhile is not written, but is marked as changed again. */
    @GuardedBy("saving")
    private void write() {
        PointerBuffer size = PointerBuffer.allocateDirect(1);
        if (vkGetPipelineCacheData(device.vk(), handle, size, null) == VK_SUCCESS && size.get(0) != savedBytes) {
            ByteBuffer data = BufferUtils.createByteBuffer(Math.toIntExact(size.get(0)));
            if (vkGetPipelineCacheData(device.vk(), handle, size, data) == VK_SUCCESS) {
                byte[] bytes = new byte[(int) size.get(0)];
                data.get(bytes);
                savedBytes = bytes.length;
                CacheFolder.write(fileName, bytes);
            }
        }
    }
}
