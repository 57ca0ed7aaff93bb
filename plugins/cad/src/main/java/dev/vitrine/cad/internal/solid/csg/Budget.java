package dev.vitrine.cad.internal.solid.csg;

import dev.vitrine.cad.internal.part21.Parallel;
import dev.vitrine.cad.internal.solid.ModellingException;

/** Bounds the work of one operation, in steps about as costly as testing a triangle. */
final class Budget {
    private static final long STEPS_BETWEEN_CHECKS = 1 << 20;

    private long left;
    private long nextCheck;

    Budget(long steps) {
        left = steps;
        nextCheck = steps - STEPS_BETWEEN_CHECKS;
    }

    void spend(long steps) {
        left -= steps;
        if (left < 0) {
            throw new ModellingException("a Boolean operation is too complex");
        }
        if (left < nextCheck) {
            nextCheck = left - STEPS_BETWEEN_CHECKS;
            Parallel.checkCancelled();
        }
    }
}
