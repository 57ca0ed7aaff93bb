package dev.vitrine.graph.internal.compile;

import dev.vitrine.gpu.internal.QueueType;
import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.graph.internal.model.PassModel.Kind;
import dev.vitrine.graph.internal.plan.PlannedPass;
import dev.vitrine.graph.internal.plan.PlannedUse;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Moves a pass off the graphics queue only if a graphics pass could run beside it: semaphores are not free. */
final class QueueAssignment {
    private QueueAssignment() {}

    static List<QueueType> assign(
            List<PlannedPass> sorted, Dependencies dependencies, ResourceTable resources, boolean overlap) {
        List<BitSet> ancestors = dependencies.ancestors();
        List<QueueType> queueTypes = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i++) {
            QueueType queueType = overlap ? preferredQueue(sorted.get(i), resources) : QueueType.GRAPHICS;
            queueTypes.add(
                    queueType != QueueType.GRAPHICS && hasCompany(i, sorted, ancestors)
                            ? queueType
                            : QueueType.GRAPHICS);
        }
        return queueTypes;
    }

    private static QueueType preferredQueue(PlannedPass pass, ResourceTable resources) {
        if (pass.kind() != Kind.COMPUTE && pass.kind() != Kind.COPY) {
            return QueueType.GRAPHICS;
        }
        for (PlannedUse use : pass.uses()) {
            ImageDescription image = resources.image(use.resource());
            // Only a graphics queue copies depth and samples.
            if (pass.kind() == Kind.COPY && image != null && (image.format().isDepth() || image.samples() > 1)) {
                return QueueType.GRAPHICS;
            }
        }
        return pass.kind() == Kind.COMPUTE ? QueueType.COMPUTE : QueueType.TRANSFER;
    }

    private static boolean hasCompany(int pass, List<PlannedPass> sorted, List<BitSet> ancestors) {
        for (int other = 0; other < sorted.size(); other++) {
            if (sorted.get(other).kind() == Kind.GRAPHICS
                    && !ancestors.get(pass).get(other)
                    && !ancestors.get(other).get(pass)) {
                return true;
            }
        }
        return false;
    }
}
