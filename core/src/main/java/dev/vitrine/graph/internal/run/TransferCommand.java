package dev.vitrine.graph.internal.run;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_WHOLE_SIZE;
import static org.lwjgl.vulkan.VK10.vkCmdFillBuffer;

import dev.vitrine.gpu.internal.DeviceTraits;
import dev.vitrine.gpu.internal.memory.DeviceBuffer;
import dev.vitrine.gpu.internal.memory.DeviceImage;
import dev.vitrine.gpu.internal.memory.DeviceObject;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.gpu.internal.memory.Transfers;
import dev.vitrine.graph.internal.model.PassModel;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.plan.ResourceAccess;
import dev.vitrine.graph.internal.plan.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/** A step of a transfer pass, on real images and buffers. */
record TransferCommand(
        DeviceTraits device,
        PassModel.Kind kind,
        DeviceObject from,
        ImageRange fromRange,
        DeviceObject to,
        ImageRange toRange)
        implements Command {
    static TransferCommand of(Plan plan, Step step, List<@Nullable DeviceObject> objects) {
        ResourceAccess from = step.resourceAccesses().get(0);
        ResourceAccess to = step.resourceAccesses().get(step.resourceAccesses().size() - 1);
        return new TransferCommand(
                plan.target().device(),
                plan.passes().get(step.passes().get(0)).kind(),
                requireNonNull(objects.get(from.resource())),
                from.range(),
                requireNonNull(objects.get(to.resource())),
                to.range());
    }

    @Override
    public void record(VkCommandBuffer commands, FrameSlot frame) {
        if (kind == PassModel.Kind.ZERO) {
            if (to instanceof DeviceImage image) {
                Transfers.zero(commands, image, toRange);
            } else {
                vkCmdFillBuffer(commands, to.handle(), 0, VK_WHOLE_SIZE, 0);
            }
        } else if (from instanceof DeviceBuffer buffer) {
            if (to instanceof DeviceImage image) {
                Transfers.upload(commands, buffer, 0, image, toRange);
            } else {
                Transfers.copy(commands, buffer.handle(), 0, to.handle(), 0, buffer.size());
            }
        } else if (to instanceof DeviceBuffer buffer) {
            Transfers.download(commands, (DeviceImage) from, fromRange, buffer);
        } else if (kind == PassModel.Kind.COPY) {
            Transfers.copy(commands, (DeviceImage) from, fromRange, (DeviceImage) to, toRange);
        } else {
            Transfers.blit(commands, device, (DeviceImage) from, fromRange, (DeviceImage) to, toRange);
        }
    }
}
