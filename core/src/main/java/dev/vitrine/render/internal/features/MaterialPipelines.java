package dev.vitrine.render.internal.features;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.Compare;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.Shader;
import dev.vitrine.render.WorldDraws;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forward renderer's pipelines: the usual ones, those of materials with layers, and those of materials with their own shader. */
public final class MaterialPipelines {
    private static final Pair USUAL =
            Pair.of(BuiltIn.shader("forward/opaque.frag"), BuiltIn.shader("forward/transparent.frag"));

    private static final Pair LAYERED =
            Pair.of(BuiltIn.shader("forward/layered.frag"), BuiltIn.shader("forward/layered_transparent.frag"));

    private static final Own BUILT_IN = new Own(USUAL, LAYERED);

    /** These pass fewer values from vertices to pixels, which is much of the cost of a small triangle. */
    private static final GraphicsPipeline BARE =
            GraphicsPipeline.of(BuiltIn.shader("forward/bare.vert"), BuiltIn.shader("forward/bare.frag"));

    private static final GraphicsPipeline TEXTURED =
            GraphicsPipeline.of(BuiltIn.shader("forward/textured.vert"), BuiltIn.shader("forward/textured.frag"));

    private final Map<PbrMaterial, Own> own = new WeakHashMap<>();

    private record Own(Pair plain, Pair layered) {}

    private record Pair(GraphicsPipeline opaque, GraphicsPipeline transparent) {
        static Pair of(Shader opaque, Shader transparent) {
            return new Pair(
                    GraphicsPipeline.of(WorldDraws.VERTEX_SHADER, opaque),
                    // Strictly nearer: what the opaque pass drew of a blended material is not drawn twice.
                    GraphicsPipeline.of(WorldDraws.VERTEX_SHADER, transparent)
                            .depthTest(Compare.GREATER)
                            .blend(BlendRule.ADD, BlendRule.MULTIPLY));
        }
    }

    public void set(PbrMaterial material, @Nullable Shader fragment) {
        if (fragment == null) {
            own.remove(material);
        } else {
            own.put(material, new Own(pairOf(fragment), pairOf(defining(fragment, "LAYERED"))));
        }
    }

    private static Pair pairOf(Shader fragment) {
        return Pair.of(fragment, defining(fragment, "TRANSPARENT"));
    }

    /** SPIR-V has no macros, so it serves the pass and the material that it was compiled for. */
    private static Shader defining(Shader fragment, String macro) {
        return fragment.name().endsWith(".spv") ? fragment : fragment.withDefine(macro, 1);
    }

    boolean hasOwnShaders() {
        return !own.isEmpty();
    }

    GraphicsPipeline opaque(PbrMaterial material, Geometry geometry) {
        Pair pair = pairFor(material);
        boolean tangents = geometry.tangents().hasRemaining() && material.texture(PbrMaterial.Slot.NORMAL) != null;
        if (!pair.equals(USUAL)
                || tangents
                || geometry.primitive() != Geometry.Primitive.TRIANGLES
                || geometry.colors().hasRemaining()) {
            return pair.opaque();
        }
        return Stream.of(PbrMaterial.Slot.values()).anyMatch(slot -> material.texture(slot) != null) ? TEXTURED : BARE;
    }

    /** Returns the opaque pipeline that suits any geometry. */
    GraphicsPipeline general(PbrMaterial material) {
        return pairFor(material).opaque();
    }

    GraphicsPipeline transparent(PbrMaterial material, Geometry geometry) {
        return pairFor(material).transparent();
    }

    private Pair pairFor(PbrMaterial material) {
        Own pairs = own.getOrDefault(material, BUILT_IN);
        return material.hasLayers() ? pairs.layered() : pairs.plain();
    }
}
