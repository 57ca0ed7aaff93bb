package dev.vitrine.view.internal.stats;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.gpu.internal.debug.RenderDoc;
import dev.vitrine.graph.internal.run.RenderSurface;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A view's wish for a RenderDoc capture, from when it is made until a frame meets it. Any thread may call. */
public final class Captures {
    private static final System.Logger LOG = System.getLogger("dev.vitrine.view");

    private final Executor uiThread;
    private final Runnable requestFrame;

    @GuardedBy("this")
    private @Nullable CompletableFuture<Path> pending;

    @GuardedBy("this")
    private boolean closed;

    Captures(Executor uiThread, Runnable requestFrame) {
        this.uiThread = uiThread;
        this.requestFrame = requestFrame;
    }

    /** Wishes that are made before the next frame share its capture. */
    @SuppressWarnings("FutureReturnValueIgnored") // The outcome goes to the other future.
    public CompletableFuture<Path> request() {
        var file = new CompletableFuture<Path>();
        join().whenCompleteAsync(
                        (path, failure) -> {
                            if (failure == null) {
                                file.complete(path);
                            } else {
                                file.completeExceptionally(failure);
                            }
                        },
                        uiThread);
        requestFrame.run();
        return file;
    }

    private synchronized CompletableFuture<Path> join() {
        if (closed) {
            return CompletableFuture.failedFuture(closedView());
        }
        if (!RenderDoc.isLoaded()) {
            return CompletableFuture.failedFuture(
                    new IllegalStateException(
                            "RenderDoc is not attached; start the application from RenderDoc, or with: renderdoccmd capture java ..."));
        }
        pending = pending == null ? new CompletableFuture<>() : pending;
        return pending;
    }

    /** Asks for a capture if RenderDoc is attached, and returns whether it is. */
    @SuppressWarnings("FutureReturnValueIgnored") // The outcome goes to the log.
    boolean requestToLog() {
        if (!RenderDoc.isLoaded()) {
            return false;
        }
        request()
                .whenComplete((file, failure) -> LOG.log(
                        failure == null ? System.Logger.Level.INFO : System.Logger.Level.WARNING,
                        failure == null ? "Captured a frame to " + file : "Cannot capture a frame.",
                        failure));
        return true;
    }

    synchronized void prepare(RenderSurface surface) {
        if (pending != null) {
            surface.captureNext(pending);
            pending = null;
        }
    }

    public synchronized void close() {
        closed = true;
        if (pending != null) {
            pending.completeExceptionally(closedView());
            pending = null;
        }
    }

    private static IllegalStateException closedView() {
        return new IllegalStateException("The view is closed.");
    }
}
