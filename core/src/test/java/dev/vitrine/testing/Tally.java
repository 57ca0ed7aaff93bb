package dev.vitrine.testing;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.ComputePass;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.WorldDraws;

/** Gets a count out of a graph, as the colour of its picture. */
public final class Tally {
    private Tally() {}

    /** Fills the output with the first number of a buffer named {@code Tally}. */
    public static void show(RenderGraph graph, GraphBuffer tally) {
        graph.graphics("show")
                .reads(tally)
                .color(graph.output())
                .draws(DrawNode.fullScreen(Shader.source("show.frag", """
                readonly buffer Tally { uint tally; };
                layout(location = 0) out vec4 color;
                void main() { color = vec4(unpackUnorm4x8(tally).bgr, 1); }
                """)));
    }

    /** Fills the output with the number of triangles that culling has left. */
    public static void showTriangles(RenderGraph graph, WorldDraws draws) {
        GraphBuffer blank = graph.buffer("Tally", 4);
        GraphBuffer zero = graph.zero("zero", blank).result(blank);
        ComputePass count = graph.compute("count").updates(zero);
        count.dispatches(draws.triangles(count, Shader.source("count.comp", """
                #include <vitrine/triangles.glsl>
                buffer Tally { uint tally; };
                void main() { Triangle triangle; if (readTriangle(triangle)) atomicAdd(tally, 1u); }
                """)));
        show(graph, count.result(zero));
    }
}
