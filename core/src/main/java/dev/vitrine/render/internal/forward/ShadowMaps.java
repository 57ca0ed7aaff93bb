package dev.vitrine.render.internal.forward;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.GpuImage;
import dev.vitrine.gpu.ImageShape;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.Shading;
import dev.vitrine.render.WorldDraws;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.render.internal.SceneFrame;
import dev.vitrine.render.internal.mirror.ObjectBlocks;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TexelFormat;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The passes that draw a world's depth from its directional and spot lights, for shadows.glsl. */
final class ShadowMaps {
    static final int SIDE = 2048;

    private static final int MOST_LIGHTS = 4;
    private static final int LAYER_FLOATS = 20;
    private static final int MOST_BLOCKS_MEASURED = 64;
    private static final GraphicsPipeline SOLID =
            GraphicsPipeline.of(BuiltIn.shader("forward/shadow.vert")).depthBias(-2, -1.5);
    private static final GraphicsPipeline CUT_OUT =
            SOLID.shaders(BuiltIn.shader("forward/shadow.vert"), BuiltIn.shader("forward/cut_out.frag"));
    private static final GpuImage NONE = GpuImage.blank("no shadows", TexelFormat.DEPTH, ImageShape.ARRAY, 1, 1, 1);

    private static final GpuBuffer NO_LAYERS =
            GpuBuffer.allocate("no shadows", 2 * MOST_LIGHTS * LAYER_FLOATS * Float.BYTES);

    private final float[] values = new float[2 * MOST_LIGHTS * LAYER_FLOATS];
    private final GpuBuffer block = GpuBuffer.allocate("Shadows", values.length * Float.BYTES);
    private final List<DrawNode> layers = new ArrayList<>();
    private final ShadowFit fit = new ShadowFit();
    private final Vector3d position = new Vector3d();
    private final Vector3d direction = new Vector3d();
    private @Nullable WorldDraws casters;
    private @Nullable GraphImage maps;
    private boolean cut;

    ShadowMaps(RenderGraph graph, int layerCount) {
        if (layerCount == 0) {
            return;
        }
        // What casts a shadow into the view need not be in it.
        var all = new WorldDraws(graph).setCullMargin(Double.POSITIVE_INFINITY).setDoubleSided(true);
        GraphImage image = graph.image(
                "shadow maps", ImageSpec.of(TexelFormat.DEPTH).sized(SIDE, SIDE).layers(layerCount));
        for (int layer = 0; layer < layerCount; layer++) {
            GraphicsPass pass = graph.graphics("shadow " + layer).depth(image.layer(layer), LoadOp.CLEAR);
            DrawNode node = DrawNode.group(all.opaque(
                    pass,
                    (material, geometry) ->
                            material.alphaMode() == PbrMaterial.AlphaMode.OPAQUE && !cut ? SOLID : CUT_OUT));
            layers.add(node.bind("Shadows", block).push("layer", layer));
            image = pass.draws(node).result(image);
        }
        // Glass lets the light through: asking for it apart, in a pass that is never run, keeps it out of the maps.
        all.transmissive(graph.graphics("glass casts no shadow").setEnabled(false), (material, geometry) -> SOLID);
        casters = all;
        maps = image;
    }

    /** Lets the shaders below a node of a pass look shadows up. */
    void bind(GraphicsPass pass, DrawNode node) {
        if (maps != null) {
            pass.sampled(maps);
        }
        node.constant("SHADOW_LAYERS", layers.size())
                .bind("Shadows", maps == null ? NO_LAYERS : block)
                .bind("shadowMap", maps == null ? NONE : maps, Sampling.CLAMP);
    }

    /** Aims the layers, and returns how many the frame needs; if that is not how many there are, it aims none. */
    int update(RenderFrame frame, WorldDraws world) {
        boolean wanted = frame.settings().showsShadows() && frame.settings().shading() == Shading.PBR;
        int needed = wanted && frame.settings().edges() != EdgeStyle.WIREFRAME ? visit(frame, world, false) : 0;
        if (casters != null && needed == layers.size()) {
            if (cut == frame.settings().sections().isEmpty()) {
                cut = !cut;
                casters.invalidate();
            }
            casters.update(frame);
            visit(frame, world, true);
            block.write(0, values);
        }
        return needed;
    }

    private int visit(RenderFrame frame, WorldDraws world, boolean aim) {
        int layer = 0;
        int lights = 0;
        for (int i = 0; i < world.lightCount() && lights < MOST_LIGHTS; i++) {
            SceneLight light = world.light(i, position, direction);
            if (light.kind() == SceneLight.Kind.POINT) {
                continue;
            }
            boolean spot = light.kind() == SceneLight.Kind.SPOT;
            if (aim && spot) {
                store(layer, i, fit.spot(frame, bounds(frame, world), position, direction, light.outerAngle()));
            } else if (aim) {
                store(layer, i, fit.directional(frame, bounds(frame, world), direction, true));
                store(layer + 1, i, fit.directional(frame, bounds(frame, world), direction, false));
            }
            layer += spot ? 1 : 2;
            lights++;
        }
        return layer;
    }

    /** The tight box of a large world would cost a visit to every object whenever one moves. */
    private static Bounds3 bounds(RenderFrame frame, WorldDraws world) {
        ObjectBlocks blocks = SceneFrame.of(frame).mirror().objects().blocks();
        return blocks.count() > MOST_BLOCKS_MEASURED ? blocks.looseBounds() : world.bounds();
    }

    private void store(int layer, int light, boolean used) {
        layers.get(layer).setEnabled(used);
        fit.toMap.get(values, layer * LAYER_FLOATS);
        values[layer * LAYER_FLOATS + 16] = used ? light : -1;
        values[layer * LAYER_FLOATS + 17] = (float) fit.texel;
    }
}
