package dev.vitrine.view.internal;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.internal.SceneAccess;
import dev.vitrine.view.UpdateTick;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.internal.camera.CameraMotion;
import dev.vitrine.view.internal.stats.Diagnostics;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Runs a view's callbacks at a fixed rate. Its thread lives while there are any, and does not keep the view alive. */
public final class UpdateLoop {
    /** How far updates may fall behind and still catch up; beyond it the simulation slows. */
    private static final long MOST_LAG_NANOS = 250_000_000;

    private static final int MOST_INPUT = 4096;
    private static final long END = Long.MIN_VALUE;

    private final ViewState state;
    private final Reports reports;
    private final Diagnostics diagnostics;
    private final Runnable requestFrame;
    private final List<Consumer<UpdateTick>> callbacks = new CopyOnWriteArrayList<>();
    private final BlockingQueue<ViewInput> input = new LinkedBlockingQueue<>(MOST_INPUT);
    private final CameraMotion cameraMotion = new CameraMotion();
    private final Object stepping = new Object();
    private volatile double rate = 60;
    private volatile long periodNanos = 1_000_000_000 / 60;

    @GuardedBy("this")
    private @Nullable Thread thread;

    @GuardedBy("this")
    private boolean closed;

    @GuardedBy("stepping")
    private long simulatedNanos;

    private long owedNanos;

    private record Tick(double seconds, double step, List<ViewInput> input, SceneCamera camera) implements UpdateTick {}

    UpdateLoop(ViewState state, Reports reports, Diagnostics diagnostics, Runnable requestFrame) {
        this.diagnostics = diagnostics;
        this.state = state;
        this.reports = reports;
        this.requestFrame = requestFrame;
    }

    public synchronized void add(Consumer<UpdateTick> callback) {
        if (closed) {
            return;
        }
        callbacks.add(callback);
        if (thread == null) {
            var weak = new WeakReference<>(this);
            thread = new Thread(() -> run(weak), "vitrine-update");
            thread.setDaemon(true);
            thread.start();
        }
    }

    public void remove(Consumer<UpdateTick> callback) {
        callbacks.remove(callback);
    }

    public double rate() {
        return rate;
    }

    public synchronized void setRate(double hertz) {
        rate = hertz;
        periodNanos = Math.round(1e9 / hertz);
        LockSupport.unpark(thread);
    }

    public void offer(ViewInput event) {
        while (!callbacks.isEmpty() && !input.offer(event)) {
            input.poll();
        }
    }

    private static void run(WeakReference<UpdateLoop> weak) {
        long due = System.nanoTime();
        for (long period = turn(weak, due); period != END; period = turn(weak, due)) {
            due = Math.max(due + period, System.nanoTime() - MOST_LAG_NANOS);
            LockSupport.parkNanos(due - System.nanoTime());
        }
    }

    /** Steps if that is due. Returns how much later the next step is due, or {@link #END} when the thread is to end. */
    private static long turn(WeakReference<UpdateLoop> weak, long due) {
        UpdateLoop loop = weak.get();
        if (loop == null || loop.retires()) {
            return END;
        }
        long early = due - System.nanoTime();
        if (early > 0) {
            // The rate may have been raised meanwhile.
            return Math.min(0, loop.periodNanos - early);
        }
        if (loop.state.timeStepNanos == 0) {
            loop.step(System::nanoTime);
        }
        return loop.periodNanos;
    }

    private synchronized boolean retires() {
        if (callbacks.isEmpty()) {
            thread = null;
        }
        return thread == null;
    }

    /** Runs, on the render thread, the steps that fall within a frame of fixed length that ends at {@code nanos}. */
    void catchUp(long frameNanos, long nanos) {
        owedNanos = callbacks.isEmpty() ? 0 : owedNanos + frameNanos;
        // A microsecond's grace, as both lengths are rounded.
        while (owedNanos + 1000 >= periodNanos) {
            owedNanos -= periodNanos;
            step(() -> nanos - owedNanos);
        }
    }

    private void step(LongSupplier clock) {
        synchronized (stepping) {
            long period = periodNanos;
            simulatedNanos += period;
            List<ViewInput> events = new ArrayList<>();
            input.drainTo(events);
            var tick = new Tick(simulatedNanos / 1e9, period / 1e9, events, cameraMotion.lend(state.camera));
            // Frames are kept out only from the end of the callbacks until both the world and the camera are published.
            SceneAccess.get()
                    .step(
                            state.world,
                            () -> diagnostics.update(() -> callbacks.forEach(callback -> reports.call(callback, tick))),
                            state.sceneLock,
                            clock,
                            period,
                            start -> {
                                if (cameraMotion.takeBack(state.camera, start, period)) {
                                    requestFrame.run();
                                }
                            });
        }
    }

    CameraMotion cameraMotion() {
        return cameraMotion;
    }

    synchronized void close() {
        closed = true;
        callbacks.clear();
        LockSupport.unpark(thread);
    }
}
