package dev.vitrine.view.host;

import dev.vitrine.gpu.internal.present.WindowHandle;
import dev.vitrine.view.host.NativeWindow.Area;
import dev.vitrine.view.host.NativeWindow.Unavailable;
import java.util.concurrent.Semaphore;

/**
 * A child of a toolkit's X11 window: an outer window that clips, and an inner one that is presented to. Neither asks for
 * input, so the server gives it to the parent. The parent may go first: errors on this connection harm nothing.
 */
final class X11Window extends NativeWindow {
    private final Xcb xcb;
    private final int outer;
    private final int inner;
    private final Semaphore destroyed = new Semaphore(0);

    private X11Window(Xcb xcb, int parent) throws Unavailable {
        this.xcb = xcb;
        outer = xcb.createWindow(parent, Xcb.STRUCTURE_MASK);
        inner = xcb.createWindow(outer, Xcb.EXPOSURE_MASK);
        // Or else AWT would not tell of the pointer as it comes and goes.
        xcb.clearInputShape(outer);
    }

    static X11Window open(int parent, Runnable onExposed) throws Unavailable {
        var xcb = new Xcb();
        try {
            var window = new X11Window(xcb, parent);
            var thread = new Thread(() -> window.listen(onExposed), "vitrine-x11");
            thread.setDaemon(true);
            thread.start();
            return window;
        } catch (Unavailable e) {
            xcb.disconnect();
            throw e;
        }
    }

    /** With no compositor, the server forgets what another window has covered. */
    private void listen(Runnable onExposed) {
        for (int type = xcb.nextEvent(); type >= 0 && type != Xcb.DESTROY_NOTIFY; type = xcb.nextEvent()) {
            if (type == Xcb.EXPOSE) {
                onExposed.run();
            }
        }
        destroyed.acquireUninterruptibly();
        xcb.disconnect();
    }

    @Override
    WindowHandle handle() {
        return new WindowHandle(WindowHandle.Platform.XCB, xcb.address(), inner);
    }

    @Override
    void place(Placement placement) {
        Area whole = placement.whole();
        Area visible = placement.visible();
        xcb.place(inner, new Area(whole.x() - visible.x(), whole.y() - visible.y(), whole.width(), whole.height()));
        xcb.place(outer, visible);
        xcb.map(inner);
        xcb.map(outer);
        // After mapping, so that the composited picture stays on screen until the first frame.
        xcb.setBackground(inner, placement.background());
        xcb.flush();
    }

    @Override
    void hide() {
        xcb.unmap(outer);
        xcb.flush();
    }

    @Override
    void destroy() {
        xcb.destroy(outer);
        xcb.flush();
        destroyed.release();
    }
}
