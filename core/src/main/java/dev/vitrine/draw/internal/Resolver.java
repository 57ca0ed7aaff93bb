package dev.vitrine.draw.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.draw.internal.Operation.Bound;
import dev.vitrine.draw.internal.Sources.Purpose;
import dev.vitrine.draw.internal.tree.Action;
import dev.vitrine.draw.internal.tree.Action.Kind;
import dev.vitrine.draw.internal.tree.PipelineModel;
import dev.vitrine.draw.internal.tree.Settings;
import dev.vitrine.draw.internal.tree.Slot;
import dev.vitrine.draw.internal.tree.Workload;
import dev.vitrine.gpu.Shader;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.gpu.internal.pipeline.DescriptorSets;
import dev.vitrine.gpu.internal.pipeline.Pipelines;
import dev.vitrine.gpu.internal.pipeline.Program;
import dev.vitrine.gpu.internal.pipeline.RasterState;
import dev.vitrine.gpu.internal.shader.ShaderCode;
import dev.vitrine.gpu.internal.shader.ShaderInterface.Value;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns calls into operations for one context. */
final class Resolver {
    private static final ByteBuffer NOTHING = ByteBuffer.allocate(0);

    /** The fewest work groups along an axis that Vulkan allows a device to stop at. */
    private static final int MOST_GROUPS = 65535;

    private final Device device;
    private final Sources sources;
    private final DescriptorSets sets;
    private final Map<Object, Program> programs = new HashMap<>();

    Resolver(Device device, Sources sources, DescriptorSets sets) {
        this.device = device;
        this.sources = sources;
        this.sets = sets;
    }

    Operation resolve(Call call) {
        Scope scope = call.scope();
        Action action = call.action();
        var viewport = scope.find(Slot.VIEWPORT) instanceof Settings.Viewport part ? part : Settings.Viewport.WHOLE;
        Object chosen = scope.find(Slot.PIPELINE);
        if (chosen == null && action.kind() == Kind.RAW) {
            return new Operation(null, 0, 0, NOTHING, List.of(), null, 0, null, viewport, null, null, action);
        }
        if (chosen == null || (action.kind().draws() && chosen instanceof Shader)) {
            throw sources.refusal("a draw has no graphics pipeline; set one on it, or on a node above");
        }
        Program program = programs.computeIfAbsent(chosen, key -> Programs.link(key, device, sources));
        RasterState state = null;
        List<Bound> streams = List.of();
        if (chosen instanceof PipelineModel graphics) {
            var input = new VertexInput(program.stages().get(0), scope, sources);
            state = RasterStates.of(graphics, program, input, sources);
            streams = input.buffers;
        }
        long set = program.bindings().isEmpty()
                ? 0
                : sets.get(program, new Descriptors(device, sources, program).find(scope));
        Map<String, Integer> constants = constants(program, scope);
        // An empty work group must be refused before a pipeline is made with it.
        List<Integer> groupSize = chosen instanceof Shader ? groupSize(program, constants) : List.of();
        var indices = (Settings.Indices) scope.find(Slot.INDICES);
        return new Operation(
                program,
                device.cache(Pipelines.class, Pipelines::new).get(program, constants, state),
                set,
                pushConstants(program, scope),
                streams,
                indices(indices, action),
                indices == null ? 0 : indices.bytes(),
                commands(action),
                viewport,
                chosen instanceof PipelineModel graphics ? graphics.topology : null,
                (Workload) scope.find(Slot.WORKLOAD),
                inGroups(action, program, groupSize));
    }

    private static Map<String, Integer> constants(Program program, Scope scope) {
        Map<String, Integer> values = new HashMap<>();
        for (ShaderCode stage : program.stages()) {
            for (Value constant : stage.declared().constants()) {
                if (scope.find(Slot.constant(constant.name())) instanceof Double value) {
                    values.put(constant.name(), bits(value, constant));
                }
            }
        }
        return values;
    }

    private ByteBuffer pushConstants(Program program, Scope scope) {
        if (program.pushBytes() == 0) {
            return NOTHING;
        }
        ByteBuffer bytes = ByteBuffer.allocate(program.pushBytes()).order(ByteOrder.nativeOrder());
        for (Value member : program.pushConstants()) {
            var values = (DoubleBuffer) scope.find(Slot.push(member.name()));
            if (values == null || values.limit() != member.size()) {
                throw sources.refusal(
                        "the push constant '" + member.name() + "' of " + program + " takes " + member.size()
                                + " values, but has " + (values == null ? "none; set it with push" : values.limit()));
            }
            for (int i = 0; i < member.size(); i++) {
                bytes.putInt(member.place() + i * Integer.BYTES, bits(values.get(i), member));
            }
        }
        return bytes;
    }

    private static int bits(double value, Value type) {
        return switch (type.scalar()) {
            case FLOAT, OTHER -> Float.floatToRawIntBits((float) value);
            case INT, UINT -> (int) Math.round(value);
            case BOOL -> value == 0 ? 0 : 1;
        };
    }

    private @Nullable Bound indices(Settings.@Nullable Indices indices, Action action) {
        if (!action.kind().isIndexed() && (action.kind() != Kind.RAW || indices == null)) {
            return null;
        }
        if (indices == null) {
            throw sources.refusal("an indexed draw has no index buffer; set one with indices");
        }
        Bound bound = sources.buffer(indices.buffer(), Purpose.INDICES);
        long end = action.kind() == Kind.DRAW_INDEXED ? (long) action.first() + action.x() : 0;
        return inside(bound, end * indices.bytes(), indices.buffer());
    }

    private @Nullable Bound commands(Action action) {
        int bytes = action.kind().commandBytes();
        if (bytes == 0) {
            return null;
        }
        Object source = requireNonNull(action.subject());
        return inside(sources.buffer(source, Purpose.INDIRECT), ((long) action.first() + action.x()) * bytes, source);
    }

    private Bound inside(Bound bound, long needed, Object source) {
        if (needed > bound.size() || bound.offset() % 4 != 0) {
            throw sources.refusal("a draw or dispatch reads " + needed + " bytes of '" + source + "', which has "
                    + bound.size() + " from offset " + bound.offset());
        }
        return bound;
    }

    private List<Integer> groupSize(Program program, Map<String, Integer> constants) {
        List<Integer> size = program.stages().get(0).declared().groupSize().stream()
                .map(extent -> extent.with(constants))
                .toList();
        if (size.stream().anyMatch(extent -> extent < 1)) {
            throw sources.refusal(
                    program + " would have work groups of " + size + " invocations; give its constants 1 or more");
        }
        return size;
    }

    private Action inGroups(Action action, Program program, List<Integer> size) {
        Action sized = action;
        if (action.kind() == Kind.DISPATCH_OVER) {
            Sources.Picture picture = sources.image(requireNonNull(action.subject()), Purpose.ANY);
            ImageDescription image = picture.image().description();
            int mip = picture.range().mip();
            sized = action.withSize(
                    image.width(mip),
                    image.height(mip),
                    image.depth(mip) * picture.range().layers());
        } else if (action.kind() != Kind.DISPATCH) {
            return action;
        }
        Action groups = sized.withSize(
                (sized.x() - 1) / size.get(0) + 1,
                (sized.y() - 1) / size.get(1) + 1,
                (sized.z() - 1) / size.get(2) + 1);
        if (Math.max(groups.x(), Math.max(groups.y(), groups.z())) > MOST_GROUPS) {
            throw sources.refusal(program + " would run in " + groups.x() + "x" + groups.y() + "x" + groups.z()
                    + " work groups, and not all devices go above " + MOST_GROUPS + "; spread it over X and Y");
        }
        return groups;
    }
}
