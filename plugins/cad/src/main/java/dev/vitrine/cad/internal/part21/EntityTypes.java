package dev.vitrine.cad.internal.part21;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the keywords of a file. One that was met before is found without making a string of it. */
final class EntityTypes {
    /** A keyword, or those of a complex instance's parts. */
    record Type(String name, List<String> parts, boolean isComplex) {}

    private static final int SLOTS = 2048;

    private final List<Type> types = new ArrayList<>();
    private final Map<String, Integer> codes = new HashMap<>();
    private final int[] recentStart = new int[SLOTS];
    private final int[] recentLength = new int[SLOTS];
    private final int[] recentCode = new int[SLOTS];

    List<Type> all() {
        return types;
    }

    int simple(Tokens text, int start, int end) {
        int length = end - start;
        int hash = length;
        for (int p = start; p < end; p++) {
            hash = hash * 31 + text.at(p);
        }
        int slot = (hash ^ (hash >>> 11)) & (SLOTS - 1);
        boolean same = recentLength[slot] == length;
        for (int i = 0; same && i < length; i++) {
            same = text.at(start + i) == text.at(recentStart[slot] + i);
        }
        if (!same) {
            String name = text.keyword(start);
            recentStart[slot] = start;
            recentLength[slot] = length;
            recentCode[slot] = code(name, new Type(name.intern(), List.of(name), false));
        }
        return recentCode[slot];
    }

    int complex(List<String> parts) {
        String name = String.join("+", parts);
        return code("(" + name, new Type(name, List.copyOf(parts), true));
    }

    private int code(String key, Type type) {
        return codes.computeIfAbsent(key, unused -> {
            types.add(type);
            return types.size() - 1;
        });
    }
}
