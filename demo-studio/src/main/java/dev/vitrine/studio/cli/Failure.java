package dev.vitrine.studio.cli;

import dev.vitrine.gpu.GpuException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Ends a command with a sentence and an exit status. */
final class Failure extends RuntimeException {
    static final int FAILED = 1;
    static final int USAGE = 2;
    static final int UNAVAILABLE = 3;
    private static final long serialVersionUID = 1;

    private final int status;

    Failure(int status, String message) {
        super(message);
        this.status = status;
    }

    /** Returns the sentence and the status that go with anything thrown. */
    static Failure of(Throwable thrown) {
        Throwable cause = unwrap(thrown);
        if (cause instanceof OutOfMemoryError exhausted) {
            return new Failure(FAILED, outOfMemory(exhausted));
        }
        if (cause instanceof Failure failure) {
            return failure;
        }
        boolean noDevice = cause instanceof GpuException gpu && gpu.reason() == GpuException.Reason.UNAVAILABLE;
        String message = cause.getMessage();
        return new Failure(
                noDevice ? UNAVAILABLE : FAILED,
                message == null || cause instanceof Error ? cause.toString() : message);
    }

    /** Like {@link #of(Throwable)}, and names the file where an {@link Error} does not. */
    static Failure of(Throwable thrown, String verb, String file) {
        Failure failure = of(thrown);
        return unwrap(thrown) instanceof Error
                ? new Failure(failure.status(), "Cannot " + verb + " " + file + ": " + failure.sentence())
                : failure;
    }

    private static Throwable unwrap(Throwable thrown) {
        Throwable cause = thrown;
        while ((cause instanceof CompletionException || cause instanceof ExecutionException)
                && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause;
    }

    /** Direct buffers have the heap's limit too. Threads and native libraries take the system's memory. */
    private static String outOfMemory(OutOfMemoryError error) {
        String kind = Objects.requireNonNullElse(error.getMessage(), "native memory");
        if (!kind.matches("(?i).*(heap space|GC overhead|direct buffer).*")) {
            return "There is not enough memory (" + kind + ").";
        }
        long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
        return "Java's heap of " + mebibytes + " MiB is too small. Raise it with the environment variable"
                + " JAVA_TOOL_OPTIONS, as in: JAVA_TOOL_OPTIONS=-Xmx" + (2 * mebibytes / 1024 + 1) + "g ./studio ...";
    }

    static Failure ofWriting(Path file, IOException cause) {
        String reason;
        if (cause instanceof AccessDeniedException) {
            reason = "permission is denied";
        } else if (cause instanceof FileAlreadyExistsException exists) {
            reason = exists.getFile() + " is a file, not a folder";
        } else if (cause instanceof FileSystemException system) {
            reason = Objects.requireNonNullElse(system.getReason(), "its folder cannot be made");
        } else {
            reason = String.valueOf(cause.getMessage());
        }
        return new Failure(FAILED, "Cannot write " + file + ": " + reason + ".");
    }

    int status() {
        return status;
    }

    String sentence() {
        return String.valueOf(getMessage());
    }
}
