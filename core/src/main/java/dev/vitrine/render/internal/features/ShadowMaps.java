package dev.vitrine.render.internal.features;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.ContentDraw;
import dev.vitrine.render.FrameTargets;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.WorldDraws;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TexelFormat;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/** The passes that draw a world's depth from its directional and spot lights, for shadows.glsl. */
final class ShadowMaps {
    static final int SIDE = 2048;

    static final int MOST_LIGHTS = 4;
    private static final int LAYER_FLOATS = 20;
    private static final GraphicsPipeline SOLID =
            GraphicsPipeline.of(BuiltIn.shader("forward/shadow.vert")).depthBias(-2, -1.5);
    private static final GraphicsPipeline CUT_OUT =
            SOLID.shaders(BuiltIn.shader("forward/shadow.vert"), BuiltIn.shader("forward/cut_out.frag"));

    private final float[] values = new float[2 * MOST_LIGHTS * LAYER_FLOATS];
    private final GpuBuffer block = GpuBuffer.allocate("Shadows", values.length * Float.BYTES);
    private final List<DrawNode> layers = new ArrayList<>();
    private final ShadowFit fit = new ShadowFit();
    private final Vector3d position = new Vector3d();
    private final Vector3d direction = new Vector3d();
    private final WorldDraws casters;
    private final GraphImage maps;
    private boolean cut;

    ShadowMaps(FrameTargets targets, int layerCount) {
        RenderGraph graph = targets.graph();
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
            node.add(DrawNode.group(targets.content(ContentDraw.Purpose.SHADOW))
                    .optional()
                    .constant("SHADOW_LAYER", layer)
                    .constant("SHADOW_SIDE", SIDE));
            layers.add(node.optional().bind("Shadows", block).push("layer", layer));
            image = pass.draws(node).result(image);
        }
        // Glass lets the light through: asking for it apart, in a pass that is never run, keeps it out of the maps.
        all.transmissive(graph.graphics("glass casts no shadow").setEnabled(false), (material, geometry) -> SOLID);
        casters = all;
        maps = image;
    }

    /** Lets the shaders below a node of a pass look shadows up. */
    void bind(GraphicsPass pass, DrawNode node) {
        pass.sampled(maps);
        node.constant("SHADOW_LAYERS", layers.size()).bind("Shadows", block).bind("shadowMap", maps, Sampling.CLAMP);
    }

    /** A directional light has a near and a far layer. */
    static int layersOf(SceneLight light) {
        return switch (light.kind()) {
            case POINT -> 0;
            case SPOT -> 1;
            case DIRECTIONAL -> 2;
        };
    }

    /** Aims the layers. */
    void update(RenderFrame frame) {
        if (cut == frame.settings().sections().isEmpty()) {
            cut = !cut;
            casters.invalidate();
        }
        casters.update(frame);
        Bounds3 bounds = frame.scene().looseBounds();
        for (int i = 0, layer = 0; layer < layers.size(); i++) {
            SceneLight light = frame.scene().light(i, position, direction);
            if (light.kind() == SceneLight.Kind.SPOT) {
                store(layer, i, fit.spot(frame, bounds, position, direction, light.outerAngle()));
            } else if (light.kind() == SceneLight.Kind.DIRECTIONAL) {
                store(layer, i, fit.directional(frame, bounds, direction, true));
                store(layer + 1, i, fit.directional(frame, bounds, direction, false));
            }
            layer += layersOf(light);
        }
        block.write(0, values);
    }

    private void store(int layer, int light, boolean used) {
        layers.get(layer).setEnabled(used);
        fit.toMap.get(values, layer * LAYER_FLOATS);
        values[layer * LAYER_FLOATS + 16] = used ? light : -1;
        values[layer * LAYER_FLOATS + 17] = (float) fit.texel;
    }
}
