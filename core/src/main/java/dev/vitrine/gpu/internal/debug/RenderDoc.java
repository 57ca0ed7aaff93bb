package dev.vitrine.gpu.internal.debug;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.MemoryUtil.memUTF8;
import static org.lwjgl.system.Pointer.POINTER_SIZE;

import dev.vitrine.gpu.internal.ExitGate;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;
import org.lwjgl.system.windows.WinBase;
import org.lwjgl.vulkan.VkInstance;

/**
 * RenderDoc's in-application API. The library is only ever found in the process, never loaded into it: RenderDoc has to
 * be there before Vulkan starts, and has put itself there if it is wanted.
 */
public final class RenderDoc {
    private static final int VERSION_1_1_2 = 10102;
    private static final int KEY_PRINT_SCREEN = 0x119;

    // Places in the API's table of functions.
    private static final int SET_CAPTURE_KEYS = 6;
    private static final int GET_NUM_CAPTURES = 13;
    private static final int GET_CAPTURE = 14;
    private static final int START_FRAME_CAPTURE = 19;
    private static final int END_FRAME_CAPTURE = 21;

    private final long table;
    private final long instance;
    /** A capture takes in all that is submitted, so other views' frames wait while there is one. */
    private final ReentrantReadWriteLock frames = new ReentrantReadWriteLock();

    private RenderDoc(long table, VkInstance vulkan) {
        this.table = table;
        // RenderDoc knows an instance by its dispatch table.
        instance = memGetAddress(vulkan.address());
    }

    public static boolean isLoaded() {
        return entryPoint() != NULL;
    }

    /** Returns RenderDoc, if it is attached to the process. */
    public static @Nullable RenderDoc find(VkInstance vulkan) {
        long entry = entryPoint();
        try (MemoryStack stack = stackPush()) {
            PointerBuffer table = stack.callocPointer(1);
            if (entry == NULL || JNI.invokePI(VERSION_1_1_2, table.address(), entry) != 1) {
                return null;
            }
            var found = new RenderDoc(table.get(0), vulkan);
            // F12 is the viewport's key; left to RenderDoc too, it would capture a native window twice.
            JNI.invokePV(memAddress(stack.ints(KEY_PRINT_SCREEN)), 1, found.function(SET_CAPTURE_KEYS));
            return found;
        }
    }

    private static long entryPoint() {
        String name = "RENDERDOC_GetAPI";
        if (Platform.get() == Platform.WINDOWS) {
            long module = WinBase.GetModuleHandle(null, "renderdoc.dll");
            return module == NULL ? NULL : WinBase.GetProcAddress(null, module, name);
        }
        if (Platform.get() == Platform.LINUX) {
            long library = DynamicLinkLoader.dlopen(
                    "librenderdoc.so", DynamicLinkLoader.RTLD_NOW | DynamicLinkLoader.RTLD_NOLOAD);
            return library == NULL ? NULL : DynamicLinkLoader.dlsym(library, name);
        }
        return NULL;
    }

    private long function(int place) {
        return memGetAddress(table + (long) place * POINTER_SIZE);
    }

    /** Must come before a thread submits any frame, and be followed by {@link #endFrame}. */
    public void beginFrame(boolean captured) {
        if (captured) {
            frames.writeLock().lock();
            call(() -> JNI.invokePPV(instance, NULL, function(START_FRAME_CAPTURE)));
        } else {
            frames.readLock().lock();
        }
    }

    /** Takes, for a frame that is captured, the future of its file. */
    public void endFrame(@Nullable CompletableFuture<Path> capture) {
        if (capture == null) {
            frames.readLock().unlock();
            return;
        }
        try {
            int index = JNI.invokeI(function(GET_NUM_CAPTURES));
            call(() -> JNI.invokePPI(instance, NULL, function(END_FRAME_CAPTURE)));
            capture.complete(file(index));
        } catch (IllegalStateException e) {
            capture.completeExceptionally(e);
        } finally {
            frames.writeLock().unlock();
        }
    }

    private static void call(Runnable intoDrivers) {
        ExitGate.enter();
        try {
            intoDrivers.run();
        } finally {
            ExitGate.leave();
        }
    }

    private Path file(int index) {
        try (MemoryStack stack = stackPush()) {
            IntBuffer length = stack.callocInt(1);
            if (JNI.invokePPPI(index, NULL, memAddress(length), NULL, function(GET_CAPTURE)) != 1) {
                throw new IllegalStateException(
                        "RenderDoc saved no capture; see that its Vulkan layer is registered, and look into its log.");
            }
            long path = memAddress(stack.calloc(length.get(0) + 1));
            JNI.invokePPPI(index, path, memAddress(length), NULL, function(GET_CAPTURE));
            return Path.of(memUTF8(path));
        }
    }
}
