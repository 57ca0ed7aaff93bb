package dev.vitrine.asset.internal.load;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.MemoryBudget;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;

/**
 * Runs the steps of one load in this process, but off the caller's thread. So the caller can give up at the time limit
 * or on an interrupt even where a reader never returns, and gets the progress on its own thread.
 */
public final class ImportThread implements AutoCloseable {
    /** As in the worker: parsers recurse as deep as a file nests. */
    private static final long STACK_BYTES = 16 << 20;

    private static final double STEP_ENDED = -1;

    private final Duration timeLimit;
    private final DoubleConsumer progress;
    private final BlockingQueue<Double> events = new LinkedBlockingQueue<>();
    private final ImportMonitor monitor;
    private long nanosLeft;

    public ImportThread(Duration timeLimit, DoubleConsumer progress, MemoryBudget budget) {
        monitor = new ImportMonitor(events::add, budget);
        this.timeLimit = timeLimit;
        this.progress = progress;
        nanosLeft = TimeUnit.NANOSECONDS.convert(timeLimit);
    }

    public ImportMonitor monitor() {
        return monitor;
    }

    /** Runs one step and waits for it. The steps share the time limit. Failures are {@link ImportException}s. */
    public <T> T call(Callable<T> step) throws InterruptedException {
        var task = new FutureTask<>(step) {
            @Override
            protected void done() {
                events.add(STEP_ENDED);
            }
        };
        var thread = new Thread(null, task, "vitrine-import", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            for (double event = nextEvent(); event != STEP_ENDED; event = nextEvent()) {
                progress.accept(event);
            }
            return task.get();
        } catch (ExecutionException e) {
            throw ImportException.of(requireNonNull(e.getCause()));
        } finally {
            task.cancel(true);
        }
    }

    /** The time that the listener takes does not count. */
    private double nextEvent() throws InterruptedException {
        long start = System.nanoTime();
        Double event = events.poll(nanosLeft, TimeUnit.NANOSECONDS);
        nanosLeft -= System.nanoTime() - start;
        if (event == null) {
            throw ImportException.outOfTime(timeLimit);
        }
        return event;
    }

    @Override
    public void close() {
        monitor.close();
    }
}
