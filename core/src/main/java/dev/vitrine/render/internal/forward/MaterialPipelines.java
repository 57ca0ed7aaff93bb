package dev.vitrine.render.internal.forward;

import dev.vitrine.draw.Blend;
import dev.vitrine.draw.Compare;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.Shader;
import dev.vitrine.render.WorldDraws;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.scene.PbrMaterial;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The forward renderer's pipelines: the usual two, and those of materials with their own shader. */
public final class MaterialPipelines {
    private static final Pair USUAL =
            Pair.of(BuiltIn.shader("forward/opaque.frag"), BuiltIn.shader("forward/transparent.frag"));

    private final Map<PbrMaterial, Pair> own = new WeakHashMap<>();

    private record Pair(GraphicsPipeline opaque, GraphicsPipeline transparent) {
        static Pair of(Shader opaque, Shader transparent) {
            return new Pair(
                    GraphicsPipeline.of(WorldDraws.VERTEX_SHADER, opaque),
                    // Strictly nearer: what the opaque pass drew of a blended material is not drawn twice.
                    GraphicsPipeline.of(WorldDraws.VERTEX_SHADER, transparent)
                            .depthTest(Compare.GREATER)
                            .blend(Blend.ADD, Blend.MULTIPLY));
        }
    }

    public void set(PbrMaterial material, @Nullable Shader fragment) {
        if (fragment == null) {
            own.remove(material);
        } else {
            // SPIR-V has no macros, so it serves the pass that it was compiled for.
            own.put(
                    material,
                    Pair.of(
                            fragment,
                            fragment.name().endsWith(".spv") ? fragment : fragment.withDefine("TRANSPARENT", 1)));
        }
    }

    GraphicsPipeline opaque(PbrMaterial material) {
        return own.getOrDefault(material, USUAL).opaque();
    }

    GraphicsPipeline transparent(PbrMaterial material) {
        return own.getOrDefault(material, USUAL).transparent();
    }
}
