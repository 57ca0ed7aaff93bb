package dev.vitrine.view.internal;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Playback;
import dev.vitrine.scene.World;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a view's models and clips in the background. Of several calls, the last wins. */
public final class Loading {
    private final ViewState state;
    private final Reports reports;
    private final ShownModels models;
    private final LoadProgress progress;

    /** Keeps the swaps of models in order. It is taken within an edit, as a caller of {@link #set} may be in one. */
    private final Object swapping = new Object();

    @GuardedBy("this")
    private @Nullable Job<?> modelJob;

    @GuardedBy("this")
    private @Nullable Job<?> clipJob;

    @GuardedBy("this")
    private final List<Job<?>> additions = new ArrayList<>();

    @GuardedBy("this")
    private boolean closed;

    /** Reads a model with the view's loader. */
    public interface Source {
        Model read(ModelLoader loader) throws LoadException;
    }

    /** Reads a file, and gives what shows the result. */
    private interface Work<T> {
        Function<World, T> read() throws Exception;
    }

    private final class Job<T> implements Runnable {
        final CompletableFuture<T> future = new CompletableFuture<>();
        final Thread thread = new Thread(this, "vitrine-loader");
        private final Work<T> work;
        private volatile boolean dropped;

        Job(Work<T> work) {
            this.work = work;
            thread.setDaemon(true);
        }

        @Override
        public void run() {
            try {
                Function<World, T> show = work.read();
                var result = new AtomicReference<@Nullable T>();
                swap(world -> result.set(dropped || future.isDone() ? null : show.apply(world)));
                T shown = result.get();
                if (shown != null) {
                    reports.succeeded(Reports.Topic.FILE);
                    reports.later(() -> future.complete(shown));
                }
            } catch (Throwable e) { // A reader may be the application's own, and throw anything.
                if (!dropped && !future.isDone()) {
                    reports.failed(Reports.Topic.FILE, e);
                    reports.later(() -> future.completeExceptionally(e));
                }
            }
        }

        /** Keeps it from showing anything. Its future is left to {@link Loading#cancel}. */
        void drop() {
            dropped = true;
            thread.interrupt();
        }
    }

    Loading(ViewState state, Reports reports, ShownModels models, LoadProgress progress) {
        this.state = state;
        this.reports = reports;
        this.models = models;
        this.progress = progress;
    }

    void warmUp() {
        state.loader.warmUp();
    }

    public CompletableFuture<Model> load(Source source) {
        Job<Model> job = modelJob(source, null, models::replace);
        List<Job<?>> dropped;
        synchronized (this) {
            dropped = dropJobs();
            modelJob = job;
            start(job, dropped);
        }
        cancel(dropped);
        return job.future;
    }

    /** Additions show in the order of their calls, after the model that is being loaded. */
    public CompletableFuture<Model> add(Source source) {
        List<Job<?>> dropped = new ArrayList<>();
        Job<Model> job;
        synchronized (this) {
            additions.removeIf(earlier -> earlier.future.isDone());
            job = modelJob(source, additions.isEmpty() ? modelJob : additions.get(additions.size() - 1), models::add);
            additions.add(job);
            start(job, dropped);
        }
        cancel(dropped);
        return job.future;
    }

    private Job<Model> modelJob(Source source, @Nullable Job<?> before, BiConsumer<World, Model> show) {
        ModelLoader loader = state.loader;
        return new Job<>(() -> {
            if (before != null) {
                before.thread.join();
            }
            try (LoadProgress.Load load = progress.begin()) {
                Model loaded = source.read(loader.withProgress(loader.progress().andThen(load)));
                return world -> {
                    show.accept(world, loaded);
                    return loaded;
                };
            }
        });
    }

    public CompletableFuture<Playback> loadAnimation(Path file) {
        List<Job<?>> dropped = new ArrayList<>();
        Job<Playback> job;
        synchronized (this) {
            drop(clipJob, dropped);
            job = animationJob(file, modelJob != null && !modelJob.future.isDone() ? modelJob : null);
            clipJob = job;
            start(job, dropped);
        }
        cancel(dropped);
        return job.future;
    }

    private Job<Playback> animationJob(Path file, @Nullable Job<?> before) {
        ModelLoader loader = state.loader;
        return new Job<>(() -> {
            if (before != null) {
                awaitModel(before);
            }
            AnimationClip clip = loader.loadClips(file).get(0);
            return world -> {
                Model target = models.first();
                if (target == null) {
                    throw new IllegalStateException("Cannot play " + file + ": no model is shown; open one first.");
                }
                return target.play(clip);
            };
        });
    }

    /** If the model fails, so does its animation, with the same sentence. */
    private static void awaitModel(Job<?> job) throws Exception {
        try {
            job.future.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Exception cause ? cause : e;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Interrupting cannot fail.
    @GuardedBy("this")
    private void start(Job<?> job, List<Job<?>> dropped) {
        if (closed) {
            drop(job, dropped);
            return;
        }
        job.future.whenComplete((result, failure) -> {
            if (job.future.isCancelled()) {
                job.thread.interrupt();
            }
        });
        job.thread.start();
    }

    public void set(@Nullable Model next) {
        List<Job<?>> dropped = dropJobs();
        try {
            swap(world -> models.replace(world, next));
        } finally {
            cancel(dropped);
        }
    }

    private void swap(Consumer<World> change) {
        World world = state.world;
        Model before = models.first();
        world.edit(() -> {
            synchronized (swapping) {
                change.accept(world);
            }
        });
        if (models.first() != before) {
            models.follow(before);
        }
    }

    private synchronized List<Job<?>> dropJobs() {
        List<Job<?>> dropped = new ArrayList<>();
        drop(modelJob, dropped);
        drop(clipJob, dropped);
        additions.forEach(job -> drop(job, dropped));
        additions.clear();
        modelJob = null;
        clipJob = null;
        return dropped;
    }

    private static void drop(@Nullable Job<?> job, List<Job<?>> dropped) {
        if (job != null) {
            job.drop();
            dropped.add(job);
        }
    }

    /** Comes last in a call and outside the monitor: a future's handlers may run at once, and start the next load. */
    private void cancel(List<Job<?>> dropped) {
        dropped.forEach(job -> reports.later(() -> job.future.cancel(false)));
    }

    void close() {
        synchronized (this) {
            closed = true;
        }
        cancel(dropJobs());
    }
}
