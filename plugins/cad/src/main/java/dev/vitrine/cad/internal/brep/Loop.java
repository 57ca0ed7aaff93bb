package dev.vitrine.cad.internal.brep;

import dev.vitrine.cad.internal.part21.Parallel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** One bound of a face. Seen from outside the solid, the face lies to its left. */
public record Loop(List<Use> uses) {
    /** An edge, run from its start to its end or backwards. */
    public record Use(Edge edge, boolean forward) {
        public Use reversed() {
            return new Use(edge, !forward);
        }

        Vector3dc from() {
            return forward ? edge.start() : edge.end();
        }

        Vector3dc to() {
            return forward ? edge.end() : edge.start();
        }
    }

    public Loop reversed() {
        List<Use> reversed = new ArrayList<>(uses.size());
        for (int i = uses.size() - 1; i >= 0; i--) {
            reversed.add(uses.get(i).reversed());
        }
        return new Loop(reversed);
    }

    /** Returns it without the edges that it runs along twice, which may leave it in several pieces. */
    public Loop withoutSeams() {
        Set<Use> all = new HashSet<>(uses);
        return new Loop(
                uses.stream().filter(use -> !all.contains(use.reversed())).toList());
    }

    /** Returns it as closed chains: files list edges out of order, the wrong way round, or two circles as one loop. */
    public List<Loop> chains() {
        if (IntStream.range(0, uses.size())
                .allMatch(i ->
                        uses.get(i).to().equals(uses.get((i + 1) % uses.size()).from()))) {
            return List.of(this);
        }
        List<Loop> chains = new ArrayList<>();
        List<Use> left = new ArrayList<>(uses);
        while (!left.isEmpty()) {
            List<Use> chain = new ArrayList<>(List.of(left.remove(0)));
            for (Use next = takeNext(chain, left); next != null; next = takeNext(chain, left)) {
                chain.add(next);
            }
            chains.add(new Loop(chain));
        }
        return chains;
    }

    /** Takes the edge with the end that is nearest to the chain's, unless the chain's own start is nearer. */
    private static @Nullable Use takeNext(List<Use> chain, List<Use> left) {
        Parallel.checkCancelled();
        Vector3dc end = chain.get(chain.size() - 1).to();
        double nearest = end.distance(chain.get(0).from());
        int best = -1;
        boolean backwards = false;
        for (int i = 0; i < left.size(); i++) {
            double forwards = left.get(i).from().distance(end);
            if (forwards < nearest || (forwards == nearest && best < 0)) {
                nearest = forwards;
                best = i;
                backwards = false;
            }
            if (left.get(i).to().distance(end) < 0.1 * nearest) {
                nearest = left.get(i).to().distance(end);
                best = i;
                backwards = true;
            }
        }
        return best < 0 ? null : backwards ? left.remove(best).reversed() : left.remove(best);
    }
}
