package dev.vitrine.asset.internal.load;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.FileHeader;
import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.asset.internal.ImportException;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A reader with what it has said of itself, and the guards around calls into one that is not our own. */
public final class RegisteredReader {
    /** How long a reader may take to be constructed, or to score a file. */
    public static final Duration ANSWER_TIME = Duration.ofSeconds(5);

    private static final int MAX_SCORE = 100;

    private final ModelReader instance;
    private final List<ModelFormat> formats;
    private final boolean needsWorker;

    /** The thread of a call that took too long. While it runs, later loads neither wait nor pile up more of them. */
    private volatile @Nullable Thread overdue;

    public RegisteredReader(ModelReader instance) {
        this.instance = instance;
        formats = List.copyOf(requireNonNull(instance.formats(), "formats() returned null"));
        needsWorker = instance.needsWorkerProcess();
        if (formats.isEmpty()) {
            throw new IllegalArgumentException("The reader " + name() + " names no format.");
        }
    }

    public ModelReader instance() {
        return instance;
    }

    /** Returns the name of its class. */
    public String name() {
        return instance.getClass().getName();
    }

    public List<ModelFormat> formats() {
        return formats;
    }

    public boolean needsWorker() {
        return needsWorker;
    }

    public boolean isBuiltIn() {
        return isBuiltIn(instance.getClass());
    }

    static boolean isBuiltIn(Class<?> type) {
        return type.getName().startsWith(ImportException.class.getPackageName() + ".");
    }

    /** Returns its score for a file. If it fails to give one, that is 0, and {@code passedOver} is told why. */
    public int score(FileHeader header, Duration limit, Consumer<String> passedOver) {
        if (isBuiltIn()) {
            return instance.score(header);
        }
        String problem = "does not answer";
        Thread earlier = overdue;
        if (earlier == null || !earlier.isAlive()) {
            var task = new FutureTask<>(() -> instance.score(header));
            Thread thread = DaemonThreads.start("vitrine-import-score", task);
            try {
                int score = task.get(limit.toNanos(), TimeUnit.NANOSECONDS);
                if (score >= 0 && score <= MAX_SCORE) {
                    return score;
                }
                problem = "gave the score " + score + ", which is not from 0 to " + MAX_SCORE;
            } catch (ExecutionException e) {
                problem = "failed to score the file (" + describe(requireNonNull(e.getCause())) + ")";
            } catch (TimeoutException e) {
                overdue = thread;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("The load has ended.");
            }
        }
        passedOver.accept(name() + " " + problem);
        return 0;
    }

    /** Says what a failure of {@link ModelReader#read} means for the user. */
    public ImportException explain(Throwable failure) {
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (isBuiltIn() || cause instanceof ImportException || cause instanceof FileSystemException) {
            return ImportException.of(failure);
        }
        String message = cause == null ? null : cause.getMessage();
        if (cause instanceof EOFException) {
            return ImportException.cutShort(message == null ? "it ends too early" : message)
                    .causedBy(failure);
        } else if (cause instanceof IOException && message != null && !message.isBlank()) {
            return new ImportException(Kind.DAMAGED, ImportException.clause(message), failure);
        } else if (cause instanceof OutOfMemoryError) {
            return ImportException.tooLarge().causedBy(failure);
        }
        return new ImportException(
                Kind.OTHER,
                "the reader " + name() + " failed on it (" + describe(failure)
                        + "); check the file, or tell the reader's author",
                failure);
    }

    static String describe(Throwable failure) {
        String message = failure.getMessage();
        return ImportException.clause(failure.getClass().getSimpleName() + (message == null ? "" : ": " + message));
    }
}
