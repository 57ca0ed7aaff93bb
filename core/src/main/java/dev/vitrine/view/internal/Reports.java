package dev.vitrine.view.internal;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.asset.LoadException;
import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.ShaderException;
import dev.vitrine.graph.GraphException;
import dev.vitrine.view.FrameStatistics;
import dev.vitrine.view.host.ViewListener;
import dev.vitrine.view.internal.sink.FrameSink;
import dev.vitrine.view.internal.stats.Diagnostics;
import java.lang.System.Logger.Level;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All that a view tells the outside: frames, figures, failures, and the text that the viewport shows for those. */
public final class Reports {
    private static final System.Logger LOG = System.getLogger("dev.vitrine.view");

    public final List<Consumer<FrameStatistics>> frameListeners = new CopyOnWriteArrayList<>();
    public final List<Consumer<Throwable>> errorListeners = new CopyOnWriteArrayList<>();

    private final FrameFigures last = new FrameFigures();

    @GuardedBy("this")
    private final Map<Topic, String> messages = new EnumMap<>(Topic.class);

    private volatile Executor uiThread = Runnable::run;
    private volatile @Nullable ViewListener viewport;

    /** What failed. A message stays until the same sort of thing succeeds; the first of these is the one shown. */
    enum Topic {
        FRAME,
        CALLBACK,
        FILE
    }

    Reports() {}

    void attach(Executor executor, ViewListener listener) {
        uiThread = executor;
        viewport = listener;
    }

    /** Runs something on the UI thread; or here, if the toolkit has shut down. */
    public void later(Runnable task) {
        try {
            uiThread.execute(task);
        } catch (IllegalStateException | RejectedExecutionException toolkitGone) {
            task.run();
        }
    }

    public FrameStatistics statistics() {
        return last.copy();
    }

    /** Notes a finished frame and hands it to its sink. One that {@code provesRecovery} takes down a failed frame's message. */
    void finished(FinishedFrame frame, FrameSink sink, Diagnostics diagnostics, boolean provesRecovery) {
        last.next(frame.figures());
        sink.deliver(frame, viewport);
        if (diagnostics.finished(frame.figures(), frame.figures().counts(), sink.tile() == null)) {
            last.next(frame.figures());
        }
        if (provesRecovery) {
            succeeded(Topic.FRAME);
        }
        if (!frameListeners.isEmpty()) {
            FrameStatistics statistics = statistics();
            for (Consumer<FrameStatistics> one : frameListeners) {
                call(one, statistics);
            }
        }
    }

    void windowFailed(String reason) {
        tell(listener -> listener.windowFailed(reason));
    }

    /** Calls a user's listener here, and reports what it throws. */
    public <T> void call(Consumer<T> listener, T news) {
        try {
            listener.accept(news);
        } catch (Throwable e) { // Other languages throw checked exceptions undeclared, and errors of their own.

            callbackFailed(e);
        }
    }

    public void callbackFailed(Throwable failure) {
        failed(Topic.CALLBACK, failure);
    }

    public void viewChanged() {
        tell(ViewListener::viewChanged);
    }

    void failed(Topic topic, Throwable failure) {
        boolean ours = failure instanceof LoadException
                || failure instanceof GpuException
                || failure instanceof GraphException
                || failure instanceof ShaderException;
        String message = ours || topic == Topic.FILE ? String.valueOf(failure.getMessage()) : failure.toString();
        synchronized (this) {
            if (message.equals(messages.put(topic, message)) && topic != Topic.FILE) {
                return;
            }
        }
        show();
        if (errorListeners.isEmpty() && topic != Topic.FILE) {
            LOG.log(Level.ERROR, message, ours ? null : failure);
        }
        for (Consumer<Throwable> listener : errorListeners) {
            later(() -> {
                try {
                    listener.accept(failure);
                } catch (Throwable e) {
                    LOG.log(Level.ERROR, "An error listener failed.", e);
                }
            });
        }
    }

    void succeeded(Topic topic) {
        synchronized (this) {
            if (messages.remove(topic) == null) {
                return;
            }
        }
        show();
    }

    /** Takes down the messages that a click may dismiss: those that don't explain a missing picture. */
    void dismiss() {
        succeeded(Topic.FILE);
        succeeded(Topic.CALLBACK);
    }

    private void show() {
        tell(listener -> listener.showMessage(message()));
    }

    private synchronized @Nullable String message() {
        return messages.isEmpty() ? null : messages.values().iterator().next();
    }

    private void tell(Consumer<ViewListener> news) {
        ViewListener listener = viewport;
        if (listener != null) {
            later(() -> news.accept(listener));
        }
    }
}
