package dev.vitrine.asset.internal.load;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the values of a model's details, and copies them into immutable ones of the few types that they may have. */
public final class Details {
    private static final int MAX_DEPTH = 16;

    private Details() {}

    public static Object copy(String key, Object value) {
        return copy(key, value, 0);
    }

    private static Object copy(String key, @Nullable Object value, int depth) {
        if (value instanceof String || value instanceof Boolean) {
            return value;
        } else if (value instanceof Integer || value instanceof Long) {
            return ((Number) value).longValue();
        } else if ((value instanceof Float || value instanceof Double)
                && Double.isFinite(((Number) value).doubleValue())) {
            return ((Number) value).doubleValue();
        } else if (value instanceof List<?> list && depth < MAX_DEPTH) {
            return list.stream().map(item -> copy(key, item, depth + 1)).toList();
        } else if (value instanceof Map<?, ?> map && depth < MAX_DEPTH) {
            var copy = new LinkedHashMap<String, Object>();
            map.forEach((name, item) -> copy.put(String.valueOf(name), copy(key, item, depth + 1)));
            return Collections.unmodifiableMap(copy);
        }
        throw new IllegalArgumentException(
                "The detail '" + key + "' may hold texts, truth values, finite numbers, and up to " + MAX_DEPTH
                        + " levels of lists and maps, but holds " + (depth < MAX_DEPTH ? value : "more levels") + ".");
    }
}
