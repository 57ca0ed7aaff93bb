package dev.vitrine.draw.internal;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_INDEX_TYPE_UINT16;
import static org.lwjgl.vulkan.VK10.VK_INDEX_TYPE_UINT32;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_BIND_POINT_COMPUTE;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static org.lwjgl.vulkan.VK10.vkCmdBindDescriptorSets;
import static org.lwjgl.vulkan.VK10.vkCmdBindIndexBuffer;
import static org.lwjgl.vulkan.VK10.vkCmdBindPipeline;
import static org.lwjgl.vulkan.VK10.vkCmdBindVertexBuffers;
import static org.lwjgl.vulkan.VK10.vkCmdDispatch;
import static org.lwjgl.vulkan.VK10.vkCmdDispatchIndirect;
import static org.lwjgl.vulkan.VK10.vkCmdDraw;
import static org.lwjgl.vulkan.VK10.vkCmdDrawIndexed;
import static org.lwjgl.vulkan.VK10.vkCmdDrawIndexedIndirect;
import static org.lwjgl.vulkan.VK10.vkCmdDrawIndirect;
import static org.lwjgl.vulkan.VK10.vkCmdPushConstants;
import static org.lwjgl.vulkan.VK10.vkCmdSetScissor;
import static org.lwjgl.vulkan.VK10.vkCmdSetViewport;

import dev.vitrine.draw.RawContext;
import dev.vitrine.draw.Topology;
import dev.vitrine.draw.internal.Operation.Bound;
import dev.vitrine.draw.internal.tree.Action;
import dev.vitrine.draw.internal.tree.Settings;
import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.gpu.internal.pipeline.Program;
import dev.vitrine.graph.GraphResource;
import dev.vitrine.graph.internal.measure.IndirectDraws;
import dev.vitrine.graph.internal.model.Handle;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.run.PassContext;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkRect2D;
import org.lwjgl.vulkan.VkViewport;

/** Records operations into one secondary command buffer, leaving out state that is already set. */
final class Encoder implements RawContext {
    private final VkCommandBuffer commands;
    private final PassContext context;
    private final int bindPoint;
    private final boolean multiDraw;
    private @Nullable Operation last;
    private boolean banded;
    int drawCalls;
    int dispatches;
    /** Those of direct draws. */
    long triangles;

    final List<IndirectDraws> indirect = new ArrayList<>();

    Encoder(VkCommandBuffer commands, PassContext context) {
        this.commands = commands;
        this.context = context;
        bindPoint = context.renderPass() == VK_NULL_HANDLE
                ? VK_PIPELINE_BIND_POINT_COMPUTE
                : VK_PIPELINE_BIND_POINT_GRAPHICS;
        multiDraw = context.plan().target().device().features().contains(GpuFeature.MULTI_DRAW_INDIRECT);
    }

    void record(Operation operation) {
        bind(operation, 0, height());
        act(operation);
    }

    /** Records a direct draw with an operation's state, into a band of the pass's rows. */
    void recordPart(
            Operation operation,
            int first,
            int count,
            int firstInstance,
            int instances,
            int baseVertex,
            int top,
            int rows) {
        bind(operation, top, rows);
        if (operation.action().kind().isIndexed()) {
            vkCmdDrawIndexed(commands, count, instances, first, baseVertex, firstInstance);
        } else {
            vkCmdDraw(commands, count, instances, first, firstInstance);
        }
    }

    private void bind(Operation operation, int top, int rows) {
        try (MemoryStack stack = stackPush()) {
            boolean band = rows < height();
            if (bindPoint == VK_PIPELINE_BIND_POINT_GRAPHICS
                    && (last == null || band || banded || !last.viewport().equals(operation.viewport()))) {
                setViewport(operation.viewport(), top, rows, stack);
                banded = band;
            }
            Program program = operation.program();
            if (program != null) {
                bindPipeline(operation, program, stack);
                bindGeometry(operation, stack);
            }
        }
        last = operation;
    }

    private void setViewport(Settings.Viewport part, int top, int rows, MemoryStack stack) {
        int x = Math.min(width() - 1, (int) Math.round(part.x() * width()));
        int y = Math.min(height() - 1, (int) Math.round(part.y() * height()));
        int wide = Math.max(1, Math.min(width(), (int) Math.round((part.x() + part.width()) * width())) - x);
        int high = Math.max(1, Math.min(height(), (int) Math.round((part.y() + part.height()) * height())) - y);
        var viewport = VkViewport.calloc(1, stack);
        viewport.get(0).set(x, y, wide, high, 0, 1);
        vkCmdSetViewport(commands, 0, viewport);
        var scissor = VkRect2D.calloc(1, stack);
        int from = Math.max(y, top);
        scissor.offset().set(x, from);
        scissor.extent().set(wide, Math.max(0, Math.min(y + high, top + rows) - from));
        vkCmdSetScissor(commands, 0, scissor);
    }

    private void bindPipeline(Operation operation, Program program, MemoryStack stack) {
        if (last == null || last.pipeline() != operation.pipeline()) {
            vkCmdBindPipeline(commands, bindPoint, operation.pipeline());
        }
        if (operation.descriptorSet() != 0 && (last == null || last.descriptorSet() != operation.descriptorSet())) {
            vkCmdBindDescriptorSets(
                    commands, bindPoint, program.layout(), 0, stack.longs(operation.descriptorSet()), null);
        }
        ByteBuffer values = operation.pushConstants();
        if (values.hasRemaining()
                && (last == null
                        || last.program() != program
                        || !last.pushConstants().equals(values))) {
            vkCmdPushConstants(
                    commands,
                    program.layout(),
                    program.pushStages(),
                    0,
                    stack.malloc(values.limit()).put(0, values, 0, values.limit()));
        }
    }

    private void bindGeometry(Operation operation, MemoryStack stack) {
        List<Bound> streams = operation.streams();
        if (!streams.isEmpty() && (last == null || !last.streams().equals(streams))) {
            vkCmdBindVertexBuffers(
                    commands,
                    0,
                    stack.longs(streams.stream().mapToLong(Bound::buffer).toArray()),
                    stack.longs(streams.stream().mapToLong(Bound::offset).toArray()));
        }
        Bound indices = operation.indices();
        if (indices != null
                && (last == null || !indices.equals(last.indices()) || last.indexBytes() != operation.indexBytes())) {
            int type = operation.indexBytes() == Short.BYTES ? VK_INDEX_TYPE_UINT16 : VK_INDEX_TYPE_UINT32;
            vkCmdBindIndexBuffer(commands, indices.buffer(), indices.offset(), type);
        }
    }

    private void act(Operation operation) {
        Action action = operation.action();
        switch (action.kind()) {
            case DRAW -> vkCmdDraw(commands, action.x(), action.y(), action.first(), action.firstInstance());
            case DRAW_INDEXED ->
                vkCmdDrawIndexed(
                        commands, action.x(), action.y(), action.first(), action.baseVertex(), action.firstInstance());
            case DRAW_INDIRECT, DRAW_INDEXED_INDIRECT -> drawIndirect(action, requireNonNull(operation.commands()));
            case DISPATCH, DISPATCH_OVER -> vkCmdDispatch(commands, action.x(), action.y(), action.z());
            case DISPATCH_INDIRECT -> {
                Bound groups = requireNonNull(operation.commands());
                vkCmdDispatchIndirect(commands, groups.buffer(), groups.offset());
            }
            case RAW -> {
                var raw = (Action.Raw) requireNonNull(action.subject());
                // Views may share a node, and its recorder need not be thread-safe.
                synchronized (raw) {
                    raw.recorder().accept(this);
                }
                // It may have set anything.
                last = null;
            }
        }
        countTriangles(operation);
        if (action.kind().drawsDirectly()) {
            drawCalls++;
        } else if (!action.kind().draws() && action.kind() != Action.Kind.RAW) {
            dispatches++;
        }
    }

    private void countTriangles(Operation operation) {
        Action action = operation.action();
        boolean strip = operation.topology() == Topology.TRIANGLE_STRIP;
        if (!action.kind().draws() || !(strip || operation.topology() == Topology.TRIANGLES)) {
            return;
        }
        Bound buffer = operation.commands();
        if (buffer == null) {
            triangles += IndirectDraws.triangles(action.x(), action.y(), strip);
        } else if (action.x() > 0) {
            int stride = action.kind().commandBytes();
            Resource source = action.subject() instanceof GraphResource named
                    ? Handle.ACCESSOR.open(named).resource()
                    : null;
            new IndirectDraws(
                            buffer.buffer(),
                            source,
                            buffer.offset() + (long) action.first() * stride,
                            action.x(),
                            stride,
                            strip)
                    .appendTo(indirect);
        }
    }

    private void drawIndirect(Action action, Bound buffer) {
        int stride = action.kind().commandBytes();
        // The least that a device with multi-draw takes in one call.
        int most = multiDraw ? 65535 : 1;
        for (int done = 0; done < action.x(); done += most) {
            long offset = buffer.offset() + ((long) action.first() + done) * stride;
            int count = Math.min(most, action.x() - done);
            if (action.kind().isIndexed()) {
                vkCmdDrawIndexedIndirect(commands, buffer.buffer(), offset, count, stride);
            } else {
                vkCmdDrawIndirect(commands, buffer.buffer(), offset, count, stride);
            }
            drawCalls++;
        }
    }

    @Override
    public VkCommandBuffer commandBuffer() {
        return commands;
    }

    @Override
    public long renderPass() {
        return context.renderPass();
    }

    @Override
    public int subpass() {
        return context.subpass();
    }

    @Override
    public long pipelineLayout() {
        Program program = last == null ? null : last.program();
        return program == null ? VK_NULL_HANDLE : program.layout();
    }

    @Override
    public int width() {
        return context.pass().width();
    }

    @Override
    public int height() {
        return context.pass().height();
    }

    @Override
    public long handle(GraphResource resource) {
        return context.objectOf(Sources.declared(context, resource, Sources.Purpose.ANY))
                .handle();
    }
}
