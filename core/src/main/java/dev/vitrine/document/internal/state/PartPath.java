package dev.vitrine.document.internal.state;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The way from a model's root down to one of its nodes. */
public record PartPath(List<IndexedName> steps) {
    public static final PartPath ROOT = new PartPath(List.of());

    public PartPath {
        steps = List.copyOf(steps);
    }

    /** Returns whether one of these lies above this. */
    boolean isBelowAny(Set<PartPath> others) {
        return IntStream.range(0, steps.size())
                .anyMatch(depth -> others.contains(new PartPath(steps.subList(0, depth))));
    }

    public String label() {
        return steps.stream().map(step -> step.label("Part")).collect(Collectors.joining("/"));
    }
}
