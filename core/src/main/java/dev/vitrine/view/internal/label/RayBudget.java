package dev.vitrine.view.internal.label;

/** Bounds the time that a moving picture spends on rays. Where not all fit, each frame goes on where the last one stopped. */
final class RayBudget {
    private static final long NANOS = 3_000_000;

    private boolean unlimited;
    private int first;
    private int asked;
    private int stoppedAt;
    private boolean refused;
    private long spent;

    void begin(boolean all) {
        unlimited = all;
        first = stoppedAt;
        stoppedAt = 0;
        asked = 0;
        spent = 0;
        refused = false;
    }

    /** Returns whether the next label that wants a ray may have one. */
    boolean allows() {
        int turn = asked++;
        if (unlimited || (turn >= first && spent < NANOS)) {
            return true;
        }
        stoppedAt = stoppedAt == 0 && turn >= first ? turn : stoppedAt;
        refused = true;
        return false;
    }

    void spend(long nanos) {
        spent += nanos;
    }

    boolean hasRefused() {
        return refused;
    }
}
