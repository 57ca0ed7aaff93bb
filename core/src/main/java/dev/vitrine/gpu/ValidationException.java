package dev.vitrine.gpu;

/** What a frame fails with in {@link Validation#setStrict strict} validation. Its stack is that of the faulty call. */
public final class ValidationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes a message that is fit to show. */
    public ValidationException(String message) {
        super(message);
    }
}
