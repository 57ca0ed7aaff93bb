package dev.vitrine.render.internal.store;

/** How many more bytes a frame may send to the device, so that a large model arrives over several. */
public final class UploadBudget {
    private static final long BYTES_IN_A_FRAME = 24L << 20;

    private long left;

    public void start(boolean limited) {
        left = limited ? BYTES_IN_A_FRAME : Long.MAX_VALUE;
    }

    /** Starts a round in which things only go. */
    public void startEmpty() {
        left = 0;
    }

    boolean isLeft() {
        return left > 0;
    }

    void spend(long bytes) {
        left -= bytes;
    }
}
