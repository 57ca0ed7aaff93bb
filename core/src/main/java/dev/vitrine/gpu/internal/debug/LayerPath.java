package dev.vitrine.gpu.internal.debug;

import static org.lwjgl.vulkan.VK10.VK_MAKE_API_VERSION;

import dev.vitrine.gpu.internal.loader.NativeEnvironment;
import java.io.File;
import java.nio.file.Path;

/** Makes the loader look for layers in one more folder. It can be told only through the process's environment. */
final class LayerPath {
    /** The first loader that knows {@code VK_ADD_LAYER_PATH}. */
    private static final int ADDS_PATHS = VK_MAKE_API_VERSION(0, 1, 3, 234);

    private LayerPath() {}

    static void add(Path folder, int loaderVersion) {
        // VK_LAYER_PATH replaces the system's folders, and makes the loader ignore the other variable.
        String variable = System.getenv("VK_LAYER_PATH") != null || loaderVersion < ADDS_PATHS
                ? "VK_LAYER_PATH"
                : "VK_ADD_LAYER_PATH";
        String before = System.getenv(variable);
        NativeEnvironment.set(variable, before == null ? folder.toString() : folder + File.pathSeparator + before);
    }
}
