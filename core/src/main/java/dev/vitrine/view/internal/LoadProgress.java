package dev.vitrine.view.internal;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.view.internal.tool.ProgressBar;
import dev.vitrine.view.internal.tool.ViewOverlays;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;

/** Tells listeners how far a view's loads have come, and has the picture show that of a slow one. Any thread may call. */
public final class LoadProgress {
    /** A load that is quicker than this shows nothing. */
    private static final long PATIENCE_MILLIS = 700;

    /** Each step redraws what the view shows meanwhile. */
    private static final int STEPS = 20;

    public final List<DoubleConsumer> listeners = new CopyOnWriteArrayList<>();

    private final Reports reports;
    private final ViewOverlays overlays;

    @GuardedBy("this")
    private final List<Load> loads = new ArrayList<>();

    /** One file on its way. */
    final class Load implements DoubleConsumer, AutoCloseable {
        private volatile int percent = -1;
        private volatile boolean slow;

        @Override
        public void accept(double fraction) {
            int reached = (int) (fraction * 100);
            if (reached > percent && !Thread.currentThread().isInterrupted()) {
                percent = reached;
                listeners.forEach(listener -> reports.later(() -> reports.<Double>call(listener::accept, fraction)));
                show();
            }
        }

        @Override
        public void close() {
            synchronized (LoadProgress.this) {
                loads.remove(this);
            }
            show();
        }
    }

    LoadProgress(Reports reports, ViewOverlays overlays) {
        this.reports = reports;
        this.overlays = overlays;
    }

    Load begin() {
        var load = new Load();
        synchronized (this) {
            loads.add(load);
        }
        CompletableFuture.delayedExecutor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(new Reminder(new WeakReference<>(this), new WeakReference<>(load)));
        return load;
    }

    /** It must not keep a closed view alive. */
    private record Reminder(WeakReference<LoadProgress> owner, WeakReference<Load> load) implements Runnable {
        @Override
        public void run() {
            LoadProgress progress = owner.get();
            Load late = load.get();
            if (progress != null && late != null) {
                late.slow = true;
                progress.show();
            }
        }
    }

    private synchronized void show() {
        Load load = loads.isEmpty() ? null : loads.get(loads.size() - 1);
        overlays.showProgress(
                load == null || !load.slow
                        ? null
                        : new ProgressBar(Math.floor(Math.max(0, load.percent) * STEPS / 100.0) / STEPS));
    }
}
