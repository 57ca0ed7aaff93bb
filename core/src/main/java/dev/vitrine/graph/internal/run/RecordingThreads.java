package dev.vitrine.graph.internal.run;

import dev.vitrine.graph.internal.measure.FrameTrace;
import dev.vitrine.graph.internal.measure.Stage;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs recording jobs side by side. The threads are shared by all surfaces, and end when they have been idle. */
final class RecordingThreads {
    private static final ThreadPoolExecutor POOL = pool();

    private RecordingThreads() {}

    private static ThreadPoolExecutor pool() {
        int threads = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
        var made = new AtomicInteger();
        var pool = new ThreadPoolExecutor(threads, threads, 2, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            var thread = new Thread(task, "vitrine-recording-" + made.incrementAndGet());
            thread.setDaemon(true);
            return thread;
        });
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    /** Returns when all have ended, and then throws what the first to fail threw. The caller runs its share. */
    static void runAll(List<Runnable> jobs, @Nullable FrameTrace trace) {
        if (jobs.size() < 2) {
            if (!jobs.isEmpty()) {
                jobs.get(0).run();
            }
            return;
        }
        var next = new AtomicInteger();
        var ended = new Semaphore(0);
        var failure = new AtomicReference<@Nullable Throwable>();
        List<Runnable> all = List.copyOf(jobs);
        Thread caller = Thread.currentThread();
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < all.size(); i = next.getAndIncrement()) {
                try {
                    run(all.get(i), Thread.currentThread() == caller ? null : trace);
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                } finally {
                    ended.release();
                }
            }
        };
        for (int i = Math.min(POOL.getCorePoolSize(), all.size() - 1); i > 0; i--) {
            POOL.execute(worker);
        }
        worker.run();
        ended.acquireUninterruptibly(all.size());
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private static void run(Runnable job, @Nullable FrameTrace trace) {
        long began = trace == null ? 0 : System.nanoTime();
        job.run();
        if (trace != null) {
            trace.spans.add(Stage.RECORD, began);
        }
    }
}
