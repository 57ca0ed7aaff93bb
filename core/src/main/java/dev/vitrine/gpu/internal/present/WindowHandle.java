package dev.vitrine.gpu.internal.present;

/**
 * A window that Vulkan can present to.
 *
 * @param owner the {@code xcb_connection_t*} or {@code HINSTANCE}; 0 for Metal
 * @param window the X11 window, the {@code HWND} or the {@code CAMetalLayer*}
 */
public record WindowHandle(Platform platform, long owner, long window) {
    /** A window system. On X11 it is XCB, the one interface that all drivers have. */
    public enum Platform {
        XCB,
        WIN32,
        METAL
    }
}
