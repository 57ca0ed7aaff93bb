package dev.vitrine.view.internal.sink;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.GpuImage;
import dev.vitrine.gpu.ImageShape;
import dev.vitrine.gpu.Shader;
import dev.vitrine.gpu.internal.present.SwapchainChoice;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TexelFormat;

/** Turns the output, or swaps its red and blue, for a swapchain that cannot take it as it is. */
final class PreRotationGraph {
    private static final Shader TURN = BuiltIn.shader("screen/turn.frag");

    final RenderGraph graph = new RenderGraph("turn");
    final GpuImage turned;

    PreRotationGraph(SwapchainChoice choice) {
        turned =
                GpuImage.blank("turned output", TexelFormat.BGRA8, ImageShape.FLAT, choice.width(), choice.height(), 1);
        graph.graphics("turn")
                .sampled(graph.output())
                .color(graph.imported(turned), LoadOp.DISCARD)
                .draws(DrawNode.fullScreen(TURN)
                        .bind("picture", graph.output(), Sampling.NEAREST)
                        .push("quarters", choice.quarterTurns())
                        .push("swapRedAndBlue", choice.swapsRedAndBlue() ? 1 : 0));
    }
}
