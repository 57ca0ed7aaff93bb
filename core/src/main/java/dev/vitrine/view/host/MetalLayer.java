package dev.vitrine.view.host;

import static org.lwjgl.system.MemoryUtil.NULL;

import dev.vitrine.gpu.internal.present.WindowHandle;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * A {@code CAMetalLayer} in an AWT component on macOS; untested. AWT gives the layer its frame whenever the component's
 * bounds change, so the component must get its bounds after this is made.
 *
 * <p>Once made, the layer is changed on the main thread alone: elsewhere a change joins an implicit transaction, which a
 * thread with no run loop never commits. The event thread never waits for the main thread, which may be waiting for it.
 */
final class MetalLayer extends NativeWindow {
    private final Messages messages;
    private final long surfaceLayers;
    private final long layer;
    private final Runnable onPlaced;

    /** Waits for the main thread. One wait in the queue serves for all changes before it. */
    private final Executor waiter = new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(1),
            MetalLayer::daemon,
            new ThreadPoolExecutor.DiscardPolicy());

    /** Objective-C's messages. */
    interface Messages {
        /** Returns a class, or {@code NULL} if the system lacks it. */
        long type(String name);

        long send(long receiver, String selector, long... arguments);

        void sendOnMainThread(long receiver, String selector, long argument, boolean wait);

        /** Sets a property, and does not wait. */
        void setOnMainThread(long receiver, String property, double value);
    }

    MetalLayer(Messages messages, long surfaceLayers, Runnable onPlaced) throws Unavailable {
        this.messages = messages;
        this.surfaceLayers = surfaceLayers;
        this.onPlaced = onPlaced;
        long type = messages.type("CAMetalLayer");
        if (type == NULL) {
            throw new Unavailable(dev.vitrine.view.host.Messages.get("fallback.metal"));
        }
        long transaction = messages.type("CATransaction");
        messages.send(transaction, "begin");
        layer = messages.send(type, "new");
        messages.send(transaction, "commit");
        messages.sendOnMainThread(surfaceLayers, "setLayer:", layer, false);
    }

    private static Thread daemon(Runnable task) {
        var thread = new Thread(task, "vitrine-appkit");
        thread.setDaemon(true);
        return thread;
    }

    @Override
    WindowHandle handle() {
        return new WindowHandle(WindowHandle.Platform.METAL, 0, layer);
    }

    /** The surface has its new size only once the main thread has set the scale, and AWT's bounds: then a frame is due. */
    @Override
    void place(Placement placement) {
        messages.setOnMainThread(layer, "contentsScale", placement.scale());
        waiter.execute(() -> {
            messages.sendOnMainThread(messages.type("CATransaction"), "flush", NULL, true);
            onPlaced.run();
        });
    }

    @Override
    void hide() {
        messages.sendOnMainThread(surfaceLayers, "setLayer:", NULL, false);
    }

    @Override
    void destroy() {
        messages.sendOnMainThread(layer, "release", NULL, false);
    }
}
