package dev.vitrine.view.host;

import dev.vitrine.view.ViewInput.Modifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every set of modifier keys, made once. */
public final class Modifiers {
    private static final List<Set<Modifier>> SETS = IntStream.range(0, 16)
            .mapToObj(bits -> Stream.of(Modifier.values())
                    .filter(modifier -> (bits & bit(modifier)) != 0)
                    .collect(Collectors.toUnmodifiableSet()))
            .toList();

    private Modifiers() {}

    public static Set<Modifier> of(boolean shift, boolean control, boolean alt, boolean meta) {
        return SETS.get((shift ? 1 : 0) | (control ? 2 : 0) | (alt ? 4 : 0) | (meta ? 8 : 0));
    }

    private static int bit(Modifier modifier) {
        return switch (modifier) {
            case SHIFT -> 1;
            case CONTROL -> 2;
            case ALT -> 4;
            case META -> 8;
        };
    }
}
