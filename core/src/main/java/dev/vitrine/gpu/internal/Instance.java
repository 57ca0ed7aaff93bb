package dev.vitrine.gpu.internal;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.EXTMetalSurface.VK_EXT_METAL_SURFACE_EXTENSION_NAME;
import static org.lwjgl.vulkan.KHRPortabilityEnumeration.VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR;
import static org.lwjgl.vulkan.KHRPortabilityEnumeration.VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME;
import static org.lwjgl.vulkan.KHRSurface.VK_KHR_SURFACE_EXTENSION_NAME;
import static org.lwjgl.vulkan.KHRWin32Surface.VK_KHR_WIN32_SURFACE_EXTENSION_NAME;
import static org.lwjgl.vulkan.KHRXcbSurface.VK_KHR_XCB_SURFACE_EXTENSION_NAME;
import static org.lwjgl.vulkan.VK10.VK_ERROR_INCOMPATIBLE_DRIVER;
import static org.lwjgl.vulkan.VK10.VK_ERROR_INITIALIZATION_FAILED;
import static org.lwjgl.vulkan.VK10.VK_ERROR_LAYER_NOT_PRESENT;
import static org.lwjgl.vulkan.VK10.vkCreateInstance;
import static org.lwjgl.vulkan.VK10.vkEnumerateInstanceExtensionProperties;
import static org.lwjgl.vulkan.VK10.vkEnumeratePhysicalDevices;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.GpuException.Reason;
import dev.vitrine.gpu.internal.debug.DebugLayers;
import dev.vitrine.gpu.internal.debug.RenderDoc;
import dev.vitrine.gpu.internal.loader.FallbackDriver;
import dev.vitrine.gpu.internal.loader.VulkanLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkApplicationInfo;
import org.lwjgl.vulkan.VkExtensionProperties;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevice;

/** The process's one Vulkan instance. It lasts until the process ends. */
public final class Instance {

    @GuardedBy("Instance.class")
    private static @Nullable Instance shared;

    private final VkInstance handle;
    private final FeatureCap featureCap = FeatureCap.fromProperties();
    private final int apiVersion;
    private final DebugLayers tools;
    private final @Nullable RenderDoc renderDoc;
    private final List<Adapter> adapters = new ArrayList<>();

    private Instance(int version, @Nullable FallbackDriver driver) {
        apiVersion = Math.min(version, featureCap.apiVersion());
        tools = new DebugLayers();
        handle = create(driver);
        tools.attach(handle);
        renderDoc = RenderDoc.find(handle);
        int[] count = {0};
        int result = vkEnumeratePhysicalDevices(handle, count, null);
        if (result < 0 || count[0] == 0) {
            throw VulkanLoader.noDriver();
        }
        PointerBuffer devices = PointerBuffer.allocateDirect(count[0]);
        Results.check(vkEnumeratePhysicalDevices(handle, count, devices), "listing devices");
        for (int i = 0; i < count[0]; i++) {
            adapters.add(new Adapter(this, new VkPhysicalDevice(devices.get(i), handle)));
        }
    }

    /** Returns the instance, starting Vulkan if need be. */
    public static synchronized Instance get() {
        if (shared == null) {
            ExitGate.enter();
            try {
                shared = start();
            } finally {
                ExitGate.leave();
            }
        }
        return shared;
    }

    /** Returns whether Vulkan has started, after which the drivers are fixed. */
    public static synchronized boolean isStarted() {
        return shared != null;
    }

    private static Instance start() {
        int loaderVersion = VulkanLoader.load();
        Path fallback = FallbackDriver.allowed().orElse(null);
        if (fallback == null) {
            return new Instance(loaderVersion, null);
        }
        String lack;
        try {
            var system = new Instance(loaderVersion, null);
            // Throws, with what each device lacks, if none will do.
            DeviceChoice.best(system.adapters.stream().map(Adapter::traits).toList());
            return system;
        } catch (GpuException e) {
            lack = e.getMessage();
        }
        try (var driver = new FallbackDriver(fallback, loaderExtensions())) {
            return new Instance(Math.min(loaderVersion, driver.version()), driver);
        } catch (GpuException e) {
            String why = Objects.equals(e.getMessage(), lack) ? "The loader did not take it." : e.getMessage();
            throw new GpuException(
                    Reason.UNAVAILABLE, "The fallback driver " + fallback + " cannot be used. " + why + " " + lack);
        }
    }

    public List<Adapter> adapters() {
        return adapters;
    }

    public DebugLayers tools() {
        return tools;
    }

    @Nullable
    RenderDoc renderDoc() {
        return renderDoc;
    }

    VkInstance handle() {
        return handle;
    }

    FeatureCap featureCap() {
        return featureCap;
    }

    int apiVersion() {
        return apiVersion;
    }

    private VkInstance create(@Nullable FallbackDriver driver) {
        try (MemoryStack stack = stackPush()) {
            var info = VkInstanceCreateInfo.calloc(stack)
                    .sType$Default()
                    .pApplicationInfo(VkApplicationInfo.calloc(stack)
                            .sType$Default()
                            .pEngineName(stack.UTF8("Vitrine"))
                            .apiVersion(apiVersion));
            List<String> extensions = new ArrayList<>(tools.instanceExtensions());
            List<String> offered = driver == null ? loaderExtensions() : driver.extensions();
            Stream.of(
                            VK_KHR_SURFACE_EXTENSION_NAME,
                            VK_KHR_XCB_SURFACE_EXTENSION_NAME,
                            VK_KHR_WIN32_SURFACE_EXTENSION_NAME,
                            VK_EXT_METAL_SURFACE_EXTENSION_NAME)
                    .filter(offered::contains)
                    .forEach(extensions::add);
            if (offered.contains(VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME)) {
                extensions.add(VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME);
                info.flags(VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR);
            }
            tools.prepare(info, stack);
            if (driver != null) {
                driver.prepare(info, extensions, stack);
            }
            info.ppEnabledLayerNames(names(stack, tools.layers())).ppEnabledExtensionNames(names(stack, extensions));
            PointerBuffer made = stack.mallocPointer(1);
            int result = vkCreateInstance(info, null, made);
            if (result == VK_ERROR_INCOMPATIBLE_DRIVER || result == VK_ERROR_INITIALIZATION_FAILED) {
                throw VulkanLoader.noDriver();
            }
            if (result == VK_ERROR_LAYER_NOT_PRESENT) {
                throw new GpuException(
                        Reason.UNAVAILABLE,
                        "A library of the layers " + tools.layers()
                                + " cannot be loaded; check the library_path in its manifest, and run with VK_LOADER_DEBUG=error for the reason.");
            }
            Results.check(result, "starting");
            return new VkInstance(made.get(0), info);
        }
    }

    static PointerBuffer names(MemoryStack stack, List<String> names) {
        PointerBuffer pointers = stack.mallocPointer(names.size());
        names.forEach(name -> pointers.put(stack.UTF8(name)));
        return pointers.flip();
    }

    // Enumerations are allocated off the stack, which some drivers' lists would overflow.
    private static List<String> loaderExtensions() {
        int[] count = {0};
        vkEnumerateInstanceExtensionProperties((String) null, count, null);
        var found = VkExtensionProperties.create(count[0]);
        vkEnumerateInstanceExtensionProperties((String) null, count, found);
        return found.stream().map(VkExtensionProperties::extensionNameString).toList();
    }
}
