package dev.vitrine.render.internal.forward;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.GpuImage;
import dev.vitrine.gpu.ImageShape;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.render.Shading;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TexelFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The nodes of one graph above all that is shaded, which bind what shading.glsl takes. */
final class LitNodes {
    // For shaders that never read them, but must have them bound. Features bind the real ones in their place.
    private static final GpuImage NO_BACKDROP =
            GpuImage.blank("no backdrop", TexelFormat.BGRA8, ImageShape.FLAT, 1, 1, 1);
    private static final GpuImage NO_SHADOW_MAP =
            GpuImage.blank("no shadows", TexelFormat.DEPTH, ImageShape.ARRAY, 1, 1, 1);
    private static final GpuBuffer NO_SHADOW_LAYERS = GpuBuffer.allocate("no shadows", 8 * 20 * Float.BYTES);

    private final List<BiConsumer<GraphicsPass, DrawNode>> binders = new ArrayList<>();
    private final List<DrawNode> nodes = new ArrayList<>();
    private @Nullable Shading shading;

    void addBinder(BiConsumer<GraphicsPass, DrawNode> binder) {
        binders.add(binder);
    }

    DrawNode add(GraphicsPass pass, DrawNode child) {
        DrawNode node = DrawNode.group(child)
                .optional()
                .bind("backdrop", NO_BACKDROP)
                .bind("Shadows", NO_SHADOW_LAYERS)
                .bind("shadowMap", NO_SHADOW_MAP, Sampling.CLAMP);
        binders.forEach(binder -> binder.accept(pass, node));
        nodes.add(node);
        return node;
    }

    void forEach(Consumer<DrawNode> binder) {
        nodes.forEach(binder);
    }

    void setShading(Shading wanted) {
        if (wanted == shading) {
            return;
        }
        shading = wanted;
        int code =
                switch (wanted) {
                    case PBR -> 0;
                    case UNLIT -> 1;
                    case NORMALS -> 2;
                    case UVS -> 3;
                    case METALLIC -> 4;
                    case ROUGHNESS -> 5;
                    case OCCLUSION -> 6;
                    case EMISSIVE -> 7;
                };
        nodes.forEach(node -> node.constant("SHADING", code));
    }
}
