package dev.vitrine.view.internal;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.GpuException.Reason;
import dev.vitrine.gpu.internal.present.SurfaceException;
import dev.vitrine.graph.internal.run.FrameSlot;
import java.lang.ref.Cleaner;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A view's render thread: when to draw, and what to do after a failure. The thread starts on demand and ends when it
 * has been idle, so an idle view has no thread, and nothing that keeps it from being collected.
 */
final class FrameLoop {
    static final Cleaner CLEANER = Cleaner.create(task -> new Thread(task, "vitrine-view-cleaner"));

    private static final long LINGER_NANOS = 1_000_000_000;

    /** How long the picture must rest before it is refined: longer than the gaps within a drag. */
    private static final long REST_NANOS = 200_000_000;

    /** How long a draft goes on, at first, after the picture has changed again. */
    private static final long PATIENCE_NANOS = 1_000_000_000;

    /** How often in a row a lost device or surface, or a lack of memory, is met with a fresh start. */
    private static final int RETRIES = 3;

    private final ViewState state;
    private final Reports reports;
    private final ViewResources resources;
    private final FramePainter painter;
    private final Presenter presenter;
    private final Queue<Task<?>> tasks = new ConcurrentLinkedQueue<>();
    private final AtomicReference<@Nullable AttachedWindow> window = new AtomicReference<>();
    private final CompletableFuture<Void> freed = new CompletableFuture<>();
    private volatile boolean dirty = true;

    /** Whether something has left the world, which a view that draws no frames has to let go of all the same. */
    private volatile boolean releasing;

    private volatile boolean warming;
    private volatile boolean closed;

    @GuardedBy("this")
    private @Nullable Thread thread;

    private @Nullable AttachedWindow taken;
    private long due = System.nanoTime();
    private long period;
    private final BooleanSupplier frameIsWanted = this::isFrameWanted;
    private FrameQuality drawing = FrameQuality.DRAFT;
    private long began;
    private boolean abandoned;
    private int staleDrafts;
    private boolean failedInFull;
    private int failures;
    private boolean broken;
    private boolean rough;
    private boolean tasksTurn = true;
    private long restingSince;

    private record Task<T>(Function<Presenter, T> work, CompletableFuture<T> future) {}

    FrameLoop(ViewState state, Reports reports, FramePainter painter) {
        this.state = state;
        this.reports = reports;
        this.painter = painter;
        resources = painter.resources;
        presenter = new Presenter(state, reports, painter);
        CLEANER.register(this, resources);
    }

    void warmUp() {
        warming = true;
        wake();
    }

    void requestFrame() {
        dirty = true;
        if (state.isVisible() || releasing) {
            wake();
        }
    }

    void requestRelease() {
        if (!releasing) {
            releasing = true;
            wake();
        }
    }

    <T> CompletableFuture<T> submit(Function<Presenter, T> work) {
        var task = new Task<>(work, new CompletableFuture<T>());
        tasks.add(task);
        wake();
        return task.future();
    }

    @Nullable
    AttachedWindow setWindow(@Nullable AttachedWindow next) {
        AttachedWindow old = window.getAndSet(next);
        if (old != null && old.claim()) {
            old.release();
        }
        wake();
        return old;
    }

    void close() {
        closed = true;
        wake();
    }

    boolean isClosed() {
        return closed;
    }

    CompletableFuture<Void> whenFreed() {
        return freed;
    }

    private synchronized void wake() {
        if (thread != null) {
            LockSupport.unpark(thread);
        } else if (hasWork() || (closed && !freed.isDone())) {
            var started = new Thread(this::run, "vitrine-render");
            started.setDaemon(true);
            started.start();
            thread = started;
        }
    }

    private boolean hasWork() {
        return !tasks.isEmpty()
                || window.get() != taken
                || (!closed && (warming || wantsFrame() || (state.isVisible() ? rough : releasing)));
    }

    /** A device that stays broken is tried again only when something changes. */
    private boolean wantsFrame() {
        return state.isVisible() && (dirty || (state.continuous && !broken));
    }

    private void run() {
        boolean retired = false;
        try {
            work();
            retired = true;
        } finally {
            if (!retired) {
                handOver();
            }
        }
    }

    /** Leaves the work to a new thread, when this one dies of a failure within {@link #recover} or {@link #free}. */
    private synchronized void handOver() {
        thread = null;
        wake();
    }

    private void work() {
        do {
            while (!closed && (hasWork() || presenter.inFlight() > 0)) {
                try {
                    step();
                } catch (Throwable e) {
                    recover(e);
                }
            }
            if (closed) {
                free();
            } else {
                linger();
            }
        } while (!retires());
    }

    private void linger() {
        long end = System.nanoTime() + LINGER_NANOS;
        while (!closed && !hasWork() && end - System.nanoTime() > 0) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
    }

    private synchronized boolean retires() {
        if (!hasWork() && closed == freed.isDone()) {
            thread = null;
        }
        return thread == null;
    }

    private void step() {
        Thread.interrupted();
        AttachedWindow wanted = window.get();
        long sooner =
                Math.max(0, period - state.framePeriodNanos()); // The cap may have been raised since the last frame.
        due -= sooner;
        period -= sooner;
        long early = due - System.nanoTime();
        if (wanted != taken) {
            presenter.finishAll();
            taken = wanted;
            resources.setWindow(wanted);
            // Here and not in setWindow, where a frame that is just starting for the old place would use it up.
            dirty = true;
        } else if (!tasks.isEmpty() && (tasksTurn || !wantsFrame() || early > 0)) {
            tasksTurn = false;
            perform(tasks.remove());
            if (!state.isVisible()) {
                // A visible view's rest counts from its last frame, or frequent snapshots would keep it a draft.
                restingSince = System.nanoTime();
            }
        } else if (warming) {
            warming = false;
            presenter.surface();
        } else if (presenter.inFlight() == FrameSlot.COUNT
                || (presenter.inFlight() > 0 && (early > 0 || !wantsFrame()))) {
            // A draft that gets through says nothing of the full frame that follows it.
            if (presenter.finish() || !failedInFull) {
                failures = 0;
            }
            restingSince = System.nanoTime();
        } else if (early > 0) {
            LockSupport.parkNanos(early);
        } else if (wantsFrame()) {
            draw(FrameQuality.DRAFT);
        } else if (System.nanoTime() - restingSince < REST_NANOS) {
            LockSupport.parkNanos(REST_NANOS - (System.nanoTime() - restingSince));
        } else if (releasing && !state.isVisible()) {
            release();
        } else if (rough) {
            draw(FrameQuality.FINAL);
        }
    }

    private void release() {
        releasing = false;
        restingSince = System.nanoTime();
        if (!painter.releaseDeparted()) {
            releasing = true;
        }
    }

    private void draw(FrameQuality quality) {
        // A late frame may be made up for by the next, but no more: the cap holds whether or not presenting blocks.
        period = state.framePeriodNanos();
        long now = System.nanoTime();
        due = now - due > period ? now + period : due + period;
        dirty = false;
        broken = false;
        rough = false;
        tasksTurn = true;
        drawing = quality;
        began = now;
        abandoned = false;
        resources.interruption.wanted = frameIsWanted;
        try {
            if (presenter.draw(quality)) {
                dirty = true;
            }
        } finally {
            resources.interruption.wanted = null;
        }
        if (!abandoned) {
            staleDrafts = 0;
        } else if (quality == FrameQuality.DRAFT) {
            staleDrafts++;
        }
        rough = presenter.wasRough();
    }

    /**
     * Asked between the slices of a slow frame for the viewport. A change ends a final frame at once, and a draft after a
     * while that doubles each time, so that a world which never rests still gets a picture.
     */
    private boolean isFrameWanted() {
        boolean stale = dirty
                && (drawing == FrameQuality.FINAL
                        || System.nanoTime() - began > PATIENCE_NANOS << Math.min(staleDrafts, 16));
        abandoned |= closed || stale || !state.isVisible() || window.get() != taken;
        return !abandoned;
    }

    /** Whatever fails, the task's future hears of it. */
    private <T> void perform(Task<T> task) {
        try {
            resources.interruption.wanted = () -> !closed && !task.future().isCancelled();
            attempt(task);
        } catch (Throwable e) {
            fail(task.future(), e);
        } finally {
            resources.interruption.wanted = null;
        }
    }

    private void fail(CompletableFuture<?> future, Throwable failure) {
        try {
            reports.later(() -> future.completeExceptionally(failure));
        } catch (OutOfMemoryError e) {
            future.completeExceptionally(failure);
        }
    }

    private <T> void attempt(Task<T> task) {
        for (int attempt = 0; !task.future().isCancelled(); attempt++) {
            try {
                T result = task.work().apply(presenter);
                reports.later(() -> task.future().complete(result));
                return;
            } catch (GpuException | VirtualMachineError e) {
                dirty = true;
                presenter.reset();
                if (!isPassing(e) || attempt == RETRIES) {
                    throw e;
                }
            }
        }
    }

    private void recover(Throwable failure) {
        if (failure instanceof SurfaceException surface) {
            presenter.reset();
            dirty = true;
            if (!surface.isLost() || ++failures > RETRIES) {
                resources.setWindow(null);
                reports.windowFailed(String.valueOf(surface.getMessage()));
            }
            return;
        }
        if (failure instanceof GpuException) {
            presenter.reset();
            failedInFull = drawing == FrameQuality.FINAL;
            if (isPassing(failure) && ++failures <= RETRIES) {
                System.getLogger("dev.vitrine.view").log(System.Logger.Level.WARNING, failure.getMessage());
                dirty = true;
                return;
            }
            broken = true;
        } else if (failure instanceof VirtualMachineError) {
            presenter.reset();
        }
        presenter.noteFailure();
        reports.failed(Reports.Topic.FRAME, failure);
    }

    private static boolean isPassing(Throwable failure) {
        return failure instanceof GpuException gpu
                && (gpu.reason() == Reason.DEVICE_LOST || gpu.reason() == Reason.OUT_OF_MEMORY);
    }

    private void free() {
        for (Task<?> task = tasks.poll(); task != null; task = tasks.poll()) {
            CompletableFuture<?> future = task.future();
            reports.later(() -> future.completeExceptionally(new IllegalStateException("The view is closed.")));
        }
        try {
            presenter.finishAll();
        } catch (RuntimeException e) {
            presenter.reset();
        } finally {
            freeResources();
        }
    }

    private void freeResources() {
        taken = window.get();
        try {
            resources.setWindow(taken);
        } finally {
            try {
                resources.run();
            } finally {
                freed.complete(null);
            }
        }
    }
}
