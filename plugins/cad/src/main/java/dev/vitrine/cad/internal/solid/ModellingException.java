package dev.vitrine.cad.internal.solid;

/** A shape cannot be made from what it was given, or would take too much work. The message says which. */
public final class ModellingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one whose message is a clause that a warning can quote. */
    public ModellingException(String message) {
        super(message);
    }

    /** Makes one for the failure of a library. */
    public ModellingException(String message, Throwable cause) {
        super(message, cause);
    }
}
