package dev.vitrine.cad.internal.part21;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Loops on all cores. The caller's thread takes part, and interrupting it cancels the others. */
public final class Parallel {
    private static final ThreadLocal<Boolean> IN_LOOP = ThreadLocal.withInitial(() -> false);

    private final int count;
    private final IntConsumer body;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private Parallel(int count, IntConsumer body) {
        this.count = count;
        this.body = body;
    }

    /**
     * Runs the body for each number from 0 to below the count, and returns when no thread is in it any more. The first
     * exception ends the loop and is thrown here. A loop within a loop runs on its caller's thread alone.
     */
    public static void forEach(int count, IntConsumer body) {
        int threads = Math.min(count, Runtime.getRuntime().availableProcessors());
        if (threads > 1 && !IN_LOOP.get()) {
            new Parallel(count, body).run(threads - 1);
            return;
        }
        for (int i = 0; i < count; i++) {
            checkCancelled();
            body.accept(i);
        }
    }

    /** As {@link #forEach}, and returns the results in the order of the items. */
    public static <T, R extends @Nullable Object> List<R> map(List<T> items, Function<T, R> function) {
        var results = new AtomicReferenceArray<R>(items.size());
        forEach(items.size(), i -> results.set(i, function.apply(items.get(i))));
        var list = new ArrayList<R>(items.size());
        for (int i = 0; i < items.size(); i++) {
            list.add(results.get(i));
        }
        return list;
    }

    /** Throws a {@link CancellationException} if the load was cancelled. Call it now and then in a long computation. */
    public static void checkCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    private void run(int helpers) {
        var threads = new ArrayList<Thread>();
        for (int i = 1; i <= helpers; i++) {
            var thread = new Thread(this::work, "vitrine-cad-" + i);
            thread.setDaemon(true);
            thread.start();
            threads.add(thread);
        }
        work();
        await(threads);
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        } else if (thrown instanceof Error error) {
            throw error;
        }
    }

    private void work() {
        IN_LOOP.set(true);
        try {
            for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                checkCancelled();
                body.accept(i);
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        } finally {
            IN_LOOP.remove();
        }
    }

    private void await(List<Thread> threads) {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                if (failure.get() != null) {
                    threads.forEach(Thread::interrupt);
                }
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    failure.compareAndSet(null, new CancellationException());
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
