package dev.vitrine.gpu;

/** Vulkan is missing, or a device failed. The message is fit to show: what is wrong and what to do. */
public final class GpuException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What went wrong. More reasons may be added. */
    public enum Reason {
        /** There is no loader, no driver, or no device that will do. */
        UNAVAILABLE,
        DEVICE_LOST,
        OUT_OF_MEMORY,
        /** The device lacks a feature, or a limit is exceeded. */
        UNSUPPORTED,
        OTHER
    }

    private final Reason reason;

    public GpuException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
