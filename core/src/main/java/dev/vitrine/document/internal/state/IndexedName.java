package dev.vitrine.document.internal.state;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Tells one node, material or clip from its fellows, whose names may repeat or be empty.
 *
 * @param nth how many with the same text come before it
 */
public record IndexedName(String text, int nth) {
    /** Names things in their order. */
    public static <T> Map<IndexedName, T> index(List<T> things, Function<T, String> text) {
        Map<String, Integer> seen = new HashMap<>();
        Map<IndexedName, T> named = new LinkedHashMap<>();
        for (T thing : things) {
            String own = text.apply(thing);
            named.put(new IndexedName(own, seen.merge(own, 1, Integer::sum) - 1), thing);
        }
        return named;
    }

    /** Returns a line for people, with {@code kind} in place of an empty text. */
    public String label(String kind) {
        return (text.isBlank() ? kind : oneLine(text)) + (nth == 0 ? "" : " (" + (nth + 1) + ")");
    }

    /** Returns text from a file with spaces for its line breaks and other control characters. */
    public static String oneLine(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
    }
}
