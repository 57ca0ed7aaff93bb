package dev.vitrine.graph.internal.sync;

import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.graph.internal.plan.Barrier;
import dev.vitrine.graph.internal.plan.Barrier.Transition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers all that one place in a command buffer needs into a single pipeline barrier. */
final class BarrierDraft {
    private final List<Transition> transitions = new ArrayList<>(0);
    private int srcStages;
    private int dstStages;
    private int srcAccess;
    private int dstAccess;

    void order(int earlierStages, int laterStages) {
        srcStages |= earlierStages;
        dstStages |= laterStages;
    }

    void publish(int writes, int accesses) {
        srcAccess |= writes;
        dstAccess |= accesses;
    }

    int srcStages() {
        return srcStages;
    }

    int dstStages() {
        return dstStages;
    }

    int srcAccess() {
        return srcAccess;
    }

    int dstAccess() {
        return dstAccess;
    }

    List<Transition> transitions() {
        return transitions;
    }

    boolean hasTransitions() {
        return !transitions.isEmpty();
    }

    /** Adds a transition as it is. */
    void append(Transition transition) {
        transitions.add(transition);
    }

    /** Adds the transition of one subresource, joined to its neighbours where they are alike. */
    void add(Transition transition) {
        Transition joined = transition;
        while (!transitions.isEmpty()) {
            Transition last = transitions.get(transitions.size() - 1);
            ImageRange both = join(last.range(), joined.range());
            if (both == null || !last.withRange(both).equals(joined.withRange(both))) {
                break;
            }
            transitions.remove(transitions.size() - 1);
            joined = joined.withRange(both);
        }
        transitions.add(joined);
    }

    private static @Nullable ImageRange join(ImageRange a, ImageRange b) {
        if (a.layer() == b.layer() && a.layers() == b.layers() && a.mip() + a.mips() == b.mip()) {
            return new ImageRange(a.mip(), a.mips() + b.mips(), a.layer(), a.layers());
        }
        if (a.mip() == b.mip() && a.mips() == b.mips() && a.layer() + a.layers() == b.layer()) {
            return new ImageRange(a.mip(), a.mips(), a.layer(), a.layers() + b.layers());
        }
        return null;
    }

    Barrier build() {
        return srcStages == 0
                ? Barrier.NONE
                : new Barrier(srcStages, dstStages, srcAccess, dstAccess, List.copyOf(transitions));
    }
}
