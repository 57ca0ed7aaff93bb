package dev.vitrine.gpu.internal;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.EXTMemoryBudget.VK_EXT_MEMORY_BUDGET_EXTENSION_NAME;
import static org.lwjgl.vulkan.KHRPortabilitySubset.VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME;
import static org.lwjgl.vulkan.KHRShaderNonSemanticInfo.VK_KHR_SHADER_NON_SEMANTIC_INFO_EXTENSION_NAME;
import static org.lwjgl.vulkan.KHRSwapchain.VK_KHR_SWAPCHAIN_EXTENSION_NAME;
import static org.lwjgl.vulkan.VK10.vkCreateDevice;
import static org.lwjgl.vulkan.VK10.vkEnumerateDeviceExtensionProperties;
import static org.lwjgl.vulkan.VK11.vkGetPhysicalDeviceFeatures2;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.GpuException.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Platform;
import org.lwjgl.vulkan.KHRMaintenance4;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkExtensionProperties;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures2;
import org.lwjgl.vulkan.VkPhysicalDeviceMaintenance4FeaturesKHR;
import org.lwjgl.vulkan.VkPhysicalDeviceMultiviewFeatures;
import org.lwjgl.vulkan.VkPhysicalDevicePortabilitySubsetFeaturesKHR;

/** A physical device, and the logical one that is running on it. A lost one is replaced for whoever comes next. */
public final class Adapter {
    public static final Accessor<Gpu, Adapter> ACCESSOR = new Accessor<>();

    private final Instance instance;
    private final VkPhysicalDevice handle;
    private final DeviceTraits traits;
    private volatile DriverQuirks quirks;

    /** Written under the monitor. The exit hook reads it without, as a thread that the gate has stopped may hold that. */
    private volatile @Nullable Device device;

    Adapter(Instance instance, VkPhysicalDevice handle) {
        this.instance = instance;
        this.handle = handle;
        traits = TraitsReader.read(handle, instance.apiVersion(), instance.featureCap());
        quirks = DriverQuirks.of(Platform.get(), traits.kind());
        ExitGate.atExit(this::waitIdle);
    }

    private void waitIdle() {
        Device last = device;
        if (last != null && !last.isLost()) {
            last.waitIdle();
        }
    }

    public VkPhysicalDevice handle() {
        return handle;
    }

    /** Returns the version in use: the device's, unless the loader's or the cap is a lower minor one. */
    public int apiVersion() {
        return traits.apiVersion() >>> 12 > instance.apiVersion() >>> 12 ? instance.apiVersion() : traits.apiVersion();
    }

    public DeviceTraits traits() {
        return traits;
    }

    public DriverQuirks quirks() {
        return quirks;
    }

    /** Takes it for another driver, so that tests can run the paths of one that is not there. */
    void setQuirks(DriverQuirks others) {
        quirks = others;
    }

    /** Returns the running device, which the caller gives back with {@link Device#leave}. */
    public synchronized Device join() {
        Device running = device;
        if (running == null || !running.tryJoin()) {
            List<String> lacks = DeviceChoice.shortcomings(traits);
            if (!lacks.isEmpty()) {
                throw new GpuException(
                        Reason.UNAVAILABLE,
                        traits.name() + " lacks " + String.join(", ", lacks) + "; choose another device.");
            }
            QueueLayout queues = DeviceChoice.queues(traits.families());
            running = new Device(instance, create(queues), traits, quirks, queues);
            device = running;
        }
        return running;
    }

    private VkDevice create(QueueLayout queues) {
        try (MemoryStack stack = stackPush()) {
            int[] families = queues.families();
            var queueInfos = VkDeviceQueueCreateInfo.calloc(families.length, stack);
            for (int i = 0; i < families.length; i++) {
                int family = families[i];
                boolean two = Stream.of(QueueType.values())
                        .map(queues::of)
                        .anyMatch(new QueueLayout.Place(family, 1)::equals);
                queueInfos
                        .get(i)
                        .sType$Default()
                        .queueFamilyIndex(family)
                        .pQueuePriorities(two ? stack.floats(1, 1) : stack.floats(1));
            }
            // Users' shaders may want any core feature. Bounds checks stay on too, so that a bad index in one reads
            // zeros where it would otherwise take a software driver, and with it the application, down.
            var multiview = VkPhysicalDeviceMultiviewFeatures.calloc(stack).sType$Default();
            var features =
                    VkPhysicalDeviceFeatures2.calloc(stack).sType$Default().pNext(multiview);
            List<String> extensions = new ArrayList<>(instance.tools().deviceExtensions(handle));
            List<String> offered = extensions();
            if (offered.contains(VK_KHR_SWAPCHAIN_EXTENSION_NAME) && handle.getCapabilities().VK_KHR_surface) {
                extensions.add(VK_KHR_SWAPCHAIN_EXTENSION_NAME);
            }
            // The first lets a shader hold a printf, whether or not a layer listens.
            Stream.of(VK_KHR_SHADER_NON_SEMANTIC_INFO_EXTENSION_NAME, VK_EXT_MEMORY_BUDGET_EXTENSION_NAME)
                    .filter(offered::contains)
                    .forEach(extensions::add);
            if (offered.contains(VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME)) {
                extensions.add(VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME);
                features.pNext(VkPhysicalDevicePortabilitySubsetFeaturesKHR.calloc(stack)
                        .sType$Default());
            }
            // With it, a fragment shader may leave outputs of its vertex shader unread, and validation says nothing.
            if (instance.featureCap().optionalFeatures()
                    && offered.contains(KHRMaintenance4.VK_KHR_MAINTENANCE_4_EXTENSION_NAME)) {
                extensions.add(KHRMaintenance4.VK_KHR_MAINTENANCE_4_EXTENSION_NAME);
                features.pNext(
                        VkPhysicalDeviceMaintenance4FeaturesKHR.calloc(stack).sType$Default());
            }
            vkGetPhysicalDeviceFeatures2(handle, features);
            instance.featureCap().trim(features.features());
            instance.tools().adjust(handle, features.features());
            var info = VkDeviceCreateInfo.calloc(stack)
                    .sType$Default()
                    .pNext(features.address())
                    .pQueueCreateInfos(queueInfos)
                    .ppEnabledExtensionNames(Instance.names(stack, extensions));
            PointerBuffer made = stack.mallocPointer(1);
            Results.check(vkCreateDevice(handle, info, null, made), "starting " + traits.name());
            return new VkDevice(made.get(0), handle, info, Math.min(instance.apiVersion(), traits.apiVersion()));
        }
    }

    private List<String> extensions() {
        int[] count = {0};
        vkEnumerateDeviceExtensionProperties(handle, (String) null, count, null);
        var found = VkExtensionProperties.create(count[0]);
        vkEnumerateDeviceExtensionProperties(handle, (String) null, count, found);
        return found.stream().map(VkExtensionProperties::extensionNameString).toList();
    }
}
