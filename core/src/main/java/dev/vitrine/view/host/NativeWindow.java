package dev.vitrine.view.host;

import dev.vitrine.gpu.internal.present.WindowHandle;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongPredicate;
import org.lwjgl.system.Platform;

/** A window within a viewport that frames can be presented to. It is made and placed on the UI thread. */
public abstract sealed class NativeWindow permits X11Window, Win32Window, MetalLayer {
    /** The viewport and Vulkan. */
    private final AtomicInteger users = new AtomicInteger(2);

    /** The window system that the toolkits use here. */
    public enum Kind {
        X11,
        WINDOWS,
        MACOS;

        public static Kind here() {
            return switch (Platform.get()) {
                case WINDOWS -> WINDOWS;
                case MACOSX -> MACOS;
                default -> X11;
            };
        }
    }

    /** A rectangle in the pixels of the parent window. */
    public record Area(int x, int y, int width, int height) {}

    /**
     * Where a window lies.
     *
     * @param visible the part of the whole that no clip hides; never empty
     * @param background as ARGB, for parts that no frame has reached yet
     * @param scale pixels for each of the toolkit's units
     */
    public record Placement(Area whole, Area visible, int background, double scale) {}

    /** There is no window to be had. The message completes "because". */
    public static final class Unavailable extends Exception {
        private static final long serialVersionUID = 1;

        public Unavailable(String reason) {
            super(reason);
        }
    }

    NativeWindow() {}

    /** Makes a child of an X11 window, which leaves all input to its parent. {@code onExposed} asks for a frame. */
    public static NativeWindow x11Child(long parent, Runnable onExposed) throws Unavailable {
        return X11Window.open((int) parent, onExposed);
    }

    /** Makes a child of an {@code HWND} of this thread, which leaves all input to its parent. */
    public static NativeWindow win32Child(long parent, Executor thisThread) throws Unavailable {
        return Win32Window.child(parent, thisThread);
    }

    /** Borrows an {@code HWND} that the toolkit places and destroys. */
    public static NativeWindow win32(long window) {
        return Win32Window.borrowed(window);
    }

    /** Puts a {@code CAMetalLayer} into a component's {@code JAWT_SurfaceLayers}, which places it. {@code onPlaced} asks for a frame. */
    public static NativeWindow metalLayer(long surfaceLayers, Runnable onPlaced) throws Unavailable {
        return new MetalLayer(new ObjectiveC(), surfaceLayers, onPlaced);
    }

    abstract WindowHandle handle();

    /** Moves, sizes, clips and shows it. */
    abstract void place(Placement placement);

    /** Waits on the UI thread, for a bounded time. The condition is given the milliseconds that it may block for. */
    void await(LongPredicate condition, long millis) {
        boolean unused = condition.test(millis);
    }

    /** Takes it off the screen for good. */
    abstract void hide();

    /** Frees it, on any thread. */
    abstract void destroy();

    /** The viewport and Vulkan each call this once, and the later call destroys it. */
    final void letGo() {
        if (users.decrementAndGet() == 0) {
            destroy();
        }
    }
}
