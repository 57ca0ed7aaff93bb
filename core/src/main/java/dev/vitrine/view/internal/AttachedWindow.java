package dev.vitrine.view.internal;

import dev.vitrine.gpu.internal.present.WindowHandle;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** A native window that a viewport has lent to its view. */
public final class AttachedWindow {
    private final WindowHandle handle;
    private final Runnable onReleased;
    private final AtomicBoolean claimed = new AtomicBoolean();
    private final CountDownLatch released = new CountDownLatch(1);

    public AttachedWindow(WindowHandle handle, Runnable onReleased) {
        this.handle = handle;
        this.onReleased = onReleased;
    }

    WindowHandle handle() {
        return handle;
    }

    /** Returns true to the first caller alone, who must then {@link #release} it. */
    boolean claim() {
        return claimed.compareAndSet(false, true);
    }

    void release() {
        try {
            onReleased.run();
        } finally {
            released.countDown();
        }
    }

    /** Waits for the render thread to let go, and returns whether it did in time. */
    public boolean awaitRelease(long millis) {
        try {
            return released.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
