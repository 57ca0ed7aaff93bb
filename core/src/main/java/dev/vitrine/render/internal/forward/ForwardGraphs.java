package dev.vitrine.render.internal.forward;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderStage;
import dev.vitrine.render.Shading;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The graphs of one list of features. Views that share a renderer may differ in their settings, so several are kept. */
public final class ForwardGraphs {
    /** Of more than this many, the one unused for longest is dropped. */
    private static final int MOST_KEPT = 32;

    private final FeatureList features;
    private final @Nullable Object[] variants;

    /** The last one used is last. */
    private final List<ForwardGraph> graphs = new ArrayList<>();

    /** Takes the built-in features, then services, then those that were added. */
    public ForwardGraphs(List<RenderFeature> all) {
        features = new FeatureList(all);
        variants = new Object[all.size()];
    }

    /** Runs the graph that the frame needs, after calling each binder with the nodes above its lit surfaces. */
    public void render(RenderFrame frame, List<Consumer<DrawNode>> binders) {
        boolean hasLight = frame.settings().shading() == Shading.PBR;
        for (int i = 0; i < variants.length; i++) {
            RenderFeature feature = features.byStage.get(i);
            variants[i] = hasLight || feature.stage() != RenderStage.LINEAR_EFFECTS ? feature.variant(frame) : null;
        }
        int index = indexFor(frame.samples());
        boolean switched = index < 0 || index != graphs.size() - 1;
        if (switched) {
            graphs.add(index < 0 ? new ForwardGraph(features, variants, frame) : graphs.remove(index));
        }
        ForwardGraph graph = graphs.get(graphs.size() - 1);
        graph.update(frame);
        for (int i = graphs.size() - 2; i >= 0; i--) {
            ForwardGraph other = graphs.get(i);
            if (other.isOutdated(graph) || (i == 0 && graphs.size() > MOST_KEPT)) {
                frame.release(graphs.remove(i).graph);
            } else if (switched && !other.alternatesWith(graph)) {
                frame.release(other.graph);
            }
        }
        for (int i = 0; i < binders.size(); i++) {
            graph.lit.forEach(binders.get(i));
        }
        frame.run(graph.graph);
    }

    private int indexFor(int samples) {
        int index = graphs.size() - 1;
        while (index >= 0
                && !(graphs.get(index).samples == samples && graphs.get(index).has(variants))) {
            index--;
        }
        return index;
    }

    /** Makes all graphs ask for their materials' pipelines again. */
    public void invalidate() {
        graphs.forEach(graph -> graph.world.invalidate());
    }

    /** Frees what the frame's view holds for them. */
    public void release(RenderFrame frame) {
        graphs.forEach(graph -> frame.release(graph.graph));
    }
}
