package dev.vitrine.testing.rig;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Waits for conditions. */
public final class Await {
    public static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("vitrine.test.patience", 60));

    private Await() {}

    /** Repeats assertions until they hold, and throws their last failure if they never do. */
    public static void until(Runnable assertions) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        for (long pause = 2; ; pause = Math.min(100, pause + 2)) {
            try {
                assertions.run();
                return;
            } catch (AssertionError e) {
                if (System.nanoTime() > end) {
                    throw new AssertionError(e.getMessage() + "\nThe screen is in " + Shot.saveScreen(), e);
                }
            }
            watchFor(pause);
        }
    }

    /** Lets time pass, for a test of what must not happen meanwhile. */
    public static void watchFor(long millis) {
        long end = System.nanoTime() + millis * 1_000_000;
        while (System.nanoTime() < end) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
    }
}
