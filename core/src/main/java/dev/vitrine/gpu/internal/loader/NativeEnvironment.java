package dev.vitrine.gpu.internal.loader;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;

import org.jspecify.annotations.Nullable;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;
import org.lwjgl.system.windows.Kernel32;

/** The process's environment as native code, and so the Vulkan loader, sees it. */
public final class NativeEnvironment {
    private NativeEnvironment() {}

    /** Sets a variable, or with {@code null} removes it. */
    public static void set(String variable, @Nullable String value) {
        try (MemoryStack stack = stackPush()) {
            if (Platform.get() == Platform.WINDOWS) {
                JNI.callPPI(
                        memAddress(stack.UTF16(variable)),
                        value == null ? NULL : memAddress(stack.UTF16(value)),
                        APIUtil.apiGetFunctionAddress(Kernel32.getLibrary(), "SetEnvironmentVariableW"));
            } else if (value == null) {
                JNI.invokePI(memAddress(stack.UTF8(variable)), posix("unsetenv"));
            } else {
                JNI.invokePPI(memAddress(stack.UTF8(variable)), memAddress(stack.UTF8(value)), 1, posix("setenv"));
            }
        }
    }

    private static long posix(String function) {
        if (Platform.get() == Platform.MACOSX) {
            return org.lwjgl.system.macosx.DynamicLinkLoader.dlsym(
                    org.lwjgl.system.macosx.DynamicLinkLoader.RTLD_DEFAULT, function);
        }
        long process = DynamicLinkLoader.dlopen((CharSequence) null, DynamicLinkLoader.RTLD_LAZY);
        return DynamicLinkLoader.dlsym(process, function);
    }
}
