package dev.vitrine.asset.internal.assimp.source;

import dev.vitrine.asset.ModelBuilder;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Counts what is skipped or guessed, to give one warning for each kind. Any thread may call. */
public final class Omissions {
    private final Map<String, Long> counts = new ConcurrentHashMap<>();

    /** Counts one case of a clause such as {@code "NURBS surfaces are left out"}. */
    public void add(String clause) {
        add(clause, 1);
    }

    public void add(String clause, long count) {
        if (count > 0) {
            counts.merge(clause, count, Long::sum);
        }
    }

    /** Forgets a kind that has turned out to change nothing. */
    public void retract(String clause) {
        counts.remove(clause);
    }

    public void report(ModelBuilder model) {
        counts.forEach((clause, count) -> model.warn(String.format(Locale.ROOT, "%s (%,d in all).", clause, count)));
    }
}
