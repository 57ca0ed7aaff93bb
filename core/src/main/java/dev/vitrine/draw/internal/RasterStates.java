package dev.vitrine.draw.internal;

import static org.lwjgl.vulkan.VK10.VK_BLEND_FACTOR_DST_ALPHA;
import static org.lwjgl.vulkan.VK10.VK_BLEND_FACTOR_DST_COLOR;
import static org.lwjgl.vulkan.VK10.VK_BLEND_FACTOR_ONE;
import static org.lwjgl.vulkan.VK10.VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.vulkan.VK10.VK_BLEND_FACTOR_SRC_ALPHA;
import static org.lwjgl.vulkan.VK10.VK_BLEND_OP_ADD;
import static org.lwjgl.vulkan.VK10.VK_BLEND_OP_MAX;
import static org.lwjgl.vulkan.VK10.VK_BLEND_OP_MIN;
import static org.lwjgl.vulkan.VK10.VK_COMPARE_OP_ALWAYS;
import static org.lwjgl.vulkan.VK10.VK_PRIMITIVE_TOPOLOGY_PATCH_LIST;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_OP_KEEP;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.internal.tree.PipelineModel;
import dev.vitrine.gpu.internal.DeviceTraits;
import dev.vitrine.gpu.internal.Formats;
import dev.vitrine.gpu.internal.memory.DeviceImage;
import dev.vitrine.gpu.internal.pipeline.Program;
import dev.vitrine.gpu.internal.pipeline.RasterState;
import dev.vitrine.gpu.internal.pipeline.RasterState.Blending;
import dev.vitrine.gpu.internal.pipeline.RasterState.StencilFace;
import dev.vitrine.gpu.internal.shader.ShaderCode;
import dev.vitrine.gpu.internal.shader.ShaderInterface.Scalar;
import dev.vitrine.gpu.internal.shader.ShaderInterface.Value;
import dev.vitrine.gpu.internal.shader.ShaderStage;
import dev.vitrine.graph.internal.model.Usage;
import dev.vitrine.graph.internal.plan.Masks;
import dev.vitrine.graph.internal.plan.PlannedUse;
import dev.vitrine.graph.internal.run.PassContext;
import dev.vitrine.texture.TexelFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Fits a pipeline's state to a pass's attachments. Draw's enums are declared in the order of Vulkan's numbers. */
@SuppressWarnings("EnumOrdinal")
final class RasterStates {
    private static final StencilFace NO_STENCIL = new StencilFace(VK_COMPARE_OP_ALWAYS, 0, 0, 0, 0);

    private RasterStates() {}

    static RasterState of(PipelineModel pipeline, Program program, VertexInput input, Sources sources) {
        PassContext context = sources.context();
        boolean patches = program.stages().stream()
                .anyMatch(stage -> stage.declared().stage() == ShaderStage.TESSELLATION_CONTROL);
        return new RasterState(
                context.renderPass(),
                context.subpass(),
                context.pass().samples(),
                pipeline.alphaToCoverage,
                input.streams,
                input.attributes,
                patches ? VK_PRIMITIVE_TOPOLOGY_PATCH_LIST : pipeline.topology.ordinal(),
                patches ? pipeline.patchSize : 0,
                new RasterState.Rasteriser(
                        pipeline.cull.ordinal(),
                        pipeline.clockwise,
                        pipeline.wireframe,
                        pipeline.depthClamp,
                        pipeline.bias,
                        pipeline.slopeBias),
                depthStencil(pipeline, program, sources),
                blends(pipeline, program, sources));
    }

    private static RasterState.DepthStencil depthStencil(PipelineModel pipeline, Program program, Sources sources) {
        PlannedUse depth = sources.context().pass().uses().stream()
                .filter(use -> use.usage() == Usage.DEPTH || use.usage() == Usage.DEPTH_READ)
                .findFirst()
                .orElse(null);
        boolean writable = depth != null && depth.usage() == Usage.DEPTH;
        List<StencilFace> faces = pipeline.stencil.stream()
                .map(test -> new StencilFace(
                        test.compare().ordinal(),
                        test.reference(),
                        test.onPass().ordinal(),
                        test.onFail().ordinal(),
                        test.onDepthFail().ordinal()))
                .toList();
        for (StencilFace face : faces) {
            if (depth == null || format(depth, sources) != TexelFormat.DEPTH_STENCIL) {
                throw sources.refusal(program + " tests the stencil; give the pass a DEPTH_STENCIL attachment");
            }
            if (!writable && (face.onPass() | face.onFail() | face.onDepthFail()) != VK_STENCIL_OP_KEEP) {
                throw sources.refusal(program + " changes the stencil of '"
                        + sources.context().resourceOf(depth) + "', which is read-only; declare it with depth");
            }
        }
        return new RasterState.DepthStencil(
                depth != null,
                writable && pipeline.depthWrite,
                pipeline.depthTest.ordinal(),
                !faces.isEmpty(),
                faces.isEmpty() ? NO_STENCIL : faces.get(0),
                faces.isEmpty() ? NO_STENCIL : faces.get(1));
    }

    private static List<Blending> blends(PipelineModel pipeline, Program program, Sources sources) {
        PassContext context = sources.context();
        List<PlannedUse> colors = context.pass().uses().stream()
                .filter(use -> use.usage() == Usage.COLOR)
                .toList();
        List<Blending> blends = new ArrayList<>(Collections.nCopies(colors.size(), blending(BlendRule.KEEP)));
        ShaderCode last = program.stages().get(program.stages().size() - 1);
        if (last.declared().stage() != ShaderStage.FRAGMENT) {
            return blends;
        }
        DeviceTraits device = context.plan().target().device();
        for (Value output : last.declared().outputs()) {
            String subject = "the output '" + output.name() + "' of " + last.name();
            if (output.place() + output.size() > colors.size()) {
                throw sources.refusal(subject + " is at location " + output.place() + ", but the pass has "
                        + colors.size() + " colour attachments");
            }
            for (int location = output.place(); location < output.place() + output.size(); location++) {
                TexelFormat format = format(colors.get(location), sources);
                String target = "'" + context.resourceOf(colors.get(location)) + "', which is " + format;
                if (output.scalar() != (format.isInteger() ? Scalar.UINT : Scalar.FLOAT)) {
                    throw sources.refusal(subject + " has the wrong type for " + target);
                }
                Blending blending = blending(pipeline.blends.get(Math.min(location, pipeline.blends.size() - 1)));
                if (blending.blend() && !device.can(Formats.of(format, device), Masks.CAN_BLEND)) {
                    throw sources.refusal(device.name() + " cannot blend " + subject + " into " + target);
                }
                blends.set(location, blending);
            }
        }
        return blends;
    }

    private static TexelFormat format(PlannedUse use, Sources sources) {
        return ((DeviceImage) sources.context().objectOf(use)).description().format();
    }

    private static Blending blending(BlendRule blend) {
        int one = VK_BLEND_FACTOR_ONE;
        int rest = VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA;
        return switch (blend) {
            case REPLACE, KEEP -> new Blending(blend == BlendRule.REPLACE, false, 0, 0, 0, 0, 0);
            case ALPHA -> new Blending(true, true, VK_BLEND_OP_ADD, VK_BLEND_FACTOR_SRC_ALPHA, rest, one, rest);
            case PREMULTIPLIED -> new Blending(true, true, VK_BLEND_OP_ADD, one, rest, one, rest);
            case ADD -> new Blending(true, true, VK_BLEND_OP_ADD, one, one, one, one);
            case MULTIPLY ->
                new Blending(true, true, VK_BLEND_OP_ADD, VK_BLEND_FACTOR_DST_COLOR, 0, VK_BLEND_FACTOR_DST_ALPHA, 0);
            case MIN -> new Blending(true, true, VK_BLEND_OP_MIN, one, one, one, one);
            case MAX -> new Blending(true, true, VK_BLEND_OP_MAX, one, one, one, one);
        };
    }
}
