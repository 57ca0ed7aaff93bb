package dev.vitrine.gpu.internal.debug;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.vulkan.VK10.VK_MAKE_API_VERSION;

import java.io.File;
import java.nio.file.Path;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;
import org.lwjgl.system.windows.Kernel32;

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
        set(variable, before == null ? folder.toString() : folder + File.pathSeparator + before);
    }

    private static void set(String variable, String value) {
        try (MemoryStack stack = stackPush()) {
            if (Platform.get() == Platform.WINDOWS) {
                JNI.callPPI(
                        memAddress(stack.UTF16(variable)),
                        memAddress(stack.UTF16(value)),
                        APIUtil.apiGetFunctionAddress(Kernel32.getLibrary(), "SetEnvironmentVariableW"));
            } else {
                JNI.invokePPI(memAddress(stack.UTF8(variable)), memAddress(stack.UTF8(value)), 1, setenv());
            }
        }
    }

    private static long setenv() {
        if (Platform.get() == Platform.MACOSX) {
            return org.lwjgl.system.macosx.DynamicLinkLoader.dlsym(
                    org.lwjgl.system.macosx.DynamicLinkLoader.RTLD_DEFAULT, "setenv");
        }
        long process = DynamicLinkLoader.dlopen((CharSequence) null, DynamicLinkLoader.RTLD_LAZY);
        return DynamicLinkLoader.dlsym(process, "setenv");
    }
}
