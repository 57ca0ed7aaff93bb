package dev.vitrine.gpu.internal.pipeline;

import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_SCISSOR;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_VIEWPORT;
import static org.lwjgl.vulkan.VK10.VK_FRONT_FACE_CLOCKWISE;
import static org.lwjgl.vulkan.VK10.VK_FRONT_FACE_COUNTER_CLOCKWISE;
import static org.lwjgl.vulkan.VK10.VK_POLYGON_MODE_FILL;
import static org.lwjgl.vulkan.VK10.VK_POLYGON_MODE_LINE;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_OP_KEEP;
import static org.lwjgl.vulkan.VK10.VK_VERTEX_INPUT_RATE_INSTANCE;
import static org.lwjgl.vulkan.VK10.VK_VERTEX_INPUT_RATE_VERTEX;

import java.util.List;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineColorBlendAttachmentState;
import org.lwjgl.vulkan.VkPipelineColorBlendStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineDepthStencilStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineDynamicStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineInputAssemblyStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineMultisampleStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineRasterizationStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineTessellationStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineVertexInputStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineViewportStateCreateInfo;
import org.lwjgl.vulkan.VkStencilOpState;
import org.lwjgl.vulkan.VkVertexInputAttributeDescription;
import org.lwjgl.vulkan.VkVertexInputBindingDescription;

/** Fills Vulkan's structures from a {@link RasterState}. */
final class GraphicsPipelineInfo {
    private GraphicsPipelineInfo() {}

    static VkGraphicsPipelineCreateInfo.Buffer of(RasterState state, MemoryStack stack) {
        var info = VkGraphicsPipelineCreateInfo.calloc(1, stack)
                .sType$Default()
                .renderPass(state.renderPass())
                .subpass(state.subpass())
                .pVertexInputState(vertexInput(state, stack))
                .pInputAssemblyState(VkPipelineInputAssemblyStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .topology(state.topology()))
                .pViewportState(VkPipelineViewportStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .viewportCount(1)
                        .scissorCount(1))
                .pDynamicState(VkPipelineDynamicStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .pDynamicStates(stack.ints(VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR)))
                .pRasterizationState(rasteriser(state.rasteriser(), stack))
                .pMultisampleState(VkPipelineMultisampleStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .rasterizationSamples(state.samples())
                        .alphaToCoverageEnable(state.alphaToCoverage()))
                .pDepthStencilState(depthStencil(state.depthStencil(), stack))
                .pColorBlendState(blending(state.blends(), stack));
        if (state.patchSize() > 0) {
            info.pTessellationState(VkPipelineTessellationStateCreateInfo.calloc(stack)
                    .sType$Default()
                    .patchControlPoints(state.patchSize()));
        }
        return info;
    }

    private static VkPipelineVertexInputStateCreateInfo vertexInput(RasterState state, MemoryStack stack) {
        var streams = VkVertexInputBindingDescription.calloc(state.streams().size(), stack);
        for (int i = 0; i < state.streams().size(); i++) {
            RasterState.VertexStream stream = state.streams().get(i);
            int rate = stream.perInstance() ? VK_VERTEX_INPUT_RATE_INSTANCE : VK_VERTEX_INPUT_RATE_VERTEX;
            streams.get(i).set(i, stream.stride(), rate);
        }
        var attributes =
                VkVertexInputAttributeDescription.calloc(state.attributes().size(), stack);
        state.attributes()
                .forEach(one -> attributes.get().set(one.location(), one.stream(), one.format(), one.offset()));
        return VkPipelineVertexInputStateCreateInfo.calloc(stack)
                .sType$Default()
                .pVertexBindingDescriptions(streams)
                .pVertexAttributeDescriptions(attributes.flip());
    }

    private static VkPipelineRasterizationStateCreateInfo rasteriser(RasterState.Rasteriser state, MemoryStack stack) {
        return VkPipelineRasterizationStateCreateInfo.calloc(stack)
                .sType$Default()
                .cullMode(state.cull())
                .frontFace(state.clockwise() ? VK_FRONT_FACE_CLOCKWISE : VK_FRONT_FACE_COUNTER_CLOCKWISE)
                .polygonMode(state.wireframe() ? VK_POLYGON_MODE_LINE : VK_POLYGON_MODE_FILL)
                .depthClampEnable(state.depthClamp())
                .depthBiasEnable(state.bias() != 0 || state.slopeBias() != 0)
                .depthBiasConstantFactor(state.bias())
                .depthBiasSlopeFactor(state.slopeBias())
                .lineWidth(1);
    }

    private static VkPipelineDepthStencilStateCreateInfo depthStencil(
            RasterState.DepthStencil state, MemoryStack stack) {
        var info = VkPipelineDepthStencilStateCreateInfo.calloc(stack)
                .sType$Default()
                .depthTestEnable(state.test())
                .depthWriteEnable(state.write())
                .depthCompareOp(state.compare())
                .stencilTestEnable(state.stencil());
        face(state.front(), info.front());
        face(state.back(), info.back());
        return info;
    }

    private static void face(RasterState.StencilFace face, VkStencilOpState dest) {
        boolean writes = (face.onFail() | face.onPass() | face.onDepthFail()) != VK_STENCIL_OP_KEEP;
        dest.set(
                face.onFail(),
                face.onPass(),
                face.onDepthFail(),
                face.compare(),
                0xff,
                writes ? 0xff : 0,
                face.reference());
    }

    private static VkPipelineColorBlendStateCreateInfo blending(List<RasterState.Blending> blends, MemoryStack stack) {
        var all = VkPipelineColorBlendAttachmentState.calloc(blends.size(), stack);
        for (RasterState.Blending one : blends) {
            all.get()
                    .set(
                            one.blend(),
                            one.source(),
                            one.dest(),
                            one.op(),
                            one.sourceAlpha(),
                            one.destAlpha(),
                            one.op(),
                            one.write() ? 0xf : 0);
        }
        return VkPipelineColorBlendStateCreateInfo.calloc(stack).sType$Default().pAttachments(all.flip());
    }
}
