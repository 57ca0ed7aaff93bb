package dev.vitrine.draw.internal;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.vkCmdExecuteCommands;
import static org.lwjgl.vulkan.VK10.vkEndCommandBuffer;

import dev.vitrine.draw.internal.Operation.Bound;
import dev.vitrine.draw.internal.tree.Action;
import dev.vitrine.draw.internal.tree.Workload;
import dev.vitrine.gpu.internal.CommandPool;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.graph.internal.run.IndirectReadback;
import dev.vitrine.graph.internal.run.PassContext;
import dev.vitrine.graph.internal.run.PendingDraws;
import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * Records a pass's draws a slice at a time, as direct draws. It cuts between draws, then between instances, then between
 * primitives, and at last between rows of pixels.
 */
final class DrawSlicer implements PendingDraws {
    /** A draw is deeper than those before if its overdraw is this many times theirs. */
    private static final double DEEPER = 8;

    private final Device device;
    private final PassContext context;
    private final DrawCost cost;
    private final List<Segment> segments;
    private final int slot;
    private final boolean cutsRows;
    private final IndirectReadback readback;
    private final ArrayDeque<Piece> pieces = new ArrayDeque<>();
    private double deepest = 2;

    private sealed interface Piece {}

    /** A raw node's commands, which cannot be cut. */
    private record Raw(Recording recording) implements Piece {}

    /**
     * A direct draw, or a part of one.
     *
     * @param overdraw that of one instance of the whole draw
     * @param vertexCost what one vertex of one instance costs over all rows
     */
    private record Draw(
            Operation operation,
            double overdraw,
            double vertexCost,
            Range vertices,
            Range instances,
            int baseVertex,
            Range rows)
            implements Piece {
        Draw with(Range newVertices, Range newInstances, Range newRows) {
            return new Draw(operation, overdraw, vertexCost, newVertices, newInstances, baseVertex, newRows);
        }
    }

    private record Range(long first, long count) {
        Range head(long length) {
            return new Range(first, length);
        }

        Range after(long length) {
            return new Range(first + length, count - length);
        }
    }

    DrawSlicer(Device device, PassContext context, List<Segment> segments, int slot, IndirectReadback readback) {
        this.device = device;
        this.context = context;
        this.segments = segments;
        this.slot = slot;
        this.readback = readback;
        cost = new DrawCost(context);
        cutsRows = context.pass().samples() == 1 || !device.quirks().multisampledScissorIsOff();
        for (Segment segment : segments) {
            for (Operation operation : segment.operations()) {
                Bound commands = operation.commands();
                Action action = operation.action();
                if (commands != null && action.x() > 0) {
                    long stride = action.kind().commandBytes();
                    readback.want(commands.buffer(), commands.offset() + action.first() * stride, action.x() * stride);
                }
            }
        }
    }

    @Override
    public void start() {
        for (Segment segment : segments) {
            if (segment.isRaw()) {
                pieces.add(new Raw(requireNonNull(segment.recordings[slot])));
            } else {
                segment.operations().forEach(this::add);
            }
        }
    }

    private void add(Operation operation) {
        Action action = operation.action();
        Bound commands = operation.commands();
        if (commands == null) {
            add(
                    operation,
                    new Range(action.first(), action.x()),
                    new Range(action.firstInstance(), action.y()),
                    action.baseVertex(),
                    -1);
            return;
        }
        int stride = action.kind().commandBytes();
        long buffer = commands.buffer();
        for (int command = action.first(); command < action.first() + action.x(); command++) {
            long at = commands.offset() + (long) command * stride;
            add(
                    operation,
                    new Range(readback.word(buffer, at + 8), readback.word(buffer, at)),
                    new Range(readback.word(buffer, at + stride - 4), readback.word(buffer, at + 4)),
                    action.kind().isIndexed() ? (int) readback.word(buffer, at + 12) : 0,
                    command);
        }
    }

    private void add(Operation operation, Range vertices, Range instances, int baseVertex, int command) {
        if (vertices.count() == 0 || instances.count() == 0) {
            return;
        }
        Workload workload = operation.workload();
        double overdraw = workload == null || command < 0
                ? DrawCost.usualOverdraw(operation, vertices.count(), instances.count())
                : workload.overdrawOf(command);
        double instanceCost = DrawCost.primitives(operation, vertices.count()) + cost.ofFill(operation, overdraw);
        pieces.add(new Draw(
                operation,
                overdraw,
                instanceCost / vertices.count(),
                vertices,
                instances,
                baseVertex,
                new Range(0, context.pass().height())));
    }

    @Override
    public boolean isDone() {
        return pieces.isEmpty();
    }

    @Override
    public boolean isAtDeeperDraw() {
        return pieces.peek() instanceof Draw draw && draw.overdraw() > DEEPER * deepest;
    }

    @Override
    public double record(VkCommandBuffer primary, CommandPool secondaries, double allowance) {
        if (pieces.peek() instanceof Raw raw) {
            pieces.remove();
            raw.recording().execute(primary);
            return 0;
        }
        VkCommandBuffer commands = secondaries.beginSecondary(context.renderPass(), context.subpass());
        device.names().beginLabel(commands, context.pass().name());
        var encoder = new Encoder(commands, context);
        double spent = 0;
        do {
            Draw part = take(allowance - spent, spent == 0);
            if (part == null) {
                break;
            }
            deepest = Math.max(deepest, part.overdraw());
            spent += costOf(part);
            encoder.recordPart(
                    part.operation(),
                    (int) part.vertices().first(),
                    (int) part.vertices().count(),
                    (int) part.instances().first(),
                    (int) part.instances().count(),
                    part.baseVertex(),
                    (int) part.rows().first(),
                    (int) part.rows().count());
        } while (pieces.peek() instanceof Draw && !isAtDeeperDraw());
        device.names().endLabel(commands);
        device.check(
                vkEndCommandBuffer(commands),
                "recording pass '" + context.pass().name() + "'");
        vkCmdExecuteCommands(primary, commands);
        return spent;
    }

    private double costOf(Draw draw) {
        return draw.vertexCost()
                * draw.vertices().count()
                * draw.instances().count()
                * draw.rows().count()
                / context.pass().height();
    }

    /** Takes as much of the next draw as the allowance covers. Only a slice's first part is ever less than an instance. */
    private @Nullable Draw take(double allowance, boolean first) {
        var draw = (Draw) pieces.element();
        double share = allowance / costOf(draw);
        if (share >= 1) {
            return (Draw) pieces.remove();
        }
        Range vertices = draw.vertices();
        Range instances = draw.instances();
        Range rows = draw.rows();
        long fitting = (long) (share * instances.count());
        if (fitting == 0 && !first) {
            return null;
        }
        pieces.remove();
        int corners = DrawCost.corners(draw.operation());
        Draw head;
        if (instances.count() > 1) {
            long count = Math.max(1, fitting);
            pieces.push(draw.with(vertices, instances.after(count), rows));
            head = draw.with(vertices, instances.head(count), rows);
        } else if (corners > 0 && vertices.count() >= 2L * corners) {
            long count = Math.max(1, (long) (share * vertices.count() / corners)) * corners;
            pieces.push(draw.with(vertices.after(count), instances, rows));
            head = draw.with(vertices.head(count), instances, rows);
        } else if (cutsRows && rows.count() > 1) {
            long count = Math.max(1, (long) (share * rows.count()));
            pieces.push(draw.with(vertices, instances, rows.after(count)));
            return draw.with(vertices, instances, rows.head(count));
        } else {
            return draw;
        }
        pieces.push(head);
        return take(allowance, first);
    }
}
