package dev.vitrine.cad.internal.ifc.curve;

import dev.vitrine.cad.internal.part21.Entity;
import java.util.function.Supplier;

/** Bounds how deep curves refer to curves, and how many parts that makes: each level may double the work. */
final class Nesting {
    private static final int DEEPEST = 16;
    private static final int MOST_PARTS = 1 << 19;

    private static final class Trail {
        int depth;
        int parts;
    }

    private static final ThreadLocal<Trail> TRAIL = ThreadLocal.withInitial(Trail::new);

    private Nesting() {}

    static <T> T visit(Entity curve, Supplier<T> work) {
        Trail trail = TRAIL.get();
        if (trail.depth == 0) {
            trail.parts = 0;
        } else if (trail.depth == DEEPEST) {
            throw curve.error("is part of a circular reference, or nested more than " + DEEPEST + " curves deep");
        }
        count(curve, 1);
        trail.depth++;
        try {
            return work.get();
        } finally {
            trail.depth--;
        }
    }

    /** Counts parts towards the limit of the outermost curve that this thread is reading. */
    static void count(Entity curve, int parts) {
        Trail trail = TRAIL.get();
        trail.parts += parts;
        if (trail.parts > MOST_PARTS) {
            throw curve.error("is in a curve of more than " + MOST_PARTS + " parts");
        }
    }
}
