package dev.vitrine.draw.internal;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R16G16B16A16_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R16G16B16A16_SNORM;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R16G16B16A16_UNORM;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R16G16_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32G32B32A32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32G32B32A32_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32G32B32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32G32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32_SINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R8G8B8A8_UNORM;

import dev.vitrine.draw.AttributeFormat;
import dev.vitrine.draw.internal.tree.Slot;
import dev.vitrine.draw.internal.tree.StreamLayout;
import dev.vitrine.gpu.internal.pipeline.RasterState;
import dev.vitrine.gpu.internal.shader.ShaderCode;
import dev.vitrine.gpu.internal.shader.ShaderInterface.Scalar;
import dev.vitrine.gpu.internal.shader.ShaderInterface.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds each of a vertex shader's inputs, by name, in the nearest buffer that has it. */
final class VertexInput {
    final List<RasterState.VertexStream> streams = new ArrayList<>();
    final List<RasterState.Attribute> attributes = new ArrayList<>();
    final List<Operation.Bound> buffers = new ArrayList<>();
    private final List<Map.Entry<Slot, Object>> used = new ArrayList<>();

    VertexInput(ShaderCode vertex, Scope scope, Sources sources) {
        for (Value input : vertex.declared().inputs()) {
            Map.Entry<Slot, Object> stream = streamWith(input.name(), scope);
            if (stream == null) {
                throw sources.refusal("no vertex buffer has the attribute '" + input.name() + "' of " + vertex.name()
                        + "; add one with vertices");
            }
            var layout = (StreamLayout) stream.getKey().key();
            if (!used.contains(stream)) {
                used.add(stream);
                streams.add(new RasterState.VertexStream(layout.stride(), layout.perInstance()));
                buffers.add(sources.buffer(stream.getValue(), Sources.Purpose.VERTICES));
            }
            StreamLayout.Attribute attribute =
                    requireNonNull(layout.attributes().get(input.name()));
            if (scalar(attribute.format()) != input.scalar()) {
                throw sources.refusal("the attribute '" + input.name() + "' is " + attribute.format() + ", but "
                        + vertex.name() + " reads it as " + input.scalar());
            }
            for (int column = 0; column < input.size(); column++) {
                attributes.add(new RasterState.Attribute(
                        input.place() + column,
                        used.indexOf(stream),
                        vulkan(attribute.format()),
                        attribute.offset() + column * attribute.format().bytes()));
            }
        }
    }

    private static Map.@Nullable Entry<Slot, Object> streamWith(String attribute, Scope innermost) {
        for (Scope scope = innermost; scope != null; scope = scope.parent()) {
            for (Map.Entry<Slot, Object> entry : scope.settings().values.entrySet()) {
                if (entry.getKey().key() instanceof StreamLayout layout
                        && layout.attributes().containsKey(attribute)) {
                    return entry;
                }
            }
        }
        return null;
    }

    private static Scalar scalar(AttributeFormat format) {
        return switch (format) {
            case INT -> Scalar.INT;
            case UINT, UINT4 -> Scalar.UINT;
            default -> Scalar.FLOAT;
        };
    }

    private static int vulkan(AttributeFormat format) {
        return switch (format) {
            case FLOAT -> VK_FORMAT_R32_SFLOAT;
            case FLOAT2 -> VK_FORMAT_R32G32_SFLOAT;
            case FLOAT3 -> VK_FORMAT_R32G32B32_SFLOAT;
            case FLOAT4 -> VK_FORMAT_R32G32B32A32_SFLOAT;
            case HALF2 -> VK_FORMAT_R16G16_SFLOAT;
            case HALF4 -> VK_FORMAT_R16G16B16A16_SFLOAT;
            case UNORM8_4 -> VK_FORMAT_R8G8B8A8_UNORM;
            case UNORM16_4 -> VK_FORMAT_R16G16B16A16_UNORM;
            case SNORM16_4 -> VK_FORMAT_R16G16B16A16_SNORM;
            case INT -> VK_FORMAT_R32_SINT;
            case UINT -> VK_FORMAT_R32_UINT;
            case UINT4 -> VK_FORMAT_R32G32B32A32_UINT;
        };
    }
}
