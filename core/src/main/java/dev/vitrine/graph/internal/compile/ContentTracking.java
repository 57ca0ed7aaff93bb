package dev.vitrine.graph.internal.compile;

import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Start;
import dev.vitrine.graph.internal.model.ClearValue;
import dev.vitrine.graph.internal.model.GraphModel;
import dev.vitrine.graph.internal.model.Handle;
import dev.vitrine.graph.internal.model.Resource.Life;
import dev.vitrine.graph.internal.model.Usage;
import dev.vitrine.graph.internal.model.Use;
import dev.vitrine.graph.internal.plan.PlannedPass;
import dev.vitrine.graph.internal.plan.PlannedUse;
import dev.vitrine.graph.internal.plan.Target;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows what holds something through the frame: refuses reads of what does not, and settles how attachments begin. */
final class ContentTracking {
    private final GraphModel model;
    private final ResourceTable resources;
    private final BitSet filled = new BitSet();
    private final int[] versions;

    private ContentTracking(GraphModel model, ResourceTable resources) {
        this.model = model;
        this.resources = resources;
        versions = new int[resources.size()];
    }

    static List<PlannedPass> settled(
            List<PlannedPass> sorted, GraphModel model, ResourceTable resources, Target target) {
        var contents = new ContentTracking(model, resources);
        for (int i = 0; i < resources.size(); i++) {
            Life life = resources.get(i).life();
            if (life == Life.OUTPUT ? target.outputWritten() : life != Life.TRANSIENT) {
                resources.subresources().setAll(contents.filled, i);
            }
        }
        List<PlannedPass> settled = new ArrayList<>();
        sorted.forEach(pass -> settled.add(contents.through(pass)));
        return settled;
    }

    private PlannedPass through(PlannedPass pass) {
        List<PlannedUse> uses = new ArrayList<>();
        pass.uses().forEach(use -> uses.add(use.start() == Start.LOAD ? settle(pass, use) : use));
        for (PlannedUse use : uses) {
            if (use.usage().writes()) {
                resources.subresources().set(filled, use.resource(), use.range(), true);
                versions[use.resource()] = use.declared().handle().version() + 1;
            }
        }
        return pass.withUses(uses);
    }

    private PlannedUse settle(PlannedPass pass, PlannedUse use) {
        boolean drawn = use.usage() == Usage.COLOR || use.usage() == Usage.DEPTH;
        Use inherited = drawn ? clearOfDisabledPass(use) : null;
        if (inherited != null) {
            return use.withStart(Start.CLEAR, inherited.clear());
        }
        if (!resources.subresources().any(filled, use.resource(), use.range(), false)
                || use.usage() == Usage.STORAGE_WRITE
                || use.usage() == Usage.TRANSFER_WRITE) {
            return use;
        }
        boolean mayClear =
                use.declared().start() == null || resources.get(use.resource()).life() == Life.OUTPUT;
        if (drawn && mayClear && !resources.subresources().any(filled, use.resource(), use.range(), true)) {
            return use.withStart(Start.CLEAR, ClearValue.ZERO);
        }
        throw resources.refusal(
                pass.name(),
                use,
                use.declared().handle().version() == 0
                        ? "nothing has written it; use the result of the pass that does"
                        : "no enabled pass has written all of that part of it");
    }

    /** Finds the clear that a switched-off pass would have done since the resource was last written. */
    private @Nullable Use clearOfDisabledPass(PlannedUse use) {
        Handle handle = use.declared().handle();
        Use found = null;
        for (int i = 0;
                handle.version() > versions[use.resource()]
                        && i < model.passes().size();
                i++) {
            for (Use other : model.passes().get(i).uses()) {
                if (other.start() == Start.CLEAR
                        && other.handle().resource() == handle.resource()
                        && other.handle().part().equals(handle.part())
                        && other.handle().version() >= versions[use.resource()]
                        && other.handle().version() < handle.version()) {
                    found = other;
                }
            }
        }
        return found;
    }
}
