package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.internal.SceneFrame;
import dev.vitrine.render.internal.features.AmbientOcclusionFeature;
import dev.vitrine.render.internal.features.BoundingBoxFeature;
import dev.vitrine.render.internal.features.BrepEdgeFeature;
import dev.vitrine.render.internal.features.ContentFeature;
import dev.vitrine.render.internal.features.CreaseFeature;
import dev.vitrine.render.internal.features.DrawNodeFeature;
import dev.vitrine.render.internal.features.EffectFeature;
import dev.vitrine.render.internal.features.GridFeature;
import dev.vitrine.render.internal.features.MaterialPipelines;
import dev.vitrine.render.internal.features.OpaqueFeature;
import dev.vitrine.render.internal.features.OutlineFeature;
import dev.vitrine.render.internal.features.ShadowFeature;
import dev.vitrine.render.internal.features.SkyFeature;
import dev.vitrine.render.internal.features.TransmissionFeature;
import dev.vitrine.render.internal.features.TransparencyFeature;
import dev.vitrine.render.internal.features.WireframeFeature;
import dev.vitrine.render.internal.forward.FeatureList;
import dev.vitrine.render.internal.forward.ForwardGraphs;
import dev.vitrine.scene.PbrMaterial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The renderer that a view starts with: a list of {@link RenderFeature}s that add passes, stage by stage. It is
 * physically based and multisampled, with order-independent transparency. An
 * opaque world takes one render pass. Any thread may call. Views draw anew after a change to its features, effects or shaders; after
 * one to a draw node, ask the view for a frame.
 */
public final class ForwardRenderer implements SceneRenderer {
    private final MaterialPipelines pipelines = new MaterialPipelines();
    private final DrawNode overlay = DrawNode.group().cached();
    private final @Nullable ClassLoader serviceLoader = Thread.currentThread().getContextClassLoader();
    private final Set<Runnable> views = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    /** Changes wait for the render thread, so that no caller waits for a frame. That thread alone uses the fields below. */
    private final Queue<Consumer<RenderFrame>> changes = new ConcurrentLinkedQueue<>();

    private final List<RenderFeature> added = new ArrayList<>();
    private final List<Consumer<DrawNode>> bindings = new ArrayList<>();
    private @Nullable List<RenderFeature> standard;
    private @Nullable ForwardGraphs graphs;

    /** Adds passes to the built-in graph, after the world has been drawn. */
    @FunctionalInterface
    public interface Effect {
        /**
         * Adds the passes. It is called on the render thread, and again whenever the graph is built anew. The
         * output holds the picture so far too, so a pass may draw over it.
         *
         * @param color the picture so far, in display values like the output's, named {@code color}
         * @param depth the reversed depth of the opaque surfaces as {@code R32_FLOAT}, named {@code depth}; it is made
         *     only if it is read
         * @return the picture that goes on: a pass's result
         */
        GraphImage addTo(RenderGraph graph, GraphImage color, GraphImage depth);
    }

    /** Makes one with the built-in features, and those that this thread's context class loader provides. Views may share it. */
    public ForwardRenderer() {}

    /** Adds a feature. Within its stage it comes after the built-in ones, services, and those added so far. */
    public ForwardRenderer addFeature(RenderFeature feature) {
        requireNonNull(feature);
        return change(frame -> {
            dropGraphs(frame);
            added.add(feature);
        });
    }

    /** Takes a feature away, if it was added. */
    public ForwardRenderer removeFeature(RenderFeature feature) {
        return change(frame -> {
            if (added.contains(feature)) {
                dropGraphs(frame);
                added.remove(feature);
            }
        });
    }

    /** Adds an effect after those so far, at the stage {@link RenderStage#DISPLAY_EFFECTS}. */
    public ForwardRenderer addEffect(Effect effect) {
        return addFeature(new EffectFeature(requireNonNull(effect)));
    }

    /** Takes an effect away, if it was added. */
    public ForwardRenderer removeEffect(Effect effect) {
        return removeFeature(new EffectFeature(effect));
    }

    /**
     * Draws a material with a fragment shader of one's own, which includes {@code <vitrine/forward.glsl>}; or with
     * {@code null}, as usual again.
     */
    public ForwardRenderer setShader(PbrMaterial material, @Nullable Shader fragment) {
        requireNonNull(material);
        return change(frame -> {
            pipelines.set(material, fragment);
            if (graphs != null) {
                graphs.invalidate();
            }
        });
    }

    /**
     * Gives materials' own shaders their bindings and constants: {@code binder} is called in each frame, on the render
     * thread, with the nodes above the world's.
     */
    public ForwardRenderer addBindings(Consumer<DrawNode> binder) {
        requireNonNull(binder);
        return change(frame -> bindings.add(binder));
    }

    /** Stops calling a binder. What it has bound stays. */
    public ForwardRenderer removeBindings(Consumer<DrawNode> binder) {
        changes.add(frame -> bindings.remove(binder));
        return this;
    }

    /** Returns a group that is drawn after the opaque surfaces, with their depth. Its shaders write display values;
     * those that use {@code display} or {@code encodeTarget} of {@code <vitrine/color.glsl>} also suit a linear target. */
    public DrawNode overlay() {
        return overlay;
    }

    @Override
    public void render(RenderFrame frame) {
        views.add(SceneFrame.of(frame).redraw());
        try {
            applyChangesAndRun(frame);
        } catch (VirtualMachineError e) {
            // It may have struck anywhere, and the view gives up its copies of the graphs too.
            graphs = null;
            throw e;
        }
    }

    private void applyChangesAndRun(RenderFrame frame) {
        for (Consumer<RenderFrame> change = changes.peek(); change != null; change = changes.peek()) {
            try {
                change.accept(frame);
            } catch (RuntimeException refused) {
                changes.remove();
                throw refused;
            }
            changes.remove();
        }
        if (graphs == null) {
            if (standard == null) {
                standard = Stream.concat(builtInFeatures().stream(), FeatureList.services(serviceLoader).stream())
                        .toList();
            }
            graphs = new ForwardGraphs(
                    Stream.concat(standard.stream(), added.stream()).toList());
        }
        graphs.render(frame, bindings);
    }

    private List<RenderFeature> builtInFeatures() {
        return List.of(
                new ShadowFeature(),
                new OpaqueFeature(pipelines),
                new ContentFeature(),
                new SkyFeature(),
                new WireframeFeature(),
                new BrepEdgeFeature(),
                new GridFeature(),
                new BoundingBoxFeature(),
                new DrawNodeFeature(overlay),
                new TransmissionFeature(pipelines),
                new TransparencyFeature(pipelines),
                new AmbientOcclusionFeature(),
                new CreaseFeature(),
                new OutlineFeature());
    }

    /** Queues a change, and has the views that this renderer has drawn for draw again. */
    private ForwardRenderer change(Consumer<RenderFrame> change) {
        changes.add(change);
        List.of(views.toArray(new Runnable[0])).forEach(Runnable::run);
        return this;
    }

    private void dropGraphs(RenderFrame frame) {
        if (graphs != null) {
            graphs.release(frame);
            graphs = null;
        }
    }
}
