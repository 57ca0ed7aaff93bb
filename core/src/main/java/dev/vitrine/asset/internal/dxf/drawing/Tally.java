package dev.vitrine.asset.internal.dxf.drawing;

import dev.vitrine.asset.internal.ImportException;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Counts things by kind, for one warning. */
public final class Tally {
    private static final int MAX_KINDS_NAMED = 30;

    private final Map<String, Long> counts = new TreeMap<>();

    public void add(String kind) {
        add(kind, 1);
    }

    public void add(String kind, long count) {
        if (count > 0) {
            counts.merge(kind, count, Long::sum);
        }
    }

    public void addAll(Tally other, long times) {
        other.counts.forEach((kind, count) -> add(kind, count * times));
    }

    public boolean isEmpty() {
        return counts.isEmpty();
    }

    /** Returns a list such as "12 x TEXT, 1 x 3DSOLID", with the commonest kind first. */
    public String list() {
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MAX_KINDS_NAMED)
                .map(kind ->
                        String.format(Locale.ROOT, "%,d x %s", kind.getValue(), ImportException.clause(kind.getKey())))
                .collect(Collectors.joining(", ", "", counts.size() > MAX_KINDS_NAMED ? " and other kinds" : ""));
    }
}
