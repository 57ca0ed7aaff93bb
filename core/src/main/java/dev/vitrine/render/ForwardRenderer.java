package dev.vitrine.render;

import static java.util.Objects.requireNonNull;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.internal.SceneFrame;
import dev.vitrine.render.internal.forward.ForwardGraph;
import dev.vitrine.render.internal.forward.MaterialPipelines;
import dev.vitrine.render.internal.forward.Variant;
import dev.vitrine.scene.PbrMaterial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The renderer that a view starts with: physically based, multisampled, and with order-independent transparency. An
 * opaque world takes one render pass. Any thread may call. Views draw anew after a change to its effects or shaders; after
 * one to a draw node, ask the view for a frame.
 */
public final class ForwardRenderer implements SceneRenderer {
    private final List<Effect> effects = new CopyOnWriteArrayList<>();
    private final MaterialPipelines pipelines = new MaterialPipelines();
    private final List<Consumer<DrawNode>> bindings = new ArrayList<>();
    private final Queue<Runnable> changes = new ConcurrentLinkedQueue<>();
    private final Set<Runnable> views = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    private final DrawNode overlay = DrawNode.group().cached();
    private final List<ForwardGraph> graphs = new ArrayList<>();
    private @Nullable ForwardGraph last;

    /** Adds passes to the built-in graph, after the world has been drawn. */
    @FunctionalInterface
    public interface Effect {
        /**
         * Adds the passes. It is called on the render thread, and again whenever the graph is built anew.
         *
         * @param color the picture so far, in display values like the output's, named {@code color}
         * @param depth the reversed depth of the opaque surfaces as {@code R32_FLOAT}, named {@code depth}; it is made
         *     only if it is read
         * @return the picture that goes on: a pass's result
         */
        GraphImage addTo(RenderGraph graph, GraphImage color, GraphImage depth);
    }

    /** Makes one with no effects. Views may share it. */
    public ForwardRenderer() {}

    /** Adds an effect after those so far. */
    public ForwardRenderer addEffect(Effect effect) {
        effects.add(requireNonNull(effect));
        return changed();
    }

    /** Takes an effect away, if it was added. */
    public ForwardRenderer removeEffect(Effect effect) {
        effects.remove(effect);
        return changed();
    }

    /**
     * Draws a material with a fragment shader of one's own, which includes {@code <vitrine/forward.glsl>}; or with
     * {@code null}, as usual again.
     */
    public ForwardRenderer setShader(PbrMaterial material, @Nullable Shader fragment) {
        requireNonNull(material);
        // Changes wait for the render thread, so that no caller waits for a frame.
        changes.add(() -> {
            pipelines.set(material, fragment);
            graphs.forEach(ForwardGraph::invalidate);
        });
        return changed();
    }

    /**
     * Gives materials' own shaders their bindings and constants: {@code binder} is called in each frame, on the render
     * thread, with the nodes above the world's.
     */
    public ForwardRenderer addBindings(Consumer<DrawNode> binder) {
        requireNonNull(binder);
        changes.add(() -> bindings.add(binder));
        return changed();
    }

    /** Has the views that this renderer has drawn for draw again. */
    private ForwardRenderer changed() {
        List.of(views.toArray(new Runnable[0])).forEach(Runnable::run);
        return this;
    }

    /** Stops calling a binder. What it has bound stays. */
    public ForwardRenderer removeBindings(Consumer<DrawNode> binder) {
        changes.add(() -> bindings.remove(binder));
        return this;
    }

    /** Returns a group that is drawn after the opaque surfaces, with their depth. Its shaders write display values. */
    public DrawNode overlay() {
        return overlay;
    }

    @Override
    public void render(RenderFrame frame) {
        views.add(SceneFrame.of(frame).redraw());
        for (Runnable change = changes.poll(); change != null; change = changes.poll()) {
            change.run();
        }
        // What the world needs is known only once it has been looked at, which any of the graphs can do.
        ForwardGraph graph = graph(frame, last == null ? Variant.PLAIN : last.variant());
        Variant needed = graph.update(frame);
        if (!needed.equals(graph.variant())) {
            graph = graph(frame, needed);
            graph.update(frame);
        }
        for (int i = graphs.size() - 1; i >= 0; i--) {
            ForwardGraph other = graphs.get(i);
            if (other != graph && other.isOutdated(graph)) {
                frame.release(graphs.remove(i).graph());
            } else if (other != graph && last != graph && !other.variant().alternatesWith(needed)) {
                frame.release(other.graph());
            }
        }
        last = graph;
        for (int i = 0; i < bindings.size(); i++) {
            graph.bind(bindings.get(i));
        }
        frame.run(graph.graph());
    }

    /** Views that share this renderer may differ in their settings, so each variant is kept. */
    private ForwardGraph graph(RenderFrame frame, Variant variant) {
        for (int i = graphs.size() - 1; i >= 0; i--) {
            ForwardGraph graph = graphs.get(i);
            if (!graph.has(effects)) {
                frame.release(graphs.remove(i).graph());
            } else if (graph.variant().equals(variant)) {
                return graph;
            }
        }
        var graph = new ForwardGraph(variant, List.copyOf(effects), pipelines, overlay);
        graphs.add(graph);
        return graph;
    }
}
