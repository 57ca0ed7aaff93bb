package dev.vitrine.view.internal.tool;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.view.internal.Reports;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a view's input and its tool's calls one at a time and in order, on the UI thread if there is one. A task can hold
 * back those after it until background work is done; no thread waits meanwhile. Any thread may add tasks.
 */
public final class InputQueue {
    private final Reports reports;
    private final Executor worker;

    @GuardedBy("this")
    private final Deque<Entry> tasks = new ArrayDeque<>();

    /** What the current task waits for. These run first, then its {@link #remainders}, and only then the next task. */
    @GuardedBy("this")
    private final Deque<Continuation> continuations = new ArrayDeque<>();

    @GuardedBy("this")
    private final Deque<Runnable> remainders = new ArrayDeque<>();

    @GuardedBy("this")
    private final List<CompletableFuture<Void>> idleFutures = new ArrayList<>();

    @GuardedBy("this")
    private int backgroundJobs;

    /** The thread that is running tasks now. */
    @GuardedBy("this")
    private @Nullable Thread runner;

    /** The last thread to run tasks: in a viewport, the UI thread. What it posts runs at once. */
    private volatile @Nullable Thread lastRunner;

    private record Entry(Runnable task, @Nullable Object mergeKey) {}

    private record Continuation(CompletableFuture<?> awaited, Runnable task) {}

    public InputQueue(Reports reports, Executor worker) {
        this.reports = reports;
        this.worker = worker;
    }

    /**
     * Adds a task from the UI thread, and runs it at once unless it is held back.
     *
     * @param mergeKey if the last task in the queue has an equal one, this task replaces it
     * @return the task's answer, or nothing if it has yet to run
     */
    Optional<Boolean> offer(BooleanSupplier task, @Nullable Object mergeKey) {
        var answer = new AtomicReference<@Nullable Boolean>();
        add(new Entry(() -> answer.set(task.getAsBoolean()), mergeKey));
        run();
        return Optional.ofNullable(answer.get());
    }

    /** Adds a task from any thread. */
    void post(Runnable task) {
        enqueue(task);
        wake();
    }

    /** Adds a task and runs none, for a caller that holds a lock. It must call {@link #wake} afterwards. */
    void enqueue(Runnable task) {
        add(new Entry(task, null));
    }

    private synchronized void add(Entry entry) {
        Entry last = tasks.peekLast();
        if (last != null && last.mergeKey() != null && last.mergeKey().equals(entry.mergeKey())) {
            tasks.removeLast();
        }
        tasks.add(entry);
    }

    /** Holds back all later tasks until a future is done and {@code then} has run. For the current task. */
    @SuppressWarnings("FutureReturnValueIgnored") // The continuation reads the outcome.
    void holdUntil(CompletableFuture<?> awaited, Runnable then) {
        synchronized (this) {
            continuations.add(new Continuation(awaited, then));
        }
        awaited.whenComplete((result, failure) -> wake());
    }

    /** Runs the rest of the current task: now, or after what {@link #holdUntil} was given. */
    void afterHolds(Runnable remainder) {
        synchronized (this) {
            if (!continuations.isEmpty()) {
                remainders.add(remainder);
                return;
            }
        }
        remainder.run();
    }

    /**
     * Posts a task once a future is done, and holds back nothing meanwhile. It runs no task itself, so it may be called
     * under the scene's lock.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // The task reads the outcome.
    void postAfter(CompletableFuture<?> awaited, Runnable then) {
        synchronized (this) {
            backgroundJobs++;
        }
        awaited.whenCompleteAsync(
                (result, failure) -> post(() -> {
                    synchronized (this) {
                        backgroundJobs--;
                    }
                    then.run();
                }),
                worker);
    }

    /** Completes once no task is left or expected, and listeners have been told what the tasks had to tell. */
    public CompletableFuture<Void> whenIdle() {
        var idle = new CompletableFuture<Void>();
        synchronized (this) {
            idleFutures.add(idle);
        }
        wake();
        return idle;
    }

    /** Returns whether the caller is one of the tasks. */
    synchronized boolean isInTask() {
        return Thread.currentThread().equals(runner);
    }

    /** Has the tasks run: at once on the UI thread, and otherwise soon. */
    void wake() {
        if (Thread.currentThread().equals(lastRunner)) {
            run();
        } else {
            reports.later(this::run);
        }
    }

    private void run() {
        synchronized (this) {
            if (runner != null) {
                return;
            }
            runner = Thread.currentThread();
            lastRunner = runner;
        }
        List<CompletableFuture<Void>> idle = new ArrayList<>();
        for (Runnable task = next(idle); task != null; task = next(idle)) {
            reports.call(Runnable::run, task);
        }
        idle.forEach(future -> reports.later(() -> future.complete(null)));
    }

    /** Returns the next task that may run. If there is none, it ends the run, and moves the futures that are due to the list. */
    private synchronized @Nullable Runnable next(List<CompletableFuture<Void>> idle) {
        if (!continuations.isEmpty()) {
            if (continuations.element().awaited().isDone()) {
                return continuations.remove().task();
            }
        } else if (!remainders.isEmpty()) {
            return remainders.remove();
        } else if (!tasks.isEmpty()) {
            return tasks.remove().task();
        } else if (backgroundJobs == 0) {
            idle.addAll(idleFutures);
            idleFutures.clear();
        }
        runner = null;
        return null;
    }
}
