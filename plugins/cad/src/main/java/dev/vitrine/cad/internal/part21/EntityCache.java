package dev.vitrine.cad.internal.part21;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Keeps what was made of each entity, with a {@link CycleGuard} around the making, which may ask the cache for others.
 * Any thread may call. Two may make the same value at once, and both then get the one that was finished first.
 *
 * @param <T> what is made
 */
public final class EntityCache<T> {
    private final Map<Entity, T> values = new ConcurrentHashMap<>();
    private final CycleGuard guard = new CycleGuard();

    /** Returns what was made of the entity, or makes it. A failure is thrown, and not kept. */
    public T get(Entity entity, Function<Entity, T> maker) {
        T known = values.get(entity);
        if (known != null) {
            return known;
        }
        T made = guard.visit(entity, () -> maker.apply(entity));
        T earlier = values.putIfAbsent(entity.file().at(entity.index()), made);
        return earlier == null ? made : earlier;
    }
}
