package dev.vitrine.asset.internal;

import static java.util.Objects.requireNonNull;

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
