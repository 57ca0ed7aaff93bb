package dev.vitrine.graph.internal.run;

import dev.vitrine.gpu.internal.Device;
import dev.vitrine.graph.GraphException;
import dev.vitrine.graph.RenderGraph;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A surface's runner for each graph that has run on it. A runner is closed when the user lets go of its graph. */
final class GraphRunners {
    private final Device device;
    private final RenderSurface.Wiring wiring;
    private final List<Entry> entries = new ArrayList<>();

    private static final class Entry extends WeakReference<RenderGraph> {
        final GraphRunner runner;
        long lastFrame = -1;

        Entry(RenderGraph graph, GraphRunner runner) {
            super(graph);
            this.runner = runner;
        }
    }

    GraphRunners(Device device, RenderSurface.Wiring wiring) {
        this.device = device;
        this.wiring = wiring;
    }

    /** Returns the runner of a graph that is about to run in the frame with this number. */
    GraphRunner claim(RenderGraph graph, long frame) {
        Entry entry = find(graph);
        if (entry == null) {
            entry = new Entry(graph, new GraphRunner(device, wiring));
            entries.add(entry);
        } else if (entry.lastFrame == frame) {
            throw new GraphException("Graph '" + graph + "' has already run in this frame; build a second one.");
        }
        entry.lastFrame = frame;
        return entry.runner;
    }

    private @Nullable Entry find(RenderGraph graph) {
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).refersTo(graph)) {
                return entries.get(i);
            }
        }
        return null;
    }

    /** Returns the plans of the graphs that ran in a frame, for Graphviz. */
    String describe(long frame) {
        return entries.stream()
                .filter(entry -> entry.lastFrame == frame)
                .map(entry -> entry.runner.describe())
                .collect(Collectors.joining());
    }

    void release(RenderGraph graph) {
        Entry entry = find(graph);
        if (entry != null) {
            entries.remove(entry);
            entry.runner.close();
        }
    }

    void releaseCollected() {
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (entries.get(i).refersTo(null)) {
                entries.remove(i).runner.close();
            }
        }
    }

    void dropOutdated() {
        releaseCollected();
        entries.forEach(entry -> entry.runner.dropOutdated());
    }

    void releaseAll() {
        entries.forEach(entry -> entry.runner.close());
        entries.clear();
    }
}
