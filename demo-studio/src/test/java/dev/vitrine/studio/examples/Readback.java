package dev.vitrine.studio.examples;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.texture.TextureData;

/** Reads a buffer of a graph through the picture: each word becomes two pixels, of 16 bits each. */
public final class Readback {
    private Readback() {}

    /** Paints over the graph's output from now on. */
    public static void attach(RenderGraph graph, GraphBuffer buffer) {
        graph.graphics("read back")
                .reads(buffer)
                .color(graph.output(), LoadOp.DISCARD)
                .draws(DrawNode.fullScreen(Shader.source("words.frag", """
                        #include <vitrine/view.glsl>
                        layout(std430) readonly buffer Words { uint words[]; };
                        layout(location = 0) out vec4 color;
                        void main() {
                            uint pixel = uint(gl_FragCoord.y) * uint(view.size.x) + uint(gl_FragCoord.x);
                            uint word = words[min(pixel / 2u, uint(words.length()) - 1u)] >> (pixel % 2u * 16u);
                            color = vec4(0.0, unpackUnorm4x8(word).yx, 1.0);
                        }
                        """)).bind("Words", buffer));
    }

    public static int word(TextureData picture, int index) {
        int x = 2 * index % picture.width();
        int y = 2 * index / picture.width();
        return (picture.argb(x, y) & 0xffff) | (picture.argb(x + 1, y) << 16);
    }
}
