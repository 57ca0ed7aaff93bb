package dev.vitrine.graph.internal.run;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.graph.RenderGraph;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;

/** Remembers which graphs a device has run once. A view waits only while another is running the graph that it needs. */
final class RunOnceGraphs {
    @GuardedBy("this")
    private final Map<RenderGraph, Once> graphs = new WeakHashMap<>();

    private static final class Once {
        @GuardedBy("this")
        boolean done;
    }

    /** Returns when the graph has been submitted: earlier, by another thread, or now by {@code submit}. */
    void run(RenderGraph graph, Consumer<RenderGraph> submit) {
        Once once = of(graph);
        synchronized (once) {
            if (!once.done) {
                submit.accept(graph);
                once.done = true;
            }
        }
    }

    private synchronized Once of(RenderGraph graph) {
        return graphs.computeIfAbsent(graph, absent -> new Once());
    }
}
