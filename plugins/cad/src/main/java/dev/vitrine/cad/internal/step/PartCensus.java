package dev.vitrine.cad.internal.step;

import dev.vitrine.cad.internal.step.shape.Body;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Counts what some parts hold, with every occurrence counted, without visiting each occurrence. */
final class PartCensus {
    private static final int MAX_DEPTH = 256;
    private static final int MAX_OCCURRENCES = 2_000_000;

    /** Each part stands after all that are within it. */
    private final Map<Part, Integer> heights = new LinkedHashMap<>();

    private final List<Part> roots;

    /** Refuses parts that would make too deep or too large a tree. */
    PartCensus(List<Part> roots) throws IOException {
        this.roots = roots;
        for (Part root : roots) {
            visit(root, 0);
        }
        if (count(part -> 1) > MAX_OCCURRENCES) {
            throw new IOException(
                    "its assemblies have more than " + MAX_OCCURRENCES + " components; export it in parts");
        }
    }

    private int visit(Part part, int depth) throws IOException {
        int height = heights.getOrDefault(part, 0);
        if (depth + height > MAX_DEPTH) {
            throw new IOException(
                    "its assemblies are nested more than " + MAX_DEPTH + " levels deep; export it in parts");
        }
        if (!heights.containsKey(part)) {
            for (Part.Occurrence child : part.children) {
                height = Math.max(height, 1 + visit(child.part(), depth + 1));
            }
            heights.put(part, height);
        }
        return height;
    }

    /** Returns each body once. */
    List<Body> bodies() {
        return heights.keySet().stream()
                .flatMap(part -> part.members.stream().map(Part.Member::body))
                .distinct()
                .toList();
    }

    /** Adds up a figure of each occurrence's part. */
    private long count(ToDoubleFunction<Part> figure) {
        Map<Part, Double> sums = sums(figure);
        return (long)
                roots.stream().mapToDouble(root -> sums.getOrDefault(root, 0.0)).sum();
    }

    /** Adds up a figure of each occurrence's bodies. */
    long countBodies(ToDoubleFunction<Body> figure) {
        return count(part ->
                part.members.stream().map(Part.Member::body).mapToDouble(figure).sum());
    }

    /** Returns the roots that have something to show. */
    List<Part> shownRoots() {
        Map<Part, Double> patches = sums(part -> part.members.stream()
                .filter(member -> member.body().patches().stream().anyMatch(patch -> !patch.isEmpty()))
                .count());
        return roots.stream()
                .filter(root -> patches.getOrDefault(root, 0.0) > 0)
                .toList();
    }

    private Map<Part, Double> sums(ToDoubleFunction<Part> figure) {
        Map<Part, Double> sums = new HashMap<>();
        for (Part part : heights.keySet()) {
            double within = part.children.stream()
                    .mapToDouble(child -> sums.getOrDefault(child.part(), 0.0))
                    .sum();
            sums.put(part, figure.applyAsDouble(part) + within);
        }
        return sums;
    }
}
