package dev.vitrine.cad.internal.part21;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts what is left out or guessed, for one warning of each kind. An entity counts once, and the one named is that
 * with the lowest id, so the warnings do not depend on the order of the threads. Any thread may call.
 */
public final class Failures {
    /**
     * A kind of failure, as the words that follow a count.
     *
     * @param one such as {@code "face cannot be meshed and is left out"}
     * @param many such as {@code "faces cannot be meshed and are left out"}
     */
    public record Kind(String one, String many) {}

    private static final System.Logger LOG = System.getLogger(Failures.class.getName());

    private final Map<Kind, NavigableMap<Long, String>> reasons = new ConcurrentHashMap<>();

    /** Counts an entity. The reason is a clause, and may be empty. */
    public void add(Kind kind, Entity entity, String reason) {
        reasons.computeIfAbsent(kind, unused -> new ConcurrentSkipListMap<>()).putIfAbsent(entity.id(), reason);
    }

    /**
     * Does a piece of work, and counts the entity if it throws. Only cancellation passes, so call {@code
     * ModelBuilder.reserveMemory} outside it.
     *
     * @return the result, or null if it failed
     */
    public <T> @Nullable T attempt(Kind kind, Entity entity, Supplier<@Nullable T> work) {
        try {
            return work.get();
        } catch (RuntimeException e) {
            add(kind, entity, reason(e));
            return null;
        }
    }

    /** Returns the clause that explains an exception, but throws one that stands for cancellation. */
    public static String reason(RuntimeException failure) {
        if (failure instanceof CancellationException) {
            throw failure;
        }
        LOG.log(System.Logger.Level.DEBUG, "An entity failed", failure);
        return Objects.requireNonNullElse(
                failure.getMessage(), failure.getClass().getSimpleName());
    }

    /** As {@link #attempt}, for work with no result. */
    public void run(Kind kind, Entity entity, Runnable work) {
        attempt(kind, entity, () -> {
            work.run();
            return entity;
        });
    }

    /** Returns a sentence for each kind, such as "2 faces are left out; the first is #7: its loop is open." */
    public List<String> sentences() {
        return reasons.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().many()))
                .map(entry -> sentence(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static String sentence(Kind kind, NavigableMap<Long, String> reasons) {
        int count = reasons.size();
        Map.Entry<Long, String> first = reasons.firstEntry();
        String text = count + " " + (count == 1 ? kind.one() + "; it is #" : kind.many() + "; the first is #")
                + first.getKey() + (first.getValue().isEmpty() ? "" : ": " + first.getValue());
        return text.endsWith(".") ? text : text + ".";
    }
}
