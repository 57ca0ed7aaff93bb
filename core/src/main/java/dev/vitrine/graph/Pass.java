package dev.vitrine.graph;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.graph.internal.model.ClearValue;
import dev.vitrine.graph.internal.model.Handle;
import dev.vitrine.graph.internal.model.PassModel;
import dev.vitrine.graph.internal.model.PassState;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.model.Usage;
import dev.vitrine.graph.internal.model.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One step of a graph. Any thread may call; while the graph is running, make changes that belong together within
 * {@link RenderGraph#edit}. A method that declares a use throws a {@link GraphException} for a resource of another graph.
 *
 * @param <P> the kind of pass, for chaining
 */
public abstract sealed class Pass<P extends Pass<P>> permits ShaderPass, TransferPass {
    final RenderGraph graph;
    final PassState state = new PassState();
    private final String name;
    private final PassModel.Kind kind;

    @GuardedBy("graph.lock")
    private final List<Use> uses = new ArrayList<>();

    @GuardedBy("graph.lock")
    private PassModel.When when = PassModel.When.ALWAYS;

    @GuardedBy("graph.lock")
    private boolean enabled = true;

    @GuardedBy("graph.lock")
    private boolean kept;

    @GuardedBy("graph.lock")
    private PassModel.Area area = PassModel.Area.DEFAULT;

    Pass(RenderGraph graph, String name, PassModel.Kind kind) {
        this.graph = graph;
        this.name = name;
        this.kind = kind;
    }

    /** Returns the name that errors and debuggers show. */
    public final String name() {
        return name;
    }

    /**
     * Returns the whole image as this pass leaves it.
     *
     * @throws GraphException if this pass has not declared that it writes it
     */
    public final GraphImage result(GraphImage written) {
        return new GraphImage(graph, next(written));
    }

    /**
     * Returns the buffer as this pass leaves it.
     *
     * @throws GraphException if this pass has not declared that it writes it
     */
    public final GraphBuffer result(GraphBuffer written) {
        return new GraphBuffer(graph, next(written));
    }

    /**
     * Runs it in the first frame only, and again after {@link #invalidate}, a change to its draw nodes, or a resize of
     * what it writes. What it writes lasts from frame to frame.
     */
    public final P once() {
        return runs(PassModel.When.ONCE);
    }

    /** Like {@link #once}, and runs it again whenever something that it reads has changed. */
    public final P onChange() {
        return runs(PassModel.When.ON_CHANGE);
    }

    /** Makes a pass that runs {@link #once} or {@link #onChange} run in the next frame. */
    public final void invalidate() {
        state.invalidate();
    }

    /** Runs it even if nothing reads what it writes. */
    public final P keep() {
        synchronized (graph.lock) {
            kept = true;
            return changed();
        }
    }

    /** Returns whether it is switched on, as it is at first. */
    public final boolean isEnabled() {
        synchronized (graph.lock) {
            return enabled;
        }
    }

    /** Switches it on or off. While it is off, its results are what it was given, and the next pass clears for it. */
    public final P setEnabled(boolean on) {
        synchronized (graph.lock) {
            if (on == enabled) {
                return self();
            }
            enabled = on;
            return changed();
        }
    }

    @Override
    public final String toString() {
        return name;
    }

    abstract P self();

    final P use(GraphResource resource, Usage usage) {
        return add(resource, new Use(resource.handle, usage, null, ClearValue.ZERO, -1));
    }

    final P add(GraphResource resource, Use use) {
        if (resource.graph != graph) {
            throw new GraphException("Pass '" + name + "' of graph '" + graph.name() + "' uses '" + resource
                    + "' of graph '" + resource.graph.name()
                    + "'; to share between graphs, import a GpuImage or GpuBuffer into both.");
        }
        synchronized (graph.lock) {
            uses.add(use);
            return changed();
        }
    }

    final P changeArea(UnaryOperator<PassModel.Area> change) {
        synchronized (graph.lock) {
            area = change.apply(area);
            return changed();
        }
    }

    private P runs(PassModel.When rule) {
        synchronized (graph.lock) {
            when = rule;
            return changed();
        }
    }

    @GuardedBy("graph.lock")
    private P changed() {
        state.invalidate();
        graph.changed();
        return self();
    }

    private Handle next(GraphResource written) {
        Resource resource = written.handle.resource();
        int version = model().versionWritten(resource);
        if (version == 0) {
            throw new GraphException("Pass '" + name + "' has no result '" + written + "': it does not write that.");
        }
        return new Handle(resource, version, Handle.WHOLE);
    }

    final PassModel model() {
        synchronized (graph.lock) {
            return new PassModel(name, kind, List.copyOf(uses), when, enabled, kept, area, state);
        }
    }
}
