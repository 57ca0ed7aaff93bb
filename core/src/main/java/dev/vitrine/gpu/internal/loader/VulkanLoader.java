package dev.vitrine.gpu.internal.loader;

import static org.lwjgl.vulkan.VK11.VK_API_VERSION_1_1;

import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.GpuException.Reason;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.vulkan.VK;

/** The Vulkan loader: the system's, or where there is none, the one beside the fallback driver. */
public final class VulkanLoader {
    private VulkanLoader() {}

    /**
     * Loads it, and returns its version. Call this before any other use of Vulkan: LWJGL looks for a loader only once.
     *
     * @throws GpuException if there is none that will do
     */
    public static int load() {
        LwjglNatives.load();
        Optional<Path> shipped = FallbackDriver.manifest().map(manifest -> manifest.resolveSibling(fileName()));
        // LWJGL asks the system for the loader by name, and gets a library of that name that is already loaded.
        if (shipped.isPresent() && Files.exists(shipped.get()) && !opens(fileName())) {
            opens(shipped.get().toString());
        }
        int version;
        try {
            MoltenVk.prepare();
            version = VK.getInstanceVersionSupported();
        } catch (LinkageError | IllegalStateException e) {
            String beside = shipped.map(file -> ", and the fallback driver's, " + file
                            + (Files.exists(file) ? ", cannot be loaded" : ", does not exist"))
                    .orElse("");
            var missing =
                    new GpuException(Reason.UNAVAILABLE, "The Vulkan loader is missing" + beside + ". " + advice());
            missing.initCause(e);
            throw missing;
        }
        if (version < VK_API_VERSION_1_1) {
            throw new GpuException(Reason.UNAVAILABLE, "The Vulkan loader is older than 1.1. " + advice());
        }
        return version;
    }

    /** Returns the failure of a loader that has no driver. */
    public static GpuException noDriver() {
        return new GpuException(
                Reason.UNAVAILABLE,
                "No Vulkan driver was found. "
                        + usersChoice()
                                .map(variable -> "Check the drivers that the environment variable " + variable
                                        + " names, or unset it.")
                                .orElseGet(VulkanLoader::advice));
    }

    /** Returns the environment variable through which the user has chosen drivers, if any. */
    static Optional<String> usersChoice() {
        return Stream.of(
                        "VK_DRIVER_FILES",
                        "VK_ICD_FILENAMES",
                        "VK_ADD_DRIVER_FILES",
                        "VK_LOADER_DRIVERS_SELECT",
                        "VK_LOADER_DRIVERS_DISABLE")
                .filter(variable -> System.getenv(variable) != null)
                .findFirst();
    }

    private static boolean opens(String library) {
        try {
            APIUtil.apiCreateLibrary(library);
            return true;
        } catch (UnsatisfiedLinkError e) {
            return false;
        }
    }

    private static String fileName() {
        return switch (Platform.get()) {
            case WINDOWS -> "vulkan-1.dll";
            case MACOSX -> "libvulkan.1.dylib";
            default -> "libvulkan.so.1";
        };
    }

    private static String advice() {
        return switch (Platform.get()) {
            case WINDOWS -> "Install the latest driver from the maker of your GPU.";
            case MACOSX ->
                "Put LWJGL's lwjgl-vulkan natives (MoltenVK) on the class path or the module path;"
                        + " for jlink, add --add-modules org.lwjgl.vulkan.natives.";
            default ->
                "Install the loader and a driver; on Debian and Ubuntu: apt install libvulkan1 mesa-vulkan-drivers";
        };
    }
}
