package dev.vitrine.studio.examples;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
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
import dev.vitrine.studio.content.Bundled;
import dev.vitrine.studio.content.Showroom;
import dev.vitrine.studio.content.Staging;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.view.SceneView;
import java.io.IOException;

/** Stereo for a headset: one pass draws both eyes into the layers of an image, and another bends them for the lenses. */
public final class Multiview implements SceneRenderer {
    private final RenderGraph graph = new RenderGraph("multiview");
    private final WorldDraws world = new WorldDraws(graph);
    private final DrawNode together = DrawNode.group();
    private final DrawNode inTurn = DrawNode.group();

    /** Takes the distance between the eyes in the world's units. */
    Multiview(int samples, double separation) {
        GraphImage eyes = graph.image("eyes", bothEyes(TexelFormat.BGRA8));
        GraphImage depth = graph.image("depth", bothEyes(TexelFormat.DEPTH).samples(samples));
        GraphicsPass pass = graph.graphics("eyes").multiview(2).depth(depth, LoadOp.CLEAR);
        if (samples > 1) {
            GraphImage fine =
                    graph.image("eye samples", bothEyes(TexelFormat.BGRA8).samples(samples));
            pass.color(fine, LoadOp.BACKGROUND).resolve(fine, eyes);
        } else {
            pass.color(eyes, LoadOp.BACKGROUND);
        }
        // Objects are culled for the camera, which is between the eyes.
        world.setCullMargin(separation / 2);
        DrawNode surfaces = world.opaque(pass, GraphicsPipeline.of(shader("eyes.vert"), shader("eyes.frag")));
        together.add(surfaces);
        inTurn.add(
                DrawNode.group(surfaces).constant("IDLE_VIEW", 1),
                DrawNode.group(surfaces).constant("IDLE_VIEW", 0));
        pass.draws(DrawNode.group(together, inTurn).push("separation", separation));

        graph.graphics("barrel distortion")
                .sampled(pass.result(eyes))
                .color(graph.output(), LoadOp.DISCARD)
                .draws(DrawNode.fullScreen(shader("barrel.frag")));
    }

    private static ImageSpec bothEyes(TexelFormat format) {
        return ImageSpec.of(format).scaled(0.5, 1).layers(2);
    }

    private static Shader shader(String name) {
        return Shader.resource(Multiview.class, "/dev/vitrine/studio/shaders/multiview/" + name);
    }

    @Override
    public void render(RenderFrame frame) {
        // Mesa 22's software driver puts the second view's clipped triangles into the first view, if one draw has both.
        boolean faulty = frame.gpu().name().startsWith("llvmpipe");
        together.setEnabled(!faulty);
        inTurn.setEnabled(faulty);
        world.update(frame);
        frame.run(graph);
    }

    public static void show(Showroom room) throws IOException {
        Model model = room.load(Bundled.ATRIUM);
        SceneView view = room.open("Multiview");
        view.setModel(model);
        Staging.of(model).aim(view.camera(), room.aspect() / 2);
        view.changeSettings(settings -> settings.withBackground(Rgba.hex("#86aede")));
        view.setRenderer(new Multiview(room.samples(), Staging.eyeSeparation(view.camera())));
    }
}
