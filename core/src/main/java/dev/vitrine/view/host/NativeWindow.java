package dev.vitrine.view.host;

import dev.vitrine.gpu.internal.present.WindowHandle;

/** A window within a viewport that frames can be presented to. */
public final class NativeWindow {
    final WindowHandle handle;
    final Runnable onReleased;

    private NativeWindow(WindowHandle.Platform platform, long owner, long window, Runnable onReleased) {
        handle = new WindowHandle(platform, owner, window);
        this.onReleased = onReleased;
    }

    /** Takes an X11 window. {@code onReleased} runs once, on any thread, when Vulkan has done with the connection. */
    public static NativeWindow xcb(long connection, long window, Runnable onReleased) {
        return new NativeWindow(WindowHandle.Platform.XCB, connection, window, onReleased);
    }

    public static NativeWindow win32(long instance, long window, Runnable onReleased) {
        return new NativeWindow(WindowHandle.Platform.WIN32, instance, window, onReleased);
    }

    /** Takes a {@code CAMetalLayer}. */
    public static NativeWindow metal(long layer, Runnable onReleased) {
        return new NativeWindow(WindowHandle.Platform.METAL, 0, layer, onReleased);
    }
}
