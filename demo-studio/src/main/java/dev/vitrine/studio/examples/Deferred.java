package dev.vitrine.studio.examples;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.Compare;
import dev.vitrine.draw.Cull;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.draw.StencilTest;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.SceneRenderer;
import dev.vitrine.render.WorldDraws;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.studio.content.Bundled;
import dev.vitrine.studio.content.Showroom;
import dev.vitrine.studio.content.Staging;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.view.SceneView;
import java.io.IOException;

/**
 * Deferred shading. Surfaces go into a G-buffer, and each light then draws a volume around what it reaches, reading the
 * G-buffer as input attachments. Pixels on an edge are lit once for each sample, and all others once.
 */
public final class Deferred implements SceneRenderer {
    private final RenderGraph graph = new RenderGraph("deferred");
    private final WorldDraws world = new WorldDraws(graph);
    private final DrawNode volumes = DrawNode.draw(60);
    private final int samples;

    Deferred(int samples, boolean withPrepass) {
        this.samples = samples;
        GraphImage hidden = image("depth and stencil", TexelFormat.DEPTH_STENCIL);
        GraphImage light = image("light", TexelFormat.RGBA16_FLOAT);
        GraphImage albedo = image("albedo", TexelFormat.RGBA8_SRGB);
        GraphImage normal = image("normal", TexelFormat.RGBA16_FLOAT);
        GraphImage depth = image("depth", TexelFormat.R32_FLOAT);

        var solid = GraphicsPipeline.of(WorldDraws.VERTEX_SHADER);
        var holed = GraphicsPipeline.of(WorldDraws.VERTEX_SHADER, shader("prepass.frag"));
        GraphicsPass prepass =
                graph.graphics("prepass").depth(hidden, LoadOp.CLEAR).setEnabled(withPrepass);
        prepass.draws(world.opaque(
                prepass, (material, geometry) -> material.alphaMode() == PbrMaterial.AlphaMode.OPAQUE ? solid : holed));

        GraphicsPass gbuffer = graph.graphics("gbuffer").depth(prepass.result(hidden));
        gbuffer.color(light).color(albedo).color(normal).color(depth);
        gbuffer.draws(world.opaque(gbuffer, GraphicsPipeline.of(WorldDraws.VERTEX_SHADER, shader("gbuffer.frag"))));
        GraphImage[] surfaces = {gbuffer.result(albedo), gbuffer.result(normal), gbuffer.result(depth)};

        GraphicsPass edges = graph.graphics("edges")
                .input(surfaces)
                .depth(gbuffer.result(hidden))
                .setEnabled(samples > 1);
        edges.draws(DrawNode.draw(3)
                .pipeline(GraphicsPipeline.fullScreen(shader("edges.frag")).stencil(StencilTest.mark(1))));

        GraphicsPass lights = graph.graphics("lights").input(surfaces).readOnlyDepth(edges.result(hidden));
        DrawNode perPixel = lighting(shader("light.frag"), 0);
        DrawNode perSample = lighting(shader("light.frag").withDefine("EACH_SAMPLE", 1), 1);
        lights.color(gbuffer.result(light))
                .draws(world.lit(DrawNode.group(perPixel, perSample.setEnabled(samples > 1))));

        graph.graphics("resolve")
                .input(lights.result(light))
                .color(graph.output(), LoadOp.DISCARD)
                .draws(DrawNode.fullScreen(shader("resolve.frag")));
    }

    /** Draws the volumes' far sides, where they lie behind a surface: that holds with the camera inside one too. */
    private DrawNode lighting(Shader fragment, int stencil) {
        return DrawNode.group(volumes)
                .pipeline(GraphicsPipeline.of(shader("volume.vert"), fragment)
                        .cull(Cull.FRONT)
                        .depthTest(Compare.LESS_OR_EQUAL)
                        .stencil(StencilTest.where(Compare.EQUAL, stencil))
                        .blend(BlendRule.ADD));
    }

    private GraphImage image(String name, TexelFormat format) {
        return graph.image(name, ImageSpec.of(format).samples(samples));
    }

    private Shader shader(String name) {
        return Shader.resource(Deferred.class, "/dev/vitrine/studio/shaders/deferred/" + name)
                .withDefine("SAMPLES", samples);
    }

    @Override
    public void render(RenderFrame frame) {
        world.update(frame);
        volumes.instances(world.lightCount());
        frame.run(graph);
    }

    public static void show(Showroom room, boolean withPrepass) throws IOException {
        Model model = room.load(Bundled.ATRIUM);
        SceneView view = room.open("Deferred shading");
        view.setModel(model);
        Staging staging = Staging.of(model);
        staging.aim(view.camera(), room.aspect());
        Lamps.add(view, staging, room.random());
        view.changeSettings(settings -> settings.withAmbient(0.1).withBackground(Rgba.hex("#0b1020")));
        view.setRenderer(new Deferred(room.samples(), withPrepass));
    }
}
