package dev.vitrine.studio.workspace;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;

/** Reads files in the background, one job after another, and hands each result to the UI thread. */
public final class LoadQueue {
    private final Workspace workspace;
    private final Executor ui;
    private final Deque<Job> queue = new ArrayDeque<>();

    /** Reads, and gives what the UI thread then does. */
    interface Work {
        Runnable read(DoubleConsumer progress) throws IOException;
    }

    private final class Job {
        final String name;
        final Thread thread;
        final CompletableFuture<Void> done = new CompletableFuture<>();
        double progress;

        Job(String name, Work work) {
            this.name = name;
            thread = new Thread(() -> read(work), "vitrine-studio-loader");
            thread.setDaemon(true);
        }

        private void read(Work work) {
            try {
                Runnable then = work.read(fraction -> ui.execute(() -> {
                    progress = fraction;
                    workspace.changed();
                }));
                ui.execute(() -> finish(then));
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                ui.execute(() -> finish(() -> fail(e)));
            }
        }

        private void finish(Runnable then) {
            if (!queue.remove(this)) {
                return;
            }
            Job next = queue.peek();
            try {
                then.run();
            } catch (RuntimeException e) {
                fail(e);
            }
            if (next != null && next.equals(queue.peek())) {
                next.thread.start();
            }
            workspace.changed();
            done.complete(null);
        }

        private void fail(Throwable failure) {
            workspace.setFailure(
                    failure instanceof OutOfMemoryError
                            ? "Cannot load " + name + ": there is not enough memory."
                            : Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
            done.completeExceptionally(failure);
        }
    }

    LoadQueue(Workspace workspace) {
        this.workspace = workspace;
        ui = workspace.ui();
    }

    /** Queues a job. Its failure is also the workspace's. */
    CompletionStage<Void> start(String name, Work work) {
        var job = new Job(name, work);
        queue.add(job);
        if (queue.size() == 1) {
            job.thread.start();
        }
        workspace.setFailure(null);
        return job.done;
    }

    /** Drops all jobs, and leaves the scene as it is. */
    public void cancel() {
        List<Job> dropped = List.copyOf(queue);
        queue.clear();
        for (Job job : dropped) {
            job.thread.interrupt();
            job.done.cancel(false);
        }
        workspace.changed();
    }

    public boolean isBusy() {
        return !queue.isEmpty();
    }

    /** Returns how far the present job is, from 0 to 1. */
    public double progress() {
        return isBusy() ? queue.element().progress : 0;
    }

    /** Returns a line on what is being read, if anything. */
    public Optional<String> activity() {
        return Optional.ofNullable(queue.peek()).map(job -> "Loading " + job.name + "…");
    }
}
