package dev.vitrine.asset.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.LoadException.Kind;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.Objects;

/** Why a file cannot be loaded, as a clause that follows "Cannot load NAME: ". */
public final class ImportException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Kind kind;

    public ImportException(Kind kind, String reason) {
        super(reason);
        this.kind = kind;
    }

    public ImportException(Kind kind, String reason, Throwable cause) {
        super(reason, cause);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    public static ImportException cutShort(String evidence) {
        return new ImportException(Kind.DAMAGED, "it is cut short (" + clause(evidence) + "); copy or export it again");
    }

    public static ImportException damaged(String evidence) {
        return new ImportException(Kind.DAMAGED, "it is damaged (" + clause(evidence) + "); export it again");
    }

    public static ImportException nothingToShow() {
        return new ImportException(
                Kind.EMPTY, "it is empty, with no triangles, lines or points to show; export it again");
    }

    public static ImportException tooLarge() {
        return new ImportException(
                Kind.TOO_LARGE, "it takes more memory than the limit for an import; simplify or split it");
    }

    public static ImportException outOfTime(Duration limit) {
        String seconds =
                BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
        return new ImportException(
                Kind.TIMED_OUT,
                "it was not read within the time limit of " + seconds + " seconds; simplify it or export it again");
    }

    /** Says what a failure of our own code while it reads a file means for the user. */
    public static ImportException of(Throwable failure) {
        if (failure instanceof ImportException known) {
            return known;
        } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            return unreadable(failure);
        } else if (failure instanceof OutOfMemoryError) {
            return tooLarge();
        } else if (failure instanceof LinkageError) {
            return TemporaryFiles.whyNoLibraryFits()
                    .orElseGet(() -> new ImportException(
                            Kind.OTHER,
                            "the importer's native library does not load (" + clause(failure.toString())
                                    + "); add LWJGL's natives for this platform",
                            failure));
        }
        // The scene's types check all that they are given, so the readers need not.
        return damaged(Objects.toString(failure.getMessage(), "its parts do not fit together"))
                .causedBy(failure);
    }

    public static ImportException unreadable(Throwable cause) {
        if (cause instanceof NoSuchFileException || cause instanceof FileNotFoundException) {
            return new ImportException(Kind.NOT_FOUND, "the file does not exist; check its name and folder", cause);
        } else if (cause instanceof AccessDeniedException) {
            return new ImportException(
                    Kind.UNREADABLE, "permission to read it is denied; check the file's permissions", cause);
        }
        String detail = cause instanceof FileSystemException problem ? problem.getReason() : cause.getMessage();
        return new ImportException(
                Kind.UNREADABLE,
                "it cannot be read (" + clause(Objects.toString(detail, cause.toString()))
                        + "); check the file and its folder",
                cause);
    }

    /** Makes a library's message, or a piece of a file, fit inside one sentence. */
    public static String clause(String text) {
        String line = text.substring(0, Math.min(text.length(), 1000))
                .replaceAll("[\\p{Cntrl}\\s\\ufffd]+", " ")
                .replaceAll("[.! ]+$", "")
                .replaceAll("[.!] ", "; ")
                .strip();
        return line.length() > 200 ? line.substring(0, 200) + "…" : line;
    }

    public ImportException causedBy(Throwable cause) {
        return new ImportException(kind, reason(), cause);
    }

    public String reason() {
        return requireNonNull(getMessage());
    }
}
