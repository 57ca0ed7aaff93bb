package dev.vitrine.testing;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.FrameStatistics;
import dev.vitrine.view.SceneView;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** An off-screen view that runs graphs, one frame at a time. */
public final class GraphBench implements AutoCloseable {
    private final SceneView view = new SceneView();

    public GraphBench(Gpu gpu, RenderGraph... graphs) {
        view.setGpu(gpu);
        view.setRenderer(frame -> List.of(graphs).forEach(frame::run));
    }

    /** Returns a graph of one pass that draws into the output. */
    public static RenderGraph drawing(DrawNode... nodes) {
        var graph = new RenderGraph("test");
        graph.graphics("paint").color(graph.output(), LoadOp.clear(0, 0, 0, 1)).draws(DrawNode.group(nodes));
        return graph;
    }

    /** Returns a fragment shader with the input {@code uv} and the output {@code color}. */
    public static Shader fragment(String declarations, String color) {
        return Shader.source(
                "test.frag",
                "layout(location = 0) in vec2 uv; layout(location = 0) out vec4 color;\n" + declarations
                        + "\nvoid main() { color = " + color + "; }");
    }

    /** Returns a node that sets each pixel to an expression. */
    public static DrawNode fill(String declarations, String color) {
        return DrawNode.fullScreen(fragment(declarations, color));
    }

    /** Draws one frame of 4 x 4 pixels, and returns its top row as {@code aarrggbb}. */
    public static List<String> rowOf(Gpu gpu, RenderGraph... graphs) {
        try (var bench = new GraphBench(gpu, graphs)) {
            return bench.row();
        }
    }

    public SceneView view() {
        return view;
    }

    /** Draws a frame, and throws what made it fail. */
    public TextureData picture(int width, int height) {
        try {
            return view.snapshot(width, height).orTimeout(100, TimeUnit.SECONDS).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Draws a frame of 4 x 4 pixels, and returns its top row as {@code aarrggbb}. */
    public List<String> row() {
        TextureData picture = picture(4, 4);
        return IntStream.range(0, 4)
                .mapToObj(x -> "%08x".formatted(picture.argb(x, 0)))
                .toList();
    }

    /** Draws a frame of 4 x 4 pixels, and returns its figures. */
    public FrameStatistics figures() {
        return view.drawFrame(4, 4).orTimeout(100, TimeUnit.SECONDS).join();
    }

    @Override
    public void close() {
        TestGpus.closeAndWait(view);
    }
}
