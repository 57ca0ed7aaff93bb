package dev.vitrine.render.internal.forward;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.GpuImage;
import dev.vitrine.gpu.ImageShape;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.ForwardRenderer.Effect;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.WorldDraws;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.texture.PixelFormat;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The forward renderer's graph for one variant and one list of effects. */
public final class ForwardGraph {
    private static final Shader COMPOSITE = BuiltIn.shader("forward/composite.frag");
    private static final Shader DEPTH = BuiltIn.shader("forward/depth.frag");
    private static final Shader DEPTH_SAMPLE = BuiltIn.shader("forward/depth_sample.frag");

    private static final GraphicsPipeline SKY = GraphicsPipeline.of(
                    BuiltIn.shader("forward/sky.vert"), BuiltIn.shader("forward/sky.frag"))
            .depthWrite(false);

    private static final GpuImage NO_BACKDROP =
            GpuImage.blank("no backdrop", PixelFormat.BGRA8, ImageShape.FLAT, 1, 1, 1);

    private final RenderGraph graph = new RenderGraph("forward");
    private final WorldDraws world = new WorldDraws(graph);
    private final BoxOverlay box = new BoxOverlay();
    private final DrawNode opaqueNodes = DrawNode.group().optional().bind("backdrop", NO_BACKDROP);
    private final DrawNode glassNodes = DrawNode.group().optional();
    private final DrawNode transparentNodes = DrawNode.group().optional();
    private final int samples;
    private final Variant variant;
    private final ShadowMaps shadows;
    private final DrawNode sky = DrawNode.draw(3).pipeline(SKY);
    private final List<Effect> effects;
    private @Nullable GraphImage backdrop;
    private @Nullable RenderSettings settings;

    public ForwardGraph(Variant variant, List<Effect> effects, MaterialPipelines pipelines, DrawNode overlay) {
        this.variant = variant;
        samples = variant.samples();
        shadows = new ShadowMaps(graph, variant.shadowLayers());
        boolean transparent = variant.transparent();
        this.effects = effects;
        GraphImage picture = effects.isEmpty() ? graph.output() : graph.image("color", ImageSpec.of(PixelFormat.BGRA8));
        GraphImage solid = transparent ? graph.image("opaque", ImageSpec.of(PixelFormat.BGRA8)) : picture;
        GraphImage depth =
                graph.image("depth samples", ImageSpec.of(PixelFormat.DEPTH).samples(samples));

        GraphicsPass opaque = graph.graphics("opaque").depth(depth, LoadOp.CLEAR);
        GraphImage canvas = attach(opaque, solid, PixelFormat.BGRA8, LoadOp.BACKGROUND);
        opaque.draws(DrawNode.group(
                opaqueNodes.add(world.opaque(opaque, pipelines::opaque)), world.withLights(sky), box.node(), overlay));
        shadows.bind(opaque, opaqueNodes);

        GraphicsPass last = variant.transmissive() ? addTransmission(pipelines, opaque, canvas, solid, depth) : opaque;
        GraphImage drawn = transparent
                ? addTransparency(pipelines, last.result(solid), last.result(depth), picture)
                : last.result(picture);
        if (!effects.isEmpty()) {
            addEffects(drawn, last.result(depth));
        }
    }

    /** Makes a pass draw to {@code target}, through a multisampled image if need be, and returns what it draws to. */
    private GraphImage attach(GraphicsPass pass, GraphImage target, PixelFormat format, LoadOp load) {
        if (samples == 1) {
            pass.color(target, load);
            return target;
        }
        GraphImage fine =
                graph.image(target.name() + " samples", ImageSpec.of(format).samples(samples));
        pass.color(fine, load).resolve(fine, target);
        return fine;
    }

    /** Draws glass over the opaque picture, which it samples through a copy with mip levels. */
    private GraphicsPass addTransmission(
            MaterialPipelines pipelines, GraphicsPass opaque, GraphImage canvas, GraphImage solid, GraphImage depth) {
        GraphImage copy =
                graph.image("backdrop", ImageSpec.of(PixelFormat.BGRA8).allMips());
        GraphImage sharp =
                graph.blit("copy backdrop", opaque.result(solid), copy).result(copy);
        GraphImage blurred = graph.generateMips("blur backdrop", sharp).result(sharp);
        backdrop = blurred;
        GraphicsPass glass = graph.graphics("transmissive")
                .color(opaque.result(canvas))
                .depth(opaque.result(depth))
                .sampled(blurred);
        if (samples > 1) {
            glass.resolve(canvas, opaque.result(solid));
        }
        glass.draws(glassNodes.add(world.transmissive(glass, pipelines::opaque)));
        shadows.bind(glass, glassNodes);
        return glass;
    }

    private GraphImage addTransparency(
            MaterialPipelines pipelines, GraphImage solid, GraphImage depth, GraphImage picture) {
        GraphImage layers = graph.image("weighted color", ImageSpec.of(PixelFormat.RGBA16_FLOAT));
        GraphImage through = graph.image("transmittance", ImageSpec.of(PixelFormat.R16_FLOAT));
        GraphicsPass blended = graph.graphics("transparent").readOnlyDepth(depth);
        attach(blended, layers, PixelFormat.RGBA16_FLOAT, LoadOp.CLEAR);
        attach(blended, through, PixelFormat.R16_FLOAT, LoadOp.clear(1, 1, 1, 1));
        blended.draws(transparentNodes.add(world.transparent(blended, pipelines::transparent)));
        shadows.bind(blended, transparentNodes);
        if (backdrop == null) {
            transparentNodes.bind("backdrop", NO_BACKDROP);
        } else {
            blended.sampled(backdrop);
        }
        return graph.graphics("composite")
                .input(solid, blended.result(layers), blended.result(through))
                .color(picture, LoadOp.DISCARD)
                .draws(DrawNode.fullScreen(COMPOSITE))
                .result(picture);
    }

    private void addEffects(GraphImage drawn, GraphImage depthSamples) {
        GraphImage plain = graph.image("depth", ImageSpec.of(PixelFormat.R32_FLOAT));
        GraphImage depth = graph.graphics("plain depth")
                .input(depthSamples)
                .color(plain, LoadOp.DISCARD)
                .draws(DrawNode.fullScreen(samples == 1 ? DEPTH : DEPTH_SAMPLE))
                .result(plain);
        GraphImage color = drawn;
        for (Effect effect : effects) {
            color = effect.addTo(graph, color, depth);
        }
        if (!color.name().equals(graph.output().name())) {
            graph.blit("show", color, graph.output());
        }
    }

    /** Readies it for a frame, and returns the variant that the frame needs. */
    public Variant update(RenderFrame frame) {
        world.update(frame);
        RenderSettings current = frame.settings();
        if (current != settings) {
            settings = current;
            sky.setEnabled(current.showsSkybox());
            int shading =
                    switch (current.shading()) {
                        case PBR -> 0;
                        case UNLIT -> 1;
                        case NORMALS -> 2;
                    };
            bind(node -> node.constant("SHADING", shading));
        }
        box.show(current.showsBoundingBox() ? world.bounds() : Bounds3.EMPTY);
        return new Variant(
                frame.samples(), world.hasTransmission(), world.hasTransparency(), shadows.update(frame, world));
    }

    public void bind(Consumer<DrawNode> binder) {
        binder.accept(opaqueNodes);
        binder.accept(glassNodes);
        binder.accept(transparentNodes);
    }

    public void invalidate() {
        world.invalidate();
    }

    /** Returns whether it was built with just these effects. */
    public boolean has(List<Effect> wanted) {
        return effects.isEmpty() ? wanted.isEmpty() : effects.equals(wanted);
    }

    public RenderGraph graph() {
        return graph;
    }

    public Variant variant() {
        return variant;
    }
}
