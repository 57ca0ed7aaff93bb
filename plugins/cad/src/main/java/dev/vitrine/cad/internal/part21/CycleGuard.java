package dev.vitrine.cad.internal.part21;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stops a recursion through entities that comes back to where it was, or that would overflow the stack. */
public final class CycleGuard {
    private static final int MAX_DEPTH = 128;
    private static final ThreadLocal<List<Visit>> VISITS = ThreadLocal.withInitial(ArrayList::new);

    private record Visit(CycleGuard guard, Entity entity) {}

    /**
     * Does some work on an entity. Each thread has its own trail, and guards know nothing of each other's entities.
     *
     * @throws EntityException if this thread is already within this guard's work on that entity, or too deep
     */
    public <T extends @Nullable Object> T visit(Entity entity, Supplier<T> work) {
        List<Visit> visits = VISITS.get();
        var visit = new Visit(this, entity);
        if (visits.contains(visit)) {
            throw entity.error("is part of a circular reference");
        } else if (visits.size() >= MAX_DEPTH) {
            throw entity.error("is nested more than " + MAX_DEPTH + " levels deep");
        }
        Parallel.checkCancelled();
        visits.add(visit);
        try {
            return work.get();
        } finally {
            visits.remove(visits.size() - 1);
        }
    }
}
