package dev.vitrine.render.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.internal.tree.NodeState;
import dev.vitrine.draw.internal.tree.PipelineModel;
import dev.vitrine.draw.internal.tree.Slot;
import dev.vitrine.gpu.Shader;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * The variants of shaders that read a node's appearance. A macro and not a constant turns that on, since a varying costs
 * even if it is never read: what has no appearance is drawn by shaders that know of none.
 */
public final class AppearanceShaders {
    private static final System.Logger LOG = System.getLogger(AppearanceShaders.class.getName());
    private static final Map<Shader, Shader> VARIANTS = Collections.synchronizedMap(new WeakHashMap<>());
    private static final Set<Shader> WARNED_OF =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private AppearanceShaders() {}

    /** Replaces the shaders of the graphics pipeline that a node has. One that draws only depth needs no other. */
    public static void applyTo(DrawNode node) {
        NodeState state = NodeState.ACCESSOR.open(node);
        PipelineModel pipeline = ((PipelineModel)
                        requireNonNull(state.snapshot().settings().values.get(Slot.PIPELINE)))
                .copy();
        if (pipeline.shaders.size() > 1) {
            pipeline.shaders = of(pipeline.shaders);
            state.set(Slot.PIPELINE, pipeline);
        }
    }

    /** Returns the variants of a pipeline's stages, or with a warning the stages themselves if they can have none. */
    static List<Shader> of(List<Shader> stages) {
        for (Shader stage : stages) {
            if (!stage.name().toLowerCase(Locale.ROOT).matches(".*\\.(vert|frag|comp)")) {
                if (WARNED_OF.add(stage)) {
                    LOG.log(
                            System.Logger.Level.WARNING,
                            "What " + stage.name() + " draws does not show its nodes' appearances, which need GLSL"
                                    + " and no geometry or tessellation stage.");
                }
                return stages;
            }
        }
        return stages.stream()
                .map(stage -> VARIANTS.computeIfAbsent(stage, plain -> plain.withDefine("HAS_APPEARANCE", 1)))
                .toList();
    }
}
