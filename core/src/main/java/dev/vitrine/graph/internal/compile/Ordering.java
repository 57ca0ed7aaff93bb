package dev.vitrine.graph.internal.compile;

import dev.vitrine.graph.GraphException;
import dev.vitrine.graph.internal.plan.PlannedPass;
import dev.vitrine.graph.internal.plan.PlannedUse;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Orders passes by the versions that they use: a reader comes after that version's writer and before the next one's. */
final class Ordering {
    private Ordering() {}

    /** Sorts the passes, keeping the order of declaration where the versions leave a choice. */
    static List<PlannedPass> sorted(List<PlannedPass> passes, ResourceTable resources) {
        Dependencies dependencies = dependencies(passes, resources);
        List<PlannedPass> sorted = new ArrayList<>();
        var done = new BitSet();
        while (sorted.size() < passes.size()) {
            int next = done.nextClearBit(0);
            while (next < passes.size() && !dependencies.isReady(next, done)) {
                next = done.nextClearBit(next + 1);
            }
            if (next >= passes.size()) {
                throw cycle(passes, dependencies, done, resources);
            }
            done.set(next);
            sorted.add(passes.get(next));
        }
        return sorted;
    }

    static Dependencies dependencies(List<PlannedPass> passes, ResourceTable resources) {
        List<NavigableMap<Integer, Integer>> writers = writers(passes, resources);
        List<BitSet> before = Stream.generate(BitSet::new).limit(passes.size()).toList();
        for (int pass = 0; pass < passes.size(); pass++) {
            for (PlannedUse use : passes.get(pass).uses()) {
                int version = use.declared().handle().version();
                Map.Entry<Integer, Integer> maker = writers.get(use.resource()).floorEntry(version);
                if (maker != null) {
                    before.get(pass).set(maker.getValue());
                }
                Map.Entry<Integer, Integer> next = writers.get(use.resource()).higherEntry(version);
                if (next != null && next.getValue() != pass) {
                    before.get(next.getValue()).set(pass);
                }
            }
        }
        return new Dependencies(before);
    }

    /** Returns, for each resource, the pass that makes each version. */
    private static List<NavigableMap<Integer, Integer>> writers(List<PlannedPass> passes, ResourceTable resources) {
        List<NavigableMap<Integer, Integer>> writers = Stream.<NavigableMap<Integer, Integer>>generate(TreeMap::new)
                .limit(resources.size())
                .toList();
        for (int pass = 0; pass < passes.size(); pass++) {
            for (PlannedUse use : passes.get(pass).uses()) {
                if (use.usage().writes()) {
                    Integer rival = writers.get(use.resource())
                            .put(use.declared().handle().version() + 1, pass);
                    if (rival != null && rival != pass) {
                        throw resources.refusal(
                                passes.get(pass).name(),
                                use,
                                "its handle is stale: pass '"
                                        + passes.get(rival).name()
                                        + "' writes that version too; use that pass's result");
                    }
                }
            }
        }
        return writers;
    }

    private static GraphException cycle(
            List<PlannedPass> passes, Dependencies dependencies, BitSet done, ResourceTable resources) {
        List<Integer> path = new ArrayList<>();
        int pass = done.nextClearBit(0);
        while (!path.contains(pass)) {
            path.add(pass);
            pass = dependencies.before().get(pass).stream()
                    .filter(earlier -> !done.get(earlier))
                    .findFirst()
                    .orElseThrow();
        }
        path.add(pass);
        var text = new StringJoiner("; ", "The passes form a cycle: ", ". To read last frame's result, use previous.");
        for (int i = path.indexOf(pass); i + 1 < path.size(); i++) {
            PlannedPass later = passes.get(path.get(i));
            PlannedPass earlier = passes.get(path.get(i + 1));
            text.add("'" + later.name() + "' waits for '" + earlier.name() + "' over '"
                    + resources.get(contested(earlier, later)) + "'");
        }
        return new GraphException(text.toString());
    }

    /** Returns a resource whose versions put one pass before the other. */
    private static int contested(PlannedPass earlier, PlannedPass later) {
        for (PlannedUse first : earlier.uses()) {
            for (PlannedUse second : later.uses()) {
                int gap = second.declared().handle().version()
                        - first.declared().handle().version();
                if (first.resource() == second.resource()
                        && ((first.usage().writes() && gap > 0)
                                || (second.usage().writes() && gap >= 0))) {
                    return first.resource();
                }
            }
        }
        throw new AssertionError("Passes depend on each other only through resources");
    }
}
