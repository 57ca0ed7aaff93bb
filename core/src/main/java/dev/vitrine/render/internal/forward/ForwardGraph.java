package dev.vitrine.render.internal.forward;

import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderStage;
import dev.vitrine.render.WorldDraws;
import dev.vitrine.render.internal.SceneFrame;
import dev.vitrine.render.internal.mirror.WorldMirror;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The forward renderer's graph for one sample count and one variant of each feature. */
final class ForwardGraph {
    final RenderGraph graph = new RenderGraph("forward").useOneQueue();
    final WorldDraws world = new WorldDraws(graph);
    final LitNodes lit = new LitNodes();
    final List<Consumer<RenderFrame>> updates = new ArrayList<>();
    final ContentNodes content;
    final int samples;

    private final @Nullable Object[] variants;
    private WeakReference<@Nullable WorldMirror> seen = new WeakReference<>(null);
    private long freed;

    /** Takes a variant for each of the features, by stage; {@code null} for one that is left out. */
    ForwardGraph(FeatureList features, @Nullable Object[] variants, RenderFrame frame) {
        this.variants = variants.clone();
        samples = frame.samples();
        content = new ContentNodes(features);
        List<RenderFeature> active = IntStream.range(0, variants.length)
                .filter(i -> variants[i] != null)
                .mapToObj(features.byStage::get)
                .toList();
        boolean linear = active.stream().anyMatch(feature -> feature.stage() == RenderStage.LINEAR_EFFECTS);
        new GraphBuilder(this, samples, linear).build(active, frame);
    }

    boolean has(@Nullable Object[] wanted) {
        return Arrays.equals(variants, wanted);
    }

    /** Returns whether a view goes back and forth between the two, as its camera moves and rests. */
    boolean alternatesWith(ForwardGraph other) {
        return has(other.variants) && Math.min(samples, other.samples) == 1;
    }

    /** Readies it for a frame. */
    void update(RenderFrame frame) {
        WorldMirror mirror = SceneFrame.of(frame).mirror();
        if (!seen.refersTo(mirror)) {
            seen = new WeakReference<>(mirror);
        }
        freed = mirror.freed();
        lit.setShading(frame.settings().shading());
        for (int i = 0; i < updates.size(); i++) {
            updates.get(i).accept(frame);
        }
        content.update(mirror);
        world.update(frame);
    }

    /** Returns whether it holds content that no view shows, having been idle while that went. */
    boolean isOutdated(ForwardGraph current) {
        WorldMirror mirror = seen.get();
        return mirror == null || (current.seen.refersTo(mirror) ? freed != current.freed : !mirror.isViewed());
    }
}
