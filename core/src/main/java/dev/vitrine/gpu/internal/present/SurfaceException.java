package dev.vitrine.gpu.internal.present;

/** A window cannot be presented to; the device is sound. The message completes "because". */
public final class SurfaceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean lost;

    SurfaceException(String message, boolean lost) {
        super(message);
        this.lost = lost;
    }

    /** Returns whether a new surface on the same window may work. */
    public boolean isLost() {
        return lost;
    }
}
