package dev.vitrine.render.internal;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.ComputePass;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.internal.mirror.Batch;
import dev.vitrine.render.internal.mirror.BatchTable;
import dev.vitrine.render.internal.mirror.StoredGeometry;
import dev.vitrine.render.internal.mirror.WorldMirror;
import java.util.Map;
import java.util.WeakHashMap;

/** The compute passes before any drawing of a world: morphing and skinning, and culling into indirect commands and instances. */
public final class WorldPasses {
    static final int INSTANCE_BYTES = 48;

    private static final Shader RESET = BuiltIn.shader("world/reset.comp");
    private static final Shader CULL = BuiltIn.shader("world/cull.comp");
    private static final Shader SKIN = BuiltIn.shader("world/skin.comp");

    /** The length of a row of a folded dispatch; see objects.glsl. */
    private static final int ROW = 65536;

    final GraphBuffer commands;
    final GraphBuffer instances;
    final GraphBuffer posed;

    boolean doubleSided;

    private final DrawNode reset = DrawNode.dispatch(RESET, 0, 1, 1);
    private final DrawNode cull = DrawNode.dispatch(CULL, 0, 1, 1).push("margin", 0);
    private final DrawNode skins = DrawNode.group();
    private final Map<Batch, DrawNode> skinNodes = new WeakHashMap<>();

    public WorldPasses(RenderGraph graph) {
        GraphBuffer vertices = graph.buffer("posed vertices", 4);
        posed = graph.compute("skin")
                .writes(vertices)
                .dispatches(skins.bind("Posed", vertices))
                .result(vertices);

        GraphBuffer blank = graph.buffer("draw commands", 4);
        GraphBuffer empty = graph.compute("reset draws")
                .writes(blank)
                .dispatches(reset.bind("Commands", blank))
                .result(blank);

        GraphBuffer visible = graph.buffer("visible instances", 4);
        ComputePass culling = graph.compute("cull").updates(empty).writes(visible);
        culling.dispatches(cull.bind("Commands", empty).bind("Instances", visible));
        commands = culling.result(empty);
        instances = culling.result(visible);
    }

    public void declare(GraphicsPass pass) {
        pass.indirect(commands).vertices(instances).vertices(posed);
    }

    public void declare(ComputePass pass) {
        pass.reads(commands).reads(instances).reads(posed);
    }

    public void setDoubleSided(boolean on) {
        doubleSided = on;
    }

    public void setMargin(double distance) {
        cull.push("margin", Double.isInfinite(distance) ? -1 : distance);
    }

    public void update(WorldMirror mirror, Conditions conditions) {
        BatchTable batches = mirror.batches();
        commands.resize(roomFor((long) batches.commandCount() * BatchTable.COMMAND_BYTES));
        instances.resize(roomFor((long) batches.instanceCount() * INSTANCE_BYTES));
        posed.resize(roomFor(batches.posedBytes()));
        cover(reset, batches.commandCount())
                .push("count", batches.commandCount())
                .bind("EmptyCommands", batches.commands())
                .constant("HAS_FIRST_INSTANCE", conditions.hasFirstInstance());
        cover(cull, mirror.objects().end())
                .push("count", mirror.objects().end())
                .bind("Objects", mirror.objects().buffer())
                .bind("Batches", batches.buffer());
        skins.setChildren(batches.posed().stream().map(this::skin).toList());
    }

    private DrawNode skin(Batch batch) {
        StoredGeometry geometry = batch.geometry();
        int vertices = geometry.source().vertexCount();
        DrawNode node = skinNodes.computeIfAbsent(batch, key -> DrawNode.dispatch(SKIN, 0, 1, 1));
        geometry.page().form().describe(node);
        return cover(node, vertices)
                .optional()
                .constant("INFLUENCES", batch.isSkinned() ? geometry.source().influences() : 0)
                .constant("MORPH_TARGETS", geometry.source().morphTargets().size())
                .constant("MORPHED", geometry.morphs().attributes())
                .bind("Morphs", geometry.morphs().offsets())
                .bind("Weights", batch.morphWeights())
                .bind("Vertices", geometry.page().vertices())
                .bind("Influences", geometry.skin().influences())
                .bind("Joints", batch.joints())
                .push("count", vertices)
                .push("firstVertex", geometry.firstVertex())
                .push("firstPosed", batch.baseVertex());
    }

    /** Sizes a dispatch whose shader finds its place with invocationIndex. */
    static DrawNode cover(DrawNode dispatch, long invocations) {
        return dispatch.invocations((int) Math.min(invocations, ROW), (int) ((invocations + ROW - 1) / ROW), 1);
    }

    /** Rounds up in steps, as each new size compiles the graph again. */
    private static long roomFor(long bytes) {
        long step = Math.max(4096, Long.highestOneBit(bytes) / 2);
        return (bytes / step + 1) * step;
    }
}
