package dev.vitrine.gpu;

/** Vulkan is missing, or a device failed. The message is fit to show: what is wrong and what to do. */
public final class GpuException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What went wrong. More reasons may be added. */
    public enum Reason {
        /** There is no loader, no driver, or no device that will do. */
        UNAVAILABLE,
        /** The driver gave up on the device; a view starts a new one. */
        DEVICE_LOST,
        /** The device or the host has no memory left. */
        OUT_OF_MEMORY,
        /** The device lacks a feature, or a limit is exceeded. */
        UNSUPPORTED,
        /** Any other failure. */
        OTHER
    }

    private final Reason reason;

    /** Takes a message that is fit to show. */
    public GpuException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    /** Returns what went wrong. */
    public Reason reason() {
        return reason;
    }
}
