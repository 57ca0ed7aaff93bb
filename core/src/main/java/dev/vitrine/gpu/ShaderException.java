package dev.vitrine.gpu;

/** A shader cannot be read or compiled. The message gives the file and line of each error. */
public final class ShaderException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes a message that is fit to show. */
    public ShaderException(String message) {
        super(message);
    }
}
