package dev.vitrine.view.host;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.vitrine.gpu.internal.present.WindowHandle;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.LongPredicate;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.windows.MSG;
import org.lwjgl.system.windows.User32;
import org.lwjgl.system.windows.WNDCLASSEX;
import org.lwjgl.system.windows.WindowsLibrary;

/**
 * A window on Windows; untested. A child of our own is an outer window that clips and an inner one that is presented to.
 * Both are disabled, which gives their mouse input to the parent.
 */
final class Win32Window extends NativeWindow {
    private static final String CLASS = "VitrineSurface";
    private static final int STYLE =
            User32.WS_CHILD | User32.WS_DISABLED | User32.WS_CLIPSIBLINGS | User32.WS_CLIPCHILDREN;
    private static final int PLACING = User32.SWP_NOZORDER | User32.SWP_NOACTIVATE | User32.SWP_SHOWWINDOW;

    /** Null if the inner one is borrowed. */
    private final long outer;

    private final long inner;
    private final Executor maker;

    private Win32Window(long outer, long inner, Executor maker) {
        this.outer = outer;
        this.inner = inner;
        this.maker = maker;
    }

    static Win32Window borrowed(long window) {
        return new Win32Window(NULL, window, Runnable::run);
    }

    static Win32Window child(long parent, Executor thisThread) throws Unavailable {
        try (MemoryStack stack = stackPush()) {
            // With no brush nothing erases the picture. A second registration fails, and does no harm.
            WNDCLASSEX type = WNDCLASSEX
                    .calloc(stack)
                    .cbSize(WNDCLASSEX.SIZEOF)
                    .hInstance(WindowsLibrary.HINSTANCE)
                    .lpszClassName(stack.UTF16(CLASS));
            MemoryUtil.memPutAddress(type.address() + WNDCLASSEX.LPFNWNDPROC, User32.Functions.DefWindowProc);
            User32.RegisterClassEx(null, type);
        }
        long outer = create(parent);
        try {
            return new Win32Window(outer, create(outer), thisThread);
        } catch (Unavailable e) {
            User32.DestroyWindow(null, outer);
            throw e;
        }
    }

    private static long create(long parent) throws Unavailable {
        long window = User32.CreateWindowEx(
                null, 0, CLASS, "", STYLE, 0, 0, 1, 1, parent, NULL, WindowsLibrary.HINSTANCE, NULL);
        if (window == NULL) {
            throw new Unavailable(Messages.get("fallback.childWindow"));
        }
        return window;
    }

    @Override
    WindowHandle handle() {
        return new WindowHandle(WindowHandle.Platform.WIN32, WindowsLibrary.HINSTANCE, inner);
    }

    @Override
    void place(Placement placement) {
        if (outer != NULL) {
            Area whole = placement.whole();
            Area visible = placement.visible();
            int x = whole.x() - visible.x();
            int y = whole.y() - visible.y();
            User32.SetWindowPos(null, inner, NULL, x, y, whole.width(), whole.height(), PLACING);
            User32.SetWindowPos(
                    null, outer, NULL, visible.x(), visible.y(), visible.width(), visible.height(), PLACING);
        }
    }

    /**
     * A driver may send messages to the window while it presents or destroys a swapchain, and blocks until this thread
     * has answered. Input and posted messages stay in the queue. AWT's windows have a thread of their own.
     */
    @Override
    void await(LongPredicate condition, long millis) {
        if (outer == NULL) {
            super.await(condition, millis);
            return;
        }
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        try (MemoryStack stack = stackPush()) {
            MSG message = MSG.calloc(stack);
            while (!condition.test(1)
                    && deadline - System.nanoTime() > 0
                    && !Thread.currentThread().isInterrupted()) {
                User32.PeekMessage(message, NULL, 0, 0, User32.PM_NOREMOVE | User32.PM_QS_SENDMESSAGE);
            }
        }
    }

    @Override
    void hide() {
        if (outer != NULL) {
            User32.ShowWindow(outer, User32.SW_HIDE);
        }
    }

    /** Only the thread that made a window can destroy it. */
    @Override
    void destroy() {
        if (outer != NULL) {
            maker.execute(() -> User32.DestroyWindow(null, outer));
        }
    }
}
