package dev.vitrine.render.internal.forward;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.gpu.GpuFeature;
import dev.vitrine.gpu.GpuImage;
import dev.vitrine.gpu.ImageShape;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.ForwardRenderer.Effect;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.Shading;
import dev.vitrine.render.WorldDraws;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.render.internal.SceneFrame;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.TexelFormat;
import java.util.ArrayList;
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

    private static final GraphicsPipeline WIRE = GraphicsPipeline.of(
                    WorldDraws.VERTEX_SHADER, BuiltIn.shader("aids/wire.frag"))
            .depthWrite(false)
            .depthBias(64, 1)
            .blend(BlendRule.PREMULTIPLIED);
    private static final GpuImage NO_BACKDROP =
            GpuImage.blank("no backdrop", TexelFormat.BGRA8, ImageShape.FLAT, 1, 1, 1);

    private final RenderGraph graph = new RenderGraph("forward");
    private final WorldDraws world = new WorldDraws(graph);
    private final BoxOverlay box = new BoxOverlay();
    private final GridOverlay grid = new GridOverlay();
    private final ScreenAids aids = new ScreenAids(graph);
    private final DrawNode wires = DrawNode.group().optional();
    private final DrawNode depthFirst = DrawNode.group();
    private final List<DrawNode> surfaceNodes = new ArrayList<>();
    private final int samples;
    private final Variant variant;
    private final ShadowMaps shadows;
    private final DrawNode sky = DrawNode.draw(3).pipeline(SKY);
    private final List<Effect> effects;
    private final MaterialPipelines pipelines;
    private @Nullable GraphImage backdrop;
    private @Nullable RenderSettings settings;
    private boolean surfacesShown;
    private @Nullable WorldMirror seen;
    private long freed;
    /** Whether the insides of solids can be seen. */
    private boolean open;
    /** Whether every attribute must reach the pixels. */
    private boolean general;

    public ForwardGraph(Variant variant, List<Effect> effects, MaterialPipelines pipelines, DrawNode overlay) {
        this.variant = variant;
        samples = variant.samples();
        shadows = new ShadowMaps(graph, variant.shadowLayers());
        boolean transparent = variant.transparent();
        this.effects = effects;
        this.pipelines = pipelines;
        GraphImage picture = effects.isEmpty() ? graph.output() : graph.image("color", ImageSpec.of(TexelFormat.BGRA8));
        GraphImage solid = transparent ? graph.image("opaque", ImageSpec.of(TexelFormat.BGRA8)) : picture;
        GraphImage depth =
                graph.image("depth samples", ImageSpec.of(TexelFormat.DEPTH).samples(samples));

        GraphImage canvas = canvasFor(solid, TexelFormat.BGRA8);
        GraphicsPass opaque =
                graph.graphics("opaque").color(canvas, LoadOp.BACKGROUND).depth(depth, LoadOp.CLEAR);
        DrawNode nodes = DrawNode.group(
                depthFirst.add(world.depth(opaque)), surfaces(opaque, world.opaque(opaque, this::opaquePipeline)));
        if (variant.occluding()) {
            GraphImage early = opaque.draws(nodes).result(depth);
            opaque = graph.graphics("disoccluded").color(opaque.result(canvas)).depth(early);
            nodes = surfaces(opaque, world.disoccluded(opaque, early, samples, this::opaquePipeline));
        }
        if (variant.wires()) {
            wires.add(world.all(
                    opaque,
                    (material, geometry) -> WIRE.wireframe(geometry.primitive() == Geometry.Primitive.TRIANGLES)));
        }
        resolve(opaque, canvas, solid)
                .draws(DrawNode.group(nodes, world.lit(sky), wires, grid.node(), box.node(), overlay));

        GraphicsPass last = variant.transmissive() ? addTransmission(opaque, canvas, solid, depth) : opaque;
        GraphImage drawn =
                transparent ? addTransparency(last.result(solid), last.result(depth), picture) : last.result(picture);
        GraphImage plainDepth = variant.darkened() || !effects.isEmpty() ? addPlainDepth(last.result(depth)) : depth;
        drawn = variant.darkened() ? aids.addOcclusion(drawn, plainDepth) : drawn;
        drawn = variant.creases() ? aids.addCreases(drawn, last.result(depth), samples) : drawn;
        drawn = variant.outlined() ? aids.addOutline(drawn, world) : drawn;
        if (!effects.isEmpty()) {
            addEffects(drawn, plainDepth);
        }
    }

    /** Returns what to draw to so that the result ends up in {@code target}: that itself, or a multisampled image. */
    private GraphImage canvasFor(GraphImage target, TexelFormat format) {
        return samples == 1
                ? target
                : graph.image(target.name() + " samples", ImageSpec.of(format).samples(samples));
    }

    private GraphicsPass resolve(GraphicsPass pass, GraphImage canvas, GraphImage target) {
        return samples == 1 ? pass : pass.resolve(canvas, target);
    }

    /** Puts a node above a world's surfaces that binds all that their shaders may want in this pass. */
    private DrawNode surfaces(GraphicsPass pass, DrawNode child) {
        DrawNode node = DrawNode.group(child).optional();
        shadows.bind(pass, node);
        if (backdrop == null) {
            node.bind("backdrop", NO_BACKDROP);
        } else {
            pass.sampled(backdrop);
        }
        surfaceNodes.add(node);
        return node;
    }

    /** Draws glass over the opaque picture, which it samples through a copy with mip levels. */
    private GraphicsPass addTransmission(GraphicsPass opaque, GraphImage canvas, GraphImage solid, GraphImage depth) {
        GraphImage copy =
                graph.image("backdrop", ImageSpec.of(TexelFormat.BGRA8).allMips());
        GraphImage sharp =
                graph.blit("copy backdrop", opaque.result(solid), copy).result(copy);
        backdrop = graph.generateMips("blur backdrop", sharp).result(sharp);
        GraphicsPass glass =
                graph.graphics("transmissive").color(opaque.result(canvas)).depth(opaque.result(depth));
        return resolve(glass, canvas, opaque.result(solid))
                .draws(surfaces(glass, world.transmissive(glass, this::opaquePipeline)));
    }

    private GraphImage addTransparency(GraphImage solid, GraphImage depth, GraphImage picture) {
        GraphImage layers = graph.image("weighted color", ImageSpec.of(TexelFormat.RGBA16_FLOAT));
        GraphImage through = graph.image("transmittance", ImageSpec.of(TexelFormat.R16_FLOAT));
        GraphicsPass blended = graph.graphics("transparent").readOnlyDepth(depth);
        GraphImage fineLayers = canvasFor(layers, TexelFormat.RGBA16_FLOAT);
        GraphImage fineThrough = canvasFor(through, TexelFormat.R16_FLOAT);
        blended.color(fineLayers, LoadOp.CLEAR).color(fineThrough, LoadOp.clear(1, 1, 1, 1));
        resolve(resolve(blended, fineLayers, layers), fineThrough, through);
        blended.draws(surfaces(blended, world.transparent(blended, pipelines::transparent)));
        return graph.graphics("composite")
                .input(solid, blended.result(layers), blended.result(through))
                .color(picture, LoadOp.DISCARD)
                .draws(DrawNode.fullScreen(COMPOSITE))
                .result(picture);
    }

    private GraphImage addPlainDepth(GraphImage depthSamples) {
        GraphImage plain = graph.image("depth", ImageSpec.of(TexelFormat.R32_FLOAT));
        return graph.graphics("plain depth")
                .input(depthSamples)
                .color(plain, LoadOp.DISCARD)
                .draws(DrawNode.fullScreen(samples == 1 ? DEPTH : DEPTH_SAMPLE))
                .result(plain);
    }

    private void addEffects(GraphImage drawn, GraphImage depth) {
        GraphImage color = drawn;
        for (Effect effect : effects) {
            if (!color.name().equals("color")) {
                // Each effect finds an image of that name, and one other than the output that it may draw to.
                GraphImage copy = graph.image("color", ImageSpec.of(TexelFormat.BGRA8));
                color = graph.blit("hand on", color, copy).result(copy);
            }
            color = effect.addTo(graph, color, depth);
        }
        if (!color.name().equals(graph.output().name())) {
            graph.blit("show", color, graph.output());
        }
    }

    /** Readies it for a frame, and returns the variant that the frame needs. */
    public Variant update(RenderFrame frame) {
        RenderSettings current = frame.settings();
        boolean hasWires = frame.gpu().supports(GpuFeature.WIREFRAME);
        boolean wired = hasWires && (current.edges() == EdgeStyle.TRIANGLES || current.edges() == EdgeStyle.WIREFRAME);
        boolean shaded = !wired || current.edges() != EdgeStyle.WIREFRAME;
        if (current != settings || shaded != surfacesShown) {
            apply(current, shaded);
        }
        world.update(frame);
        seen = SceneFrame.of(frame).mirror();
        freed = seen.freed();
        grid.update(frame);
        // A material's own shader may discard pixels, which its depth alone would not.
        depthFirst.setEnabled(world.depthFirstPays(frame) && !pipelines.hasOwnShaders() && !open);
        box.show(current.showsBoundingBox() ? world.bounds() : Bounds3.EMPTY);
        return new Variant(
                frame.samples(),
                world.occlusionPays() && shaded,
                world.hasTransmission() && shaded,
                world.hasTransparency() && shaded,
                shadows.update(frame, world),
                wired,
                !wired && current.edges() != EdgeStyle.NONE,
                current.showsAmbientOcclusion() && shaded && current.shading() == Shading.PBR,
                world.hasSelection() && current.selectionColor().alpha() > 0);
    }

    private void apply(RenderSettings current, boolean shaded) {
        boolean nowOpen = !shaded || !current.sections().isEmpty();
        boolean nowGeneral = current.shading() == Shading.UVS;
        if (nowOpen != open || nowGeneral != general) {
            open = nowOpen;
            general = nowGeneral;
            world.setDoubleSided(open);
        }
        settings = current;
        surfacesShown = shaded;
        sky.setEnabled(current.showsSkybox());
        aids.update(current);
        ScreenAids.pushInk(wires.constant("IN_OWN_COLOR", !shaded), current.edgeColor());
        int shading =
                switch (current.shading()) {
                    case PBR -> 0;
                    case UNLIT -> 1;
                    case NORMALS -> 2;
                    case UVS -> 3;
                    case METALLIC -> 4;
                    case ROUGHNESS -> 5;
                    case OCCLUSION -> 6;
                    case EMISSIVE -> 7;
                };
        bind(node -> node.constant("SHADING", shading).setEnabled(shaded));
    }

    private GraphicsPipeline opaquePipeline(PbrMaterial material, Geometry geometry) {
        return general ? pipelines.general(material) : pipelines.opaque(material, geometry);
    }

    public void bind(Consumer<DrawNode> binder) {
        surfaceNodes.forEach(binder);
    }

    /** Returns whether it holds content that no view shows, having been idle while that went. */
    public boolean isOutdated(ForwardGraph current) {
        return seen != null && (seen == current.seen ? freed != current.freed : !seen.isViewed());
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
