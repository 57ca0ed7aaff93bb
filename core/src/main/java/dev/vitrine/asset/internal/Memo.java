package dev.vitrine.asset.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.LoadException.Kind;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Computes the value of each key once. A thread waits only for another that computes the same key. */
public final class Memo<T> {
    private final Map<Object, FutureTask<T>> values = new ConcurrentHashMap<>();

    public T get(Object key, Supplier<T> computation) {
        FutureTask<T> task = values.computeIfAbsent(key, unused -> new FutureTask<>(computation::get));
        task.run();
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ImportException(Kind.CANCELLED, "loading was cancelled", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) requireNonNull(e.getCause());
        }
    }
}
