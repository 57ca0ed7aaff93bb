package dev.vitrine.gpu.internal.debug;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.vkCmdDispatch;
import static org.lwjgl.vulkan.VK10.vkCmdFillBuffer;
import static org.lwjgl.vulkan.VK10.vkCmdSetScissor;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.testing.GraphBench;
import java.util.function.Function;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkRect2D;

/** Graphs with one fault each, none of which harms a driver, and each after a pass that is sound. */
final class Planted {
    private Planted() {}

    /** The pass "outline", the second subpass of its render pass, sets a scissor that begins left of the image. */
    static RenderGraph wrongCall() {
        var graph = new RenderGraph("wrong call");
        GraphicsPass sound = graph.graphics("sound").color(graph.output()).draws(GraphBench.fill("", "vec4(1)"));
        graph.graphics("outline")
                .color(sound.result(graph.output()), LoadOp.LOAD)
                .draws(DrawNode.raw(raw -> {
                    try (MemoryStack stack = stackPush()) {
                        var scissor = VkRect2D.calloc(1, stack);
                        scissor.offset().x(-1);
                        vkCmdSetScissor(raw.commandBuffer(), 0, scissor);
                    }
                }));
        return graph;
    }

    /** The raw pass "scan" fills the buffer "Sums" and dispatches over it, with no barrier between. */
    static RenderGraph missingBarrier() {
        return computing("scan", sums -> DrawNode.raw(raw -> {
                    vkCmdFillBuffer(raw.commandBuffer(), raw.handle(sums), 0, 16, 0);
                    vkCmdDispatch(raw.commandBuffer(), 1, 1, 1);
                })
                .compute(compute("scan.comp", "sums[0] += 1u;")));
    }

    /** The pass "gather" reads element 1000 of 4, on the shader's third line. */
    static RenderGraph readOutOfBounds(String shader) {
        return computing(
                "gather", sums -> DrawNode.dispatch(compute(shader, "sums[0] = sums[sums[1] + 1000u];"), 1, 1, 1));
    }

    /** The raw pass "idle" dispatches nothing, which is legal. */
    static RenderGraph badPractice() {
        return computing("idle", sums -> DrawNode.raw(raw -> vkCmdDispatch(raw.commandBuffer(), 0, 1, 1))
                .compute(compute("idle.comp", "sums[0] = 1u;")));
    }

    static RenderGraph printf() {
        return computing(
                "talk",
                sums -> DrawNode.dispatch(
                        compute("talk.comp", "debugPrintfEXT(\"six sevens: %u\", 42u + sums[1]);"), 1, 1, 1));
    }

    private static Shader compute(String name, String body) {
        return Shader.source(name, """
                #extension GL_EXT_debug_printf : enable
                layout(local_size_x = 1) in; buffer Sums { uint sums[]; };
                void main() { %s } // %s
                """.formatted(body, name));
    }

    private static RenderGraph computing(String pass, Function<GraphBuffer, DrawNode> work) {
        var graph = new RenderGraph(pass);
        GraphBuffer sums = graph.persistentBuffer("Sums", 16);
        graph.compute(pass)
                .updates(graph.zero("sound", sums).result(sums))
                .dispatches(work.apply(sums))
                .keep();
        return graph;
    }
}
