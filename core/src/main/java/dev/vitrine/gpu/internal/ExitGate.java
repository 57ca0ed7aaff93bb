package dev.vitrine.gpu.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * Keeps threads out of the drivers while the process exits: drivers tear themselves down then, and crash a thread that
 * is still inside. Whoever calls Vulkan stands between {@link #enter} and {@link #leave}.
 */
public final class ExitGate {
    private static final long PATIENCE_MILLIS = 3000;
    private static final ReentrantReadWriteLock GATE = new ReentrantReadWriteLock();
    private static final List<Runnable> LAST_ACTS = new CopyOnWriteArrayList<>();

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(ExitGate::shut, "vitrine-exit"));
        } catch (IllegalStateException alreadyExiting) {
            GATE.writeLock().lock();
        }
    }

    private ExitGate() {}

    /** Never returns once the process is exiting. */
    @SuppressWarnings("LockNotBeforeTry") // The caller's try block follows.
    public static void enter() {
        GATE.readLock().lock();
    }

    public static void leave() {
        GATE.readLock().unlock();
    }

    /** Lets the process exit, if it wants to, at a place where a thread that has entered once is in no driver. */
    public static void yieldToExit() {
        leave();
        enter();
    }

    /** Runs {@code act} at exit, when no other thread is in a driver. The exit waits a few seconds for it at most. */
    static void atExit(Runnable act) {
        LAST_ACTS.add(act);
    }

    private static void shut() {
        try {
            if (GATE.writeLock().tryLock(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
                // They wait for devices, which may never finish.
                var acts = new Thread(() -> LAST_ACTS.forEach(Runnable::run), "vitrine-exit-wait");
                acts.setDaemon(true);
                acts.start();
                acts.join(PATIENCE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
