package dev.vitrine.graph.internal.compile;

import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Start;
import dev.vitrine.graph.internal.model.PassModel;
import dev.vitrine.graph.internal.model.Usage;
import dev.vitrine.graph.internal.plan.PlannedPass;
import dev.vitrine.graph.internal.plan.PlannedUse;
import dev.vitrine.graph.internal.plan.Target;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Puts the passes in their final order, in groups that become the subpasses of one render pass. */
final class Merging {
    /** Keeps a render pass within what drivers are tested with. */
    private static final int MOST_SUBPASSES = 16;

    private Merging() {}

    static List<List<Integer>> groups(List<PlannedPass> sorted, Dependencies dependencies, Target.Options options) {
        List<List<Integer>> groups = new ArrayList<>();
        var done = new BitSet();
        for (int first = 0; first < sorted.size(); first = done.nextClearBit(first)) {
            List<Integer> group = new ArrayList<>(List.of(first));
            done.set(first);
            boolean open = options.merge() && canBeSubpass(sorted.get(first));
            // A pass from further on is drawn forward, past those that it doesn't depend on.
            for (int next = first + 1; open && next < sorted.size() && group.size() < MOST_SUBPASSES; next++) {
                PlannedPass pass = sorted.get(next);
                if (!done.get(next)
                        && canBeSubpass(pass)
                        && dependencies.isReady(next, done)
                        && group.stream().anyMatch(member -> pays(sorted.get(member), pass))
                        && group.stream().allMatch(member -> isLegal(sorted.get(member), pass))) {
                    group.add(next);
                    done.set(next);
                }
            }
            groups.add(group);
        }
        return groups;
    }

    private static boolean canBeSubpass(PlannedPass pass) {
        return pass.kind() == PassModel.Kind.GRAPHICS && !pass.isConditional();
    }

    /** Merging pays when an attachment can stay on the chip from one pass to the other. */
    private static boolean pays(PlannedPass earlier, PlannedPass later) {
        for (PlannedUse second : later.uses()) {
            for (PlannedUse first : earlier.uses()) {
                if (first.overlaps(second)
                        && first.usage().isAttachment()
                        && second.usage().isAttachment()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Within a render pass, a pixel can depend only on the same pixel, and an attachment begins only once. */
    private static boolean isLegal(PlannedPass earlier, PlannedPass later) {
        if (earlier.width() != later.width()
                || earlier.height() != later.height()
                || earlier.layers() != later.layers()
                || earlier.model().area().views() != later.model().area().views()) {
            return false;
        }
        for (PlannedUse second : later.uses()) {
            for (PlannedUse first : earlier.uses()) {
                if (first.overlaps(second) && !canShare(first, second)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean canShare(PlannedUse first, PlannedUse second) {
        if (first.usage().isAttachment() || second.usage().isAttachment()) {
            return first.usage().isAttachment()
                    && second.usage().isAttachment()
                    && first.range().equals(second.range())
                    && second.start() != Start.CLEAR;
        }
        return !first.usage().writes()
                && !second.usage().writes()
                && (first.usage() == Usage.SAMPLED) == (second.usage() == Usage.SAMPLED);
    }
}
