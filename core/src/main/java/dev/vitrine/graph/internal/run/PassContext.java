package dev.vitrine.graph.internal.run;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.internal.QueueType;
import dev.vitrine.gpu.internal.memory.DeviceObject;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.plan.PlannedPass;
import dev.vitrine.graph.internal.plan.PlannedUse;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a pass's content is recorded for. A new instance stands for new images, buffers or render pass.
 *
 * @param objects the device's object for each resource of the plan, in this parity
 * @param parity 0 or 1: which of the twins holds the previous frame
 * @param renderPass null for a compute pass
 * @param supplied the buffers that the surface offers to every shader, by name
 */
public record PassContext(
        Plan plan,
        PlannedPass pass,
        QueueType queueType,
        List<@Nullable DeviceObject> objects,
        int parity,
        long renderPass,
        int subpass,
        Map<String, GpuBuffer> supplied) {
    public DeviceObject objectOf(PlannedUse use) {
        return requireNonNull(objects.get(use.resource()));
    }

    public Resource resourceOf(PlannedUse use) {
        return plan.resources().get(use.resource()).source();
    }
}
