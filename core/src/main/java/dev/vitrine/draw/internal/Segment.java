package dev.vitrine.draw.internal;

import dev.vitrine.draw.internal.tree.Action;
import dev.vitrine.gpu.internal.memory.DeviceObject;
import dev.vitrine.gpu.internal.memory.HostObject;
import dev.vitrine.gpu.internal.memory.Uploads;
import dev.vitrine.gpu.internal.pipeline.DescriptorSets;
import dev.vitrine.gpu.internal.shader.ShaderState;
import dev.vitrine.graph.internal.run.FrameSlot;
import dev.vitrine.graph.internal.run.PassContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run of calls resolved for one context, and its command buffer for each frame in flight. */
final class Segment {
    final List<Call> calls;
    final List<ShaderState> shaders;
    final @Nullable Recording[] recordings = new Recording[FrameSlot.COUNT];
    private final PassContext context;
    private final List<Operation> operations;
    private final List<HostObject> hosts;
    private final List<DeviceObject> objects;

    Segment(List<Call> calls, PassContext context, DescriptorSets sets, LinkedShaders linked, Uploads uploads) {
        this.calls = calls;
        this.context = context;
        var sources = new Sources(context, uploads, linked);
        operations = calls.stream()
                .map(new Resolver(uploads.device(), sources, sets)::resolve)
                .toList();
        shaders = List.copyOf(sources.shaders);
        hosts = List.copyOf(sources.undeclared.keySet());
        objects = hosts.stream().map(sources.undeclared::get).toList();
    }

    PassContext context() {
        return context;
    }

    List<Operation> operations() {
        return operations;
    }

    /** Returns the device's copies of the undeclared buffers and images that it uses. */
    List<DeviceObject> objects() {
        return objects;
    }

    boolean isRaw() {
        return calls.get(0).action().kind() == Action.Kind.RAW;
    }

    /** Uploads what the host has changed, and returns false if a copy has been released and made anew. */
    boolean refresh(Uploads uploads) {
        boolean same = true;
        for (int i = 0; i < hosts.size(); i++) {
            same &= hosts.get(i).on(uploads) == objects.get(i);
        }
        return same;
    }

    long dataStamp() {
        long stamp = 0;
        for (int i = 0; i < hosts.size(); i++) {
            stamp += hosts.get(i).version() + hosts.get(i).deviceWrites().get();
        }
        return stamp;
    }
}
