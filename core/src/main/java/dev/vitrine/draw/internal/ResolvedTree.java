package dev.vitrine.draw.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.debug.DebugNames;
import dev.vitrine.gpu.internal.memory.DeviceObject;
import dev.vitrine.gpu.internal.memory.Uploads;
import dev.vitrine.gpu.internal.pipeline.DescriptorSets;
import dev.vitrine.gpu.internal.pipeline.Program;
import dev.vitrine.gpu.internal.shader.ShaderState;
import dev.vitrine.gpu.internal.shader.ShaderSubscriptions;
import dev.vitrine.graph.internal.budget.CostEstimate;
import dev.vitrine.graph.internal.measure.FrameCounts;
import dev.vitrine.graph.internal.run.FrameSlot;
import dev.vitrine.graph.internal.run.IndirectReadback;
import dev.vitrine.graph.internal.run.PassContext;
import dev.vitrine.graph.internal.run.PendingDraws;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/** A pass's tree for one context. When the tree changes, the segments that did not are kept with their commands. */
final class ResolvedTree {
    /** Descriptor sets that no segment uses pile up; at this many, all are made anew. */
    private static final int MOST_SPARE_SETS = 1024;

    private final Device device;
    private final PassContext context;
    private final LinkedShaders shaders;
    private final DescriptorSets sets;
    private final DrawCost cost;
    private final Set<DeviceObject> described = new HashSet<>();
    private final List<ArrayDeque<Recording>> spare =
            Stream.generate(ArrayDeque<Recording>::new).limit(FrameSlot.COUNT).toList();
    private List<Segment> segments = List.of();
    private @Nullable FlatTree tree;
    private long codeStamp;

    ResolvedTree(Device device, PassContext context, ShaderSubscriptions subscriptions) {
        this.device = device;
        this.context = context;
        cost = new DrawCost(context);
        shaders = new LinkedShaders(subscriptions);
        sets = new DescriptorSets(device, DebugNames.ofPass(context.pass().name()));
    }

    /** Brings it up to date, or returns false if it has to be replaced. */
    @SuppressWarnings("ReferenceEquality") // New objects come with a new context.
    boolean update(FlatTree current, PassContext currentContext, Uploads uploads) {
        if (currentContext != context || shaders.anyReloaded()) {
            return false;
        }
        if (current != tree) {
            // A destroyed object's handle may come back as another's, and would find the old descriptor set.
            int calls = current.runs().stream().mapToInt(List::size).sum();
            if (sets.size() > calls + MOST_SPARE_SETS
                    || described.stream().anyMatch(object -> !object.owned().isAlive())) {
                return false;
            }
            resolve(current, uploads);
        }
        for (int i = 0; i < segments.size(); i++) {
            if (!segments.get(i).refresh(uploads)) {
                return false;
            }
        }
        shaders.subscribe();
        // Again, for a reload that came before the view had subscribed.
        return !shaders.anyReloaded();
    }

    void resolve(FlatTree current, Uploads uploads) {
        Map<List<Call>, ArrayDeque<Segment>> old = new HashMap<>();
        segments.forEach(segment ->
                old.computeIfAbsent(segment.calls, calls -> new ArrayDeque<>()).add(segment));
        List<Segment> next = new ArrayList<>();
        Set<ShaderState> used = new HashSet<>();
        var names = new NameCheck();
        long code = 0;
        for (List<Call> run : current.runs()) {
            ArrayDeque<Segment> same = old.get(run);
            Segment segment =
                    same == null || same.isEmpty() ? new Segment(run, context, sets, shaders, uploads) : same.remove();
            described.addAll(segment.objects());
            used.addAll(segment.shaders);
            for (int i = 0; i < run.size(); i++) {
                Program program = segment.operations().get(i).program();
                names.add(run.get(i), program);
                code = code * 31 + (program == null ? 0 : program.stages().hashCode());
            }
            next.add(segment);
        }
        names.run(context);
        old.values().forEach(unused -> unused.forEach(this::recycle));
        segments = next;
        shaders.retainAll(used);
        codeStamp = code;
        tree = current;
    }

    private void recycle(Segment segment) {
        for (int slot = 0; slot < FrameSlot.COUNT; slot++) {
            Recording recording = segment.recordings[slot];
            if (recording != null) {
                spare.get(slot).add(recording);
            }
        }
    }

    /** Returns what changes when one of its own shaders is reloaded. */
    long codeStamp() {
        return codeStamp;
    }

    long dataStamp() {
        long stamp = 0;
        for (int i = 0; i < segments.size(); i++) {
            stamp += segments.get(i).dataStamp();
        }
        return stamp;
    }

    void addJobs(int slot, List<Runnable> jobs) {
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            Recording recording = segment.recordings[slot];
            if (recording == null) {
                recording = spare.get(slot).isEmpty()
                        ? new Recording(device, context)
                        : spare.get(slot).remove();
                segment.recordings[slot] = recording;
            }
            if (recording.aim(segment)) {
                jobs.add(recording);
            }
        }
    }

    void execute(int slot, VkCommandBuffer commands) {
        for (int i = 0; i < segments.size(); i++) {
            requireNonNull(segments.get(i).recordings[slot]).execute(commands);
        }
    }

    void count(int slot, FrameCounts counts) {
        for (int i = 0; i < segments.size(); i++) {
            requireNonNull(segments.get(i).recordings[slot]).count(counts);
        }
    }

    void estimate(CostEstimate dest) {
        for (int i = 0; context.renderPass() != 0 && i < segments.size(); i++) {
            List<Operation> operations = segments.get(i).operations();
            for (int k = 0; k < operations.size(); k++) {
                cost.addTo(dest, operations.get(k));
            }
        }
    }

    PendingDraws pending(int slot, IndirectReadback readback) {
        return new DrawSlicer(device, context, segments, slot, readback);
    }

    void close() {
        segments.forEach(this::recycle);
        spare.forEach(recordings -> recordings.forEach(Recording::close));
        sets.close();
    }
}
