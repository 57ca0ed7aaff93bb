package dev.vitrine.graph.internal.compile;

import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Start;
import dev.vitrine.graph.internal.model.PassState;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.plan.PlannedPass;
import dev.vitrine.graph.internal.plan.PlannedUse;
import dev.vitrine.graph.internal.plan.SubresourceIndex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Drops the passes whose results nobody reads, working back from what outlives the frame. */
final class Culling {
    private Culling() {}

    static List<PlannedPass> live(List<PlannedPass> sorted, ResourceTable resources) {
        SubresourceIndex subresources = resources.subresources();
        var needed = new BitSet();
        for (int i = 0; i < resources.size(); i++) {
            Resource current = resources.get(i).current();
            if (resources.get(i).life() != Resource.Life.TRANSIENT) {
                subresources.setAll(needed, current == null ? i : resources.numberOf(current));
            }
        }
        List<PlannedPass> live = new ArrayList<>();
        for (int i = sorted.size() - 1; i >= 0; i--) {
            PlannedPass pass = sorted.get(i);
            if (!pass.model().kept() && !writesAny(pass, needed, subresources)) {
                continue;
            }
            live.add(pass);
            for (PlannedUse use : pass.uses()) {
                // A pass that may be skipped hides nothing that came before it.
                if (use.start() == Start.LOAD || !pass.isConditional()) {
                    subresources.set(needed, use.resource(), use.range(), use.start() == Start.LOAD);
                }
            }
        }
        Collections.reverse(live);
        return live;
    }

    private static boolean writesAny(PlannedPass pass, BitSet needed, SubresourceIndex subresources) {
        for (PlannedUse use : pass.uses()) {
            if (use.usage().writes() && subresources.any(needed, use.resource(), use.range(), true)) {
                return true;
            }
        }
        return false;
    }

    static List<String> dropped(List<PlannedPass> all, List<PlannedPass> live) {
        Set<PassState> running = new HashSet<>();
        live.forEach(pass -> running.add(pass.model().state()));
        return all.stream()
                .filter(pass -> !running.contains(pass.model().state()))
                .map(PlannedPass::name)
                .toList();
    }
}
