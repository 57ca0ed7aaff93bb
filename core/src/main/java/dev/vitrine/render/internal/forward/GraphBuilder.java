package dev.vitrine.render.internal.forward;

import static java.util.Objects.requireNonNull;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.ContentDraw;
import dev.vitrine.render.FrameTargets;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.RenderFrame;
import dev.vitrine.render.RenderStage;
import dev.vitrine.render.WorldDraws;
import dev.vitrine.render.internal.BuiltIn;
import dev.vitrine.texture.TexelFormat;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes features through the stages, and keeps track of where the picture is, so that it is copied as seldom as can be. */
final class GraphBuilder implements FrameTargets {
    private static final Shader TONE_MAP = BuiltIn.shader("forward/tone_map.frag");

    private final ForwardGraph built;
    private final RenderGraph graph;
    private final SceneTarget scene;
    private boolean linear;
    private RenderStage stage = RenderStage.PREPARE;
    private String featureName = "";

    /** The picture, but for the scene's unresolved passes; {@code null} at first, and once it has been taken. */
    private @Nullable GraphImage color;

    private @Nullable OpenPass open;

    private record OpenPass(GraphicsPass pass, DrawNode nodes) {}

    /** With {@code linear}, the picture holds light until the linear effects are done. */
    GraphBuilder(ForwardGraph built, int samples, boolean linear) {
        this.built = built;
        this.linear = linear;
        graph = built.graph;
        scene = new SceneTarget(graph, samples, colorFormat(), linear ? LoadOp.CLEAR : LoadOp.BACKGROUND);
    }

    /** Takes the features that have something to do, in the order of their stages. */
    void build(List<RenderFeature> features, RenderFrame frame) {
        for (RenderStage next : RenderStage.values()) {
            enter(next);
            for (RenderFeature feature : features) {
                if (feature.stage() == next) {
                    add(feature, frame);
                }
            }
        }
        if (!isOutput(color())) {
            graph.blit("show", color(), graph.output());
        }
    }

    private void enter(RenderStage next) {
        stage = next;
        if (next == RenderStage.OPAQUE) {
            beginPass("opaque");
        } else if (next == RenderStage.TRANSPARENT) {
            open = null;
        } else if (next == RenderStage.DISPLAY_EFFECTS && linear) {
            GraphImage light = takeColor();
            linear = false;
            beginPass("tone mapping").input(light);
            draw(DrawNode.fullScreen(TONE_MAP));
            open = null;
        }
    }

    private void add(RenderFeature feature, RenderFrame frame) {
        String type = feature.getClass().getName();
        featureName = type.substring(type.lastIndexOf('.') + 1);
        feature.addPasses(this, frame);
        if (!drawsScene()) {
            open = null;
            if (color == null && !scene.isUnresolved()) {
                throw new IllegalStateException(
                        featureName + " took the picture and drew no new one; call draw or setColor.");
            }
        }
    }

    private boolean drawsScene() {
        return stage.compareTo(RenderStage.TRANSMISSIVE) <= 0;
    }

    private boolean isOutput(GraphImage image) {
        return image.name().equals(graph.output().name());
    }

    private GraphImage newColor() {
        return graph.image("color", ImageSpec.of(colorFormat()));
    }

    /** Returns where a new picture goes: into the output, if that can hold it. */
    private GraphImage destination() {
        return linear ? newColor() : graph.output();
    }

    private void require(RenderStage earliest, String method) {
        if (stage.compareTo(earliest) < 0) {
            throw new IllegalStateException(featureName + " calls " + method + " at the stage " + stage
                    + ", but that needs " + earliest + " or a later one.");
        }
    }

    @Override
    public RenderGraph graph() {
        return graph;
    }

    @Override
    public WorldDraws world() {
        return built.world;
    }

    @Override
    public void onFrame(Consumer<RenderFrame> update) {
        built.updates.add(requireNonNull(update));
    }

    @Override
    public void draw(DrawNode nodes) {
        pass();
        requireNonNull(open).nodes().add(nodes);
    }

    @Override
    public GraphicsPass pass() {
        return open == null ? beginPass(featureName) : open.pass();
    }

    @Override
    public GraphicsPass beginPass(String name) {
        require(RenderStage.OPAQUE, "for a pass over the picture");
        GraphicsPass pass;
        if (drawsScene()) {
            pass = scene.addPass(name);
        } else {
            boolean taken = color == null && !scene.isUnresolved();
            GraphImage target = taken ? destination() : color();
            pass = graph.graphics(name).color(target, taken ? LoadOp.DISCARD : LoadOp.LOAD);
            color = pass.result(target);
        }
        open = new OpenPass(pass, DrawNode.group().optional().constant("LINEAR_TARGET", linear));
        return pass.draws(open.nodes());
    }

    @Override
    public DrawNode lit(GraphicsPass pass, DrawNode child) {
        return built.lit.add(pass, built.world.lit(child)).constant("LINEAR_TARGET", linear);
    }

    @Override
    public void onLit(BiConsumer<GraphicsPass, DrawNode> binder) {
        built.lit.addBinder(requireNonNull(binder));
    }

    @Override
    public DrawNode content(ContentDraw.Purpose purpose) {
        return built.world.lit(built.content.node(purpose));
    }

    @Override
    public GraphImage color() {
        require(RenderStage.OPAQUE, "color");
        open = null;
        if (scene.isUnresolved()) {
            color = scene.resolveInto(color == null ? destination() : color, color != null);
        }
        if (color == null) {
            throw new IllegalStateException(featureName + " asks for the picture, which it has taken.");
        }
        return color;
    }

    @Override
    public GraphImage takeColor() {
        require(RenderStage.TRANSPARENT, "takeColor");
        GraphImage taken = color == null && scene.isUnresolved() ? scene.resolveInto(newColor(), false) : color();
        if (!taken.name().equals("color")) {
            GraphImage copy = newColor();
            taken = graph.blit("copy color", taken, copy).result(copy);
        }
        color = null;
        return taken;
    }

    @Override
    public void setColor(GraphImage picture) {
        require(RenderStage.TRANSPARENT, "setColor");
        if (scene.isUnresolved()) {
            // The scene's passes need their attachments, though nothing reads them. The output is the caller's now.
            scene.resolveInto(color == null ? newColor() : color, color != null);
        }
        open = null;
        color = requireNonNull(picture);
    }

    @Override
    public TexelFormat colorFormat() {
        return linear ? TexelFormat.RGBA16_FLOAT : TexelFormat.BGRA8;
    }

    @Override
    public GraphImage depthSamples() {
        endScenePass("depthSamples");
        return scene.depthSamples();
    }

    @Override
    public GraphImage depth() {
        endScenePass("depth");
        return scene.plainDepth();
    }

    /** Nothing more may be drawn into a depth that has been handed out. */
    private void endScenePass(String method) {
        require(RenderStage.OPAQUE, method);
        if (drawsScene()) {
            open = null;
        }
    }
}
