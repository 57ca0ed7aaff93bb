package dev.vitrine.asset.internal.worker;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.load.DaemonThreads;
import dev.vitrine.asset.internal.load.ImportRequest;
import dev.vitrine.asset.internal.load.ImportedModel;
import dev.vitrine.asset.internal.load.ReaderServices;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The worker processes of this JVM: started on need, reused, and ended when idle. Any thread may call. */
public final class WorkerPool {
    private static final System.Logger LOG = System.getLogger(WorkerPool.class.getName());
    private static final int MAX_WORKERS =
            Math.max(2, Math.min(4, Runtime.getRuntime().availableProcessors()));

    public static final WorkerPool SHARED = new WorkerPool(Duration.ofSeconds(30));

    static {
        // The JVM's exit waits a third of a second for threads that are blocked on a live process.
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(SHARED::dismissIdle, "vitrine-import-exit"));
        } catch (IllegalStateException e) {
            LOG.log(Level.TRACE, "The JVM is exiting already.", e);
        }
    }

    private final Duration idleTime;
    private final Launch launch;
    private final Semaphore permits = new Semaphore(MAX_WORKERS, true);
    private final ArrayDeque<Idle> idle = new ArrayDeque<>();
    private final AtomicBoolean warned = new AtomicBoolean();
    private final ScheduledThreadPoolExecutor timer =
            new ScheduledThreadPoolExecutor(1, work -> DaemonThreads.create("vitrine-import-timer", work));

    private record Idle(WorkerProcess worker, Future<?> retirement) {}

    /** A worker crashed or was killed. */
    private static final class WorkerLost extends Exception {
        private static final long serialVersionUID = 1;

        final ImportException explanation;

        WorkerLost(ImportException explanation) {
            super(explanation);
            this.explanation = explanation;
        }
    }

    /** Says how to start a worker, which if {@code warm} loads the native importer ahead of need. */
    interface Launch {
        ProcessBuilder command(boolean warm) throws IOException;
    }

    WorkerPool(Duration idleTime) {
        this(idleTime, warm -> WorkerCommand.build(List.of(String.valueOf(warm))));
    }

    WorkerPool(Duration idleTime, Launch launch) {
        this.launch = launch;
        this.idleTime = idleTime;
        timer.setRemoveOnCancelPolicy(true);
        timer.setKeepAliveTime(idleTime.toMillis(), TimeUnit.MILLISECONDS);
        timer.allowCoreThreadTimeOut(true);
    }

    /** Starts a worker in the background, unless there is one. */
    public void warmUp() {
        timer.execute(() -> {
            // A plug-in may be slow to construct, which must not happen under the lock.
            ReaderServices.installed();
            synchronized (idle) {
                try {
                    if (idle.isEmpty() && permits.availablePermits() == MAX_WORKERS) {
                        park(start(true));
                    }
                } catch (WorkerProcess.Unavailable e) {
                    LOG.log(Level.DEBUG, "No importer process starts.", e);
                }
            }
        });
    }

    /** Imports a file in a worker, or returns nothing if none can be started. Failures are {@link ImportException}s. */
    public Optional<ImportedModel> read(ImportRequest request, Duration timeLimit, DoubleConsumer progress)
            throws InterruptedException {
        permits.acquire();
        try {
            WorkerProcess used = takeIdle();
            if (used != null) {
                try {
                    return Optional.of(attempt(used, request, timeLimit, progress));
                } catch (WorkerLost e) {
                    // An earlier file may have harmed a used worker, or it was killed while it was idle.
                    LOG.log(Level.DEBUG, "A used importer ended on " + request.file(), e);
                }
            }
            return Optional.of(attempt(start(false), request, timeLimit, progress));
        } catch (WorkerLost e) {
            throw e.explanation;
        } catch (WorkerProcess.Unavailable e) {
            LOG.log(
                    warned.getAndSet(true) ? Level.DEBUG : Level.WARNING,
                    "No importer process can be started ({0}), so models load in this one, which a bad file can crash.",
                    e.getMessage());
            return Optional.empty();
        } finally {
            permits.release();
        }
    }

    private ImportedModel attempt(
            WorkerProcess worker, ImportRequest request, Duration timeLimit, DoubleConsumer progress)
            throws InterruptedException, WorkerProcess.Unavailable, WorkerLost {
        var late = new AtomicBoolean();
        Runnable giveUp = () -> {
            late.set(true);
            worker.close();
        };
        Future<?> alarm = timer.schedule(giveUp, TimeUnit.MILLISECONDS.convert(timeLimit), TimeUnit.MILLISECONDS);
        try {
            return worker.read(request, progress);
        } catch (IOException | WorkerProcess.Unavailable e) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            } else if (late.get()) {
                throw ImportException.outOfTime(timeLimit).causedBy(e);
            } else if (e instanceof WorkerProcess.Unavailable unavailable) {
                throw unavailable;
            }
            WorkerExit exit = worker.exit();
            ImportException explanation =
                    exit.explain(new MemoryBudget(request.heapBytes())).causedBy(e);
            if (exit.isRefusal()) {
                throw explanation;
            }
            throw new WorkerLost(explanation);
        } finally {
            alarm.cancel(false);
            if (!late.get() && worker.isReady()) {
                park(worker);
            } else {
                worker.closeAndCleanUp();
            }
        }
    }

    private WorkerProcess start(boolean warm) throws WorkerProcess.Unavailable {
        try {
            return new WorkerProcess(launch.command(warm));
        } catch (IOException | RuntimeException e) {
            throw new WorkerProcess.Unavailable(e.toString(), e);
        }
    }

    private @Nullable WorkerProcess takeIdle() {
        synchronized (idle) {
            Idle next = idle.poll();
            if (next == null) {
                return null;
            }
            next.retirement.cancel(false);
            return next.worker;
        }
    }

    private void park(WorkerProcess worker) {
        synchronized (idle) {
            idle.push(
                    new Idle(worker, timer.schedule(() -> retire(worker), idleTime.toMillis(), TimeUnit.MILLISECONDS)));
        }
    }

    private void dismissIdle() {
        synchronized (idle) {
            idle.forEach(entry -> entry.worker.dismiss());
            idle.clear();
        }
    }

    private void retire(WorkerProcess worker) {
        synchronized (idle) {
            if (idle.removeIf(entry -> entry.worker == worker)) {
                worker.close();
            }
        }
    }
}
