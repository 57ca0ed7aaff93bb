package dev.vitrine.graph.hazards;

import dev.vitrine.draw.AttributeFormat;
import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.draw.VertexLayout;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.ComputePass;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphResource;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.ShaderPass;
import dev.vitrine.graph.hazards.Held.Form;
import dev.vitrine.graph.hazards.Held.Part;
import dev.vitrine.texture.Sampling;
import java.util.LinkedHashMap;
import java.util.Map;

/** Declares the uses of one random pass, and writes its shader: each value written is a hash of all that is read. */
final class Mixer {
    private static final String HASH = """
            layout(push_constant) uniform Push { uint salt; };
            uint h;
            void stir(uint v) { h = (h ^ v) * 2654435761u; h ^= h >> 15; }
            void stir(vec4 v) { stir(packUnorm4x8(v)); }
            vec4 next() { stir(1u); return unpackUnorm4x8(h); }
            """;
    private static final String VERTEX = """
            layout(location = 0) flat out uint fetched;
            #ifdef FETCH
            layout(location = 0) in uint word;
            #else
            const uint word = 0u;
            #endif
            void main() {
                fetched = word;
                gl_Position = vec4((gl_VertexIndex & 1) * 4 - 1, (gl_VertexIndex & 2) * 2 - 1, 0.5, 1);
            }
            """;

    private final ShaderPass<?> pass;
    private final int salt;
    private final StringBuilder head = new StringBuilder();
    private final StringBuilder body = new StringBuilder();
    private final Map<String, GraphResource> bindings = new LinkedHashMap<>();
    private GraphBuffer commands;
    private GraphBuffer indices;
    private GraphBuffer vertices;
    private int inputs;
    private int colors;

    Mixer(ShaderPass<?> pass, int salt) {
        this.pass = pass;
        this.salt = salt;
        body.append("h = salt; stir(uint(p.x + 16 * p.y));\n");
    }

    private String bind(Part part, String declaration) {
        String name = "r" + bindings.size();
        bindings.put(name, part.handle());
        head.append(declaration.replace("@", name)).append('\n');
        return name;
    }

    private void line(String name, String code) {
        body.append(code.replace("@", name)).append('\n');
    }

    private static String at(Form form, String pixel, int layer) {
        return form == Form.VOLUME || form.layers > 1 ? "ivec3(" + pixel + ", " + layer + ")" : pixel;
    }

    private static int slices(Part part, int mip) {
        return part.of().form == Form.VOLUME ? 2 >> mip : part.range().layers();
    }

    void sample(Part part) {
        Form form = part.of().form;
        pass.sampled(part.image());
        String name = bind(part, "uniform sampler" + form.dimensions() + " @;");
        for (int level = 0; level < part.range().mips(); level++) {
            int mip = part.range().mip() + level;
            for (int layer = 0; layer < slices(part, mip); layer++) {
                line(
                        name,
                        "stir(texelFetch(@, " + at(form, "p.yx % " + (Held.SIDE >> mip), layer) + ", " + level + "));");
            }
        }
    }

    void uniform(Part part) {
        pass.uniform(part.buffer());
        line(bind(part, "uniform @ { uvec4 @w[64]; };"), "stir(@w[(p.x * 16 + p.y) / 4][p.y % 4]);");
    }

    /** Reads, writes or updates storage. Each invocation writes only what belongs to its own pixel. */
    void storage(Part part, boolean reads, boolean writes) {
        if (reads && writes) {
            pass.updates(part.handle());
        } else if (writes) {
            pass.writes(part.handle());
        } else {
            pass.reads(part.handle());
        }
        String access = writes ? "" : "readonly ";
        Form form = part.of().form;
        if (form.isBuffer()) {
            String name = bind(part, access + "buffer @ { uint @w[]; };");
            line(name, reads ? "stir(@w[p.x + 16 * p.y]);" : "");
            // A draw of three vertices, an indexed one, a dispatch of 2 x 2 groups and three indices.
            String value =
                    form == Form.COMMANDS ? "uint[](3, 1, 0, 0, 0, 2, 2, 1, 0, 1, 2)[min(p.x + 16 * p.y, 10)]" : "h";
            line(name, writes ? "@w[p.x + 16 * p.y] = " + value + ";" : "");
            return;
        }
        String name = bind(part, "layout(rgba8) " + access + "uniform image" + form.dimensions() + " @;");
        body.append("if (max(p.x, p.y) < ")
                .append(Held.SIDE >> part.range().mip())
                .append(") {\n");
        for (int layer = 0; layer < slices(part, part.range().mip()); layer++) {
            line(name, reads ? "stir(imageLoad(@, " + at(form, "p", layer) + "));" : "");
            line(name, writes ? "imageStore(@, " + at(form, "p", layer) + ", next());" : "");
        }
        body.append("}\n");
    }

    void input(Part part) {
        ((GraphicsPass) pass).input(part.image());
        boolean samples = part.of().form.isMultisampled();
        String name = bind(
                part,
                "layout(input_attachment_index = " + inputs++ + ") uniform subpassInput" + (samples ? "MS" : "")
                        + " @;");
        bindings.put(name, null);
        line(name, samples ? "stir(subpassLoad(@, 2));" : "stir(subpassLoad(@));");
    }

    void color(Part part, LoadOp load) {
        if (load == null) {
            ((GraphicsPass) pass).color(part.image());
        } else {
            ((GraphicsPass) pass).color(part.image(), load);
        }
        head.append("layout(location = ")
                .append(colors)
                .append(") out vec4 c")
                .append(colors)
                .append(";\n");
        line("c" + colors++, load == LoadOp.DISCARD ? "@ = vec4(next().rgb, 1);" : "@ = next();");
    }

    void writeDepth() {
        line("", "gl_FragDepth = next().x;");
    }

    void indirect(Part part) {
        pass.indirect(part.buffer());
        commands = part.buffer();
    }

    void indices(Part part) {
        ((GraphicsPass) pass).indices(part.buffer());
        indices = part.buffer();
    }

    void vertices(Part part) {
        ((GraphicsPass) pass).vertices(part.buffer());
        vertices = part.buffer();
    }

    void finish() {
        DrawNode node = (pass instanceof ComputePass ? dispatch() : draw()).push("salt", salt);
        bindings.forEach((name, resource) -> {
            if (resource instanceof GraphImage image) {
                node.bind(name, image, Sampling.NEAREST);
            } else if (resource instanceof GraphBuffer buffer) {
                node.bind(name, buffer);
            }
        });
        if (pass instanceof ComputePass compute) {
            compute.dispatches(node);
        } else {
            ((GraphicsPass) pass).draws(node);
        }
    }

    private DrawNode dispatch() {
        Shader shader = Shader.source(
                pass.name() + ".comp",
                "layout(local_size_x = 8, local_size_y = 8) in;\n" + head + HASH
                        + "void main() { ivec2 p = ivec2(gl_GlobalInvocationID);\n" + body + "}");
        return commands == null
                ? DrawNode.dispatch(shader, Held.SIDE, Held.SIDE, 1)
                : DrawNode.dispatchIndirect(shader, commands.range(20, 12));
    }

    private DrawNode draw() {
        Shader fragment = Shader.source(
                pass.name() + ".frag",
                "layout(location = 0) flat in uint fetched;\n" + head + HASH
                        + "void main() { ivec2 p = ivec2(gl_FragCoord);\n"
                        + body.insert(body.indexOf("\n"), "stir(fetched);") + "}");
        Shader vertex = Shader.source("cover.vert", (vertices == null ? "" : "#define FETCH\n") + VERTEX);
        DrawNode node;
        if (indices == null) {
            node = commands == null ? DrawNode.draw(3) : DrawNode.drawIndirect(commands, 1);
        } else {
            node = (commands == null ? DrawNode.drawIndexed(3) : DrawNode.drawIndexedIndirect(commands, 1))
                    .indices(indices.range(32, 12));
        }
        if (vertices != null) {
            node.vertices(VertexLayout.perVertex().attribute("word", AttributeFormat.UINT), vertices);
        }
        return node.pipeline(GraphicsPipeline.of(vertex, fragment).blend(BlendRule.ALPHA));
    }
}
