package dev.vitrine.gpu.internal;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A map whose values are slow to make, and are made once. A thread waits only for the value that it asks for, unlike in
 * {@link ConcurrentHashMap#computeIfAbsent}. After a failure the next caller tries again.
 */
public final class OnceMap<K, V> {
    private final Map<K, Entry<V>> entries = new ConcurrentHashMap<>();

    private static final class Entry<V> {
        @GuardedBy("this")
        private @Nullable V value;

        synchronized <A> V get(A argument, Function<? super A, ? extends V> factory) {
            if (value == null) {
                value = factory.apply(argument);
            }
            return value;
        }
    }

    /** Returns the value for a key, which {@code factory} makes from the key if there is none. */
    public V get(K key, Function<? super K, ? extends V> factory) {
        return get(key, key, factory);
    }

    /** Like {@link #get(Object, Function)}, with a factory that takes {@code argument} and so need capture nothing. */
    public <A> V get(K key, A argument, Function<? super A, ? extends V> factory) {
        return entries.computeIfAbsent(key, absent -> new Entry<>()).get(argument, factory);
    }
}
