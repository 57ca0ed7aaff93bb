package dev.vitrine.asset.internal.load;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.asset.internal.MemoryBudget;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;

/** The progress, the memory and the open files of one load. Closing it cancels the load. Any thread may call. */
public final class ImportMonitor implements AutoCloseable {
    /** The reader's progress when it has passed over its file once, and has yet to build its meshes. */
    public static final double PARSED = 0.6;

    // The reader's share of the load. Opening the file comes before, and handing the model over comes after.
    private static final double READER_START = 0.1;
    private static final double READER_SHARE = 0.8;

    /** Smaller steps are not reported, so that a reader may report every line. */
    private static final double MIN_STEP = 0.005;

    private static final String ENDED = "The load has ended.";

    private final DoubleConsumer listener;
    private final MemoryBudget budget;
    private final AtomicLong bytesRead = new AtomicLong();
    private volatile double reported;
    private volatile boolean closed;

    @GuardedBy("this")
    private final ArrayDeque<Closeable> resources = new ArrayDeque<>();

    /** The listener gets rising fractions of the whole load, from one thread at a time, and none after closing. */
    public ImportMonitor(DoubleConsumer listener, MemoryBudget budget) {
        this.listener = listener;
        this.budget = budget;
    }

    public MemoryBudget budget() {
        return budget;
    }

    /** Takes the fraction of the reader's work that is done, or throws if the load has ended. */
    public void readerProgress(double fraction) {
        if (closed) {
            throw new CancellationException(ENDED);
        }
        report(fraction);
    }

    /** Returns what to tell how many more bytes of the model's file, which has this size, have been read. */
    public LongConsumer byteCounter(long size) {
        return count -> report(PARSED * Math.min(1, (double) bytesRead.addAndGet(count) / size));
    }

    private void report(double fraction) {
        double overall = READER_START + READER_SHARE * Math.min(1, fraction);
        if (overall >= reported + MIN_STEP) {
            synchronized (this) {
                if (!closed && overall > reported) {
                    reported = overall;
                    listener.accept(overall);
                }
            }
        }
    }

    public void requireOpen() throws IOException {
        if (closed) {
            throw new InterruptedIOException(ENDED);
        }
    }

    /** Closes a resource when the load ends, before those that it was given earlier. */
    public <T extends Closeable> T own(T resource) throws IOException {
        synchronized (this) {
            if (!closed) {
                resources.push(resource);
                return resource;
            }
        }
        resource.close();
        throw new InterruptedIOException(ENDED);
    }

    /** Closes a resource ahead of the end. */
    void release(Closeable resource) throws IOException {
        synchronized (this) {
            resources.remove(resource);
        }
        resource.close();
    }

    @Override
    public void close() {
        List<Closeable> open;
        synchronized (this) {
            closed = true;
            open = List.copyOf(resources);
            resources.clear();
        }
        for (Closeable resource : open) {
            try {
                resource.close();
            } catch (IOException e) {
                System.getLogger(ImportMonitor.class.getName())
                        .log(System.Logger.Level.DEBUG, "A file of a load did not close.", e);
            }
        }
    }
}
