package dev.vitrine.gpu.internal.loader;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.vulkan.LUNARGDirectDriverLoading.VK_DIRECT_DRIVER_LOADING_MODE_EXCLUSIVE_LUNARG;
import static org.lwjgl.vulkan.LUNARGDirectDriverLoading.VK_LUNARG_DIRECT_DRIVER_LOADING_EXTENSION_NAME;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.GpuException.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDirectDriverLoadingInfoLUNARG;
import org.lwjgl.vulkan.VkDirectDriverLoadingListLUNARG;
import org.lwjgl.vulkan.VkExtensionProperties;
import org.lwjgl.vulkan.VkInstanceCreateInfo;

/**
 * The driver that an application ships, while an instance is made on it. A loader is given it through
 * {@code VK_LUNARG_direct_driver_loading}; an older one through the environment, which it ignores in an elevated process.
 */
public final class FallbackDriver implements AutoCloseable {
    public static final String PROPERTY = "vitrine.fallbackDriver";
    private static final String VARIABLE = "VK_ICD_FILENAMES";

    private final long getInstanceProcAddr;
    private final boolean direct;

    /** Loads the driver, and offers it to a loader with these extensions until it is closed. */
    public FallbackDriver(Path manifest, List<String> loaderExtensions) {
        String library = library(manifest);
        try {
            getInstanceProcAddr = APIUtil.apiCreateLibrary(library).getFunctionAddress("vk_icdGetInstanceProcAddr");
        } catch (UnsatisfiedLinkError e) {
            throw unusable("Its library " + library + " is missing, is for another platform, or lacks a dependency.");
        }
        if (getInstanceProcAddr == NULL) {
            throw unusable("Its library " + library + " is no Vulkan driver.");
        }
        direct = loaderExtensions.contains(VK_LUNARG_DIRECT_DRIVER_LOADING_EXTENSION_NAME);
        if (!direct) {
            NativeEnvironment.set(VARIABLE, manifest.toString());
        }
    }

    /** Returns the manifest of the driver to fall back on: none if the user has chosen drivers. */
    public static Optional<Path> allowed() {
        return manifest().filter(any -> VulkanLoader.usersChoice().isEmpty());
    }

    static Optional<Path> manifest() {
        String named = System.getProperty(PROPERTY, "");
        return named.isBlank() ? Optional.empty() : Optional.of(Path.of(named).toAbsolutePath());
    }

    /** As for the loader, a bare name is for the system to find, and a relative path starts at the manifest. */
    private static String library(Path manifest) {
        try {
            if (JsonParser.parseString(Files.readString(manifest)) instanceof JsonObject root
                    && root.get("ICD") instanceof JsonObject driver
                    && driver.get("library_path") instanceof JsonPrimitive path) {
                String name = path.getAsString();
                return name.contains("/") || name.contains("\\")
                        ? manifest.resolveSibling(name).normalize().toString()
                        : name;
            }
        } catch (IOException | JsonParseException e) {
            if (!Files.exists(manifest)) {
                throw unusable("That file does not exist.");
            }
        }
        throw unusable("That file is no driver's manifest: name the .json file that has its ICD.library_path.");
    }

    private static GpuException unusable(String message) {
        return new GpuException(Reason.UNAVAILABLE, message);
    }

    /** Returns the driver's instance version. SwiftShader refuses an instance that asks for a later one. */
    public int version() {
        try (MemoryStack stack = stackPush()) {
            long enumerate =
                    JNI.callPPP(NULL, memAddress(stack.ASCII("vkEnumerateInstanceVersion")), getInstanceProcAddr);
            if (enumerate == NULL) {
                throw unusable("It is older than Vulkan 1.1.");
            }
            var version = stack.callocInt(1);
            JNI.callPI(memAddress(version), enumerate);
            return version.get(0);
        }
    }

    /** Returns the driver's instance extensions, which the loader does not list for a driver that it is handed. */
    public List<String> extensions() {
        try (MemoryStack stack = stackPush()) {
            long enumerate = JNI.callPPP(
                    NULL, memAddress(stack.ASCII("vkEnumerateInstanceExtensionProperties")), getInstanceProcAddr);
            var count = stack.callocInt(1);
            JNI.callPPPI(NULL, memAddress(count), NULL, enumerate);
            var found = VkExtensionProperties.create(count.get(0));
            JNI.callPPPI(NULL, memAddress(count), found.address(), enumerate);
            return found.stream()
                    .map(VkExtensionProperties::extensionNameString)
                    .toList();
        }
    }

    /** Makes this the only driver of an instance, and adds the extension that this needs to its list. */
    public void prepare(VkInstanceCreateInfo info, List<String> extensions, MemoryStack stack) {
        if (direct) {
            extensions.add(VK_LUNARG_DIRECT_DRIVER_LOADING_EXTENSION_NAME);
            var drivers = VkDirectDriverLoadingInfoLUNARG.calloc(1, stack);
            drivers.get(0).sType$Default().pfnGetInstanceProcAddr(getInstanceProcAddr);
            info.pNext(VkDirectDriverLoadingListLUNARG.calloc(stack)
                    .sType$Default()
                    .mode(VK_DIRECT_DRIVER_LOADING_MODE_EXCLUSIVE_LUNARG)
                    .pDrivers(drivers));
        }
    }

    /** Leaves the environment as it was, for the host and the processes that it starts. */
    @Override
    public void close() {
        if (!direct) {
            NativeEnvironment.set(VARIABLE, null);
        }
    }
}
