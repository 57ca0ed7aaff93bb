package dev.vitrine.render.internal.forward;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.Shader;
import dev.vitrine.gpu.internal.Accessor;
import dev.vitrine.render.ContentDraw;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;

/** Makes the pipelines of content. Shaders are compiled for a purpose when it is first wanted. */
public final class ContentPipelines {
    public static final Accessor<ContentDraw, Parts> ACCESSOR = new Accessor<>();

    private final Map<Shader, Map<ContentDraw.Purpose, Shader>> variants = new WeakHashMap<>();

    /** The inside of a {@link ContentDraw}. With no shaders it draws nothing. */
    public record Parts(List<Shader> shaders, DrawNode node, UnaryOperator<GraphicsPipeline> state) {}

    GraphicsPipeline of(Parts parts, ContentDraw.Purpose purpose) {
        Shader[] shaders =
                parts.shaders().stream().map(shader -> variant(shader, purpose)).toArray(Shader[]::new);
        return parts.state().apply(GraphicsPipeline.of(shaders));
    }

    private Shader variant(Shader shader, ContentDraw.Purpose purpose) {
        if (purpose == ContentDraw.Purpose.SHADED) {
            return shader;
        }
        return variants.computeIfAbsent(shader, key -> new EnumMap<>(ContentDraw.Purpose.class))
                .computeIfAbsent(purpose, key -> shader.withDefine("CONTENT_" + purpose.name(), 1));
    }
}
