package dev.vitrine.asset.internal;

import static java.util.Objects.requireNonNull;

import java.io.FileNotFoundException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Why a file cannot be loaded, as a clause that follows "Cannot load NAME: ". */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String reason) {
        super(reason);
    }

    public Refusal(String reason, Throwable cause) {
        super(reason, cause);
    }

    public static Refusal cutShort(String evidence) {
        return new Refusal("it is cut short (" + clause(evidence) + "); copy or export it again");
    }

    public static Refusal damaged(String evidence) {
        return new Refusal("it is damaged (" + clause(evidence) + "); export it again");
    }

    public static Refusal nothingToShow() {
        return new Refusal("it is empty, with no triangles, lines or points to show; export it again");
    }

    public static Refusal tooLarge() {
        return new Refusal("it takes more memory than the limit for an import; simplify or split it");
    }

    public static Refusal unreadable(Exception cause) {
        if (cause instanceof NoSuchFileException || cause instanceof FileNotFoundException) {
            return new Refusal("the file does not exist; check its name and folder", cause);
        } else if (cause instanceof AccessDeniedException) {
            return new Refusal("permission to read it is denied; check the file's permissions", cause);
        }
        String detail = cause instanceof FileSystemException problem ? problem.getReason() : cause.getMessage();
        return new Refusal(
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

    public String reason() {
        return requireNonNull(getMessage());
    }
}
