package dev.vitrine.render.internal;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.ComputePass;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.graph.internal.model.Culler;
import dev.vitrine.render.internal.mirror.Batch;
import dev.vitrine.render.internal.mirror.ObjectBlocks;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.render.internal.store.GeometryAllocation;
import dev.vitrine.render.internal.store.StoredGeometry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The compute passes before any drawing of a world: posing, and culling into indirect commands and instances. */
public final class WorldPasses {
    private static final Shader SKIN = BuiltIn.shader("world/skin.comp");
    private static final Shader CHOOSE_EARLY = BuiltIn.shader("world/choose_early.comp");
    private static final Shader CHOOSE_LATE = BuiltIn.shader("world/choose_late.comp");

    /** The length of a row of a folded dispatch; see objects.glsl. */
    private static final int ROW = 65536;

    final GraphBuffer posed;
    boolean doubleSided;

    private final RenderGraph graph;
    private final Culler culler = new Culler();
    private final List<CullRound> rounds = new ArrayList<>();
    private final DrawNode skins = DrawNode.group();
    private final Map<Batch, DrawNode> skinNodes = new WeakHashMap<>();
    private @Nullable GraphBuffer hidden;

    public WorldPasses(RenderGraph graph) {
        this.graph = graph;
        GraphBuffer vertices = graph.buffer("Posed", 4);
        posed = graph.compute("pose").writes(vertices).dispatches(skins).result(vertices);
        rounds.add(new CullRound(graph, ""));
        setMargin(0);
    }

    /** Returns the one round, or with occlusion culling the early and the late one. */
    public List<CullRound> rounds() {
        return rounds;
    }

    /** Leaves what was hidden to a late round, which tests all objects against the depth that the early one drew. */
    public CullRound addLateRound(GraphImage depth, int samples) {
        if (hidden != null) {
            throw new IllegalStateException("These draws are culled against a depth image already.");
        }
        hidden = graph.persistentBuffer("Hidden", 4);
        CullRound early = rounds.get(0);
        early.choosing.reads(hidden);
        early.choose.compute(CHOOSE_EARLY);
        var late = new CullRound(graph, " again");
        DepthPyramid.of(graph, depth, samples).forEach(late.choosing::sampled);
        late.choosing.updates(hidden);
        late.choose.compute(CHOOSE_LATE);
        rounds.add(late);
        culler.fills(late.commands, true);
        return late;
    }

    public void declare(GraphicsPass pass, CullRound round) {
        pass.indirect(round.commands)
                .vertices(round.instances)
                .vertices(round.appearances)
                .vertices(posed);
    }

    public void declare(ComputePass pass, CullRound round) {
        pass.reads(round.commands)
                .reads(round.instances)
                .reads(round.appearances)
                .reads(posed);
    }

    public void setDoubleSided(boolean on) {
        doubleSided = on;
    }

    public void setMargin(double distance) {
        rounds.get(0).setMargin(distance);
        if (Double.isInfinite(distance)) {
            Culler.disown(rounds.get(0).commands);
        } else {
            culler.fills(rounds.get(0).commands, false);
        }
    }

    public void update(WorldMirror mirror, DrawConditions conditions) {
        rounds.forEach(round -> round.update(mirror, conditions, doubleSided));
        culler.triangles.set(mirror.batches().triangles());
        posed.resize(roomFor(mirror.batches().posedBytes()));
        skins.setChildren(mirror.batches().posed().stream().map(this::skin).toList());
        if (hidden != null) {
            hidden.resize(roomFor((long) mirror.objects().blocks().count() * ObjectBlocks.SIZE * Integer.BYTES));
        }
    }

    /** Poses nothing until the next update. */
    public void clear() {
        skinNodes.clear();
        skins.setChildren(List.of());
    }

    private DrawNode skin(Batch batch) {
        StoredGeometry geometry = batch.geometry();
        GeometryAllocation allocation = geometry.allocation();
        int vertices = geometry.source().vertexCount();
        DrawNode node = skinNodes.computeIfAbsent(batch, key -> DrawNode.dispatch(SKIN, 0, 1, 1));
        allocation.page().form().describe(node);
        return cover(node, vertices)
                .optional()
                .constant("INFLUENCES", batch.isSkinned() ? geometry.source().influences() : 0)
                .constant("MORPH_TARGETS", geometry.source().morphTargets().size())
                .constant("MORPHED", geometry.morphs().attributes())
                .bind("Morphs", geometry.morphs().offsets())
                .bind("Weights", batch.morphWeights())
                .bind("Vertices", allocation.page().vertices())
                .bind("Influences", geometry.skin().influences())
                .bind("Joints", batch.joints())
                .push("count", vertices)
                .push("firstVertex", allocation.firstVertex())
                .push("firstPosed", batch.baseVertex());
    }

    /** Sizes a dispatch whose shader finds its place with invocationIndex. */
    static DrawNode cover(DrawNode dispatch, long invocations) {
        return dispatch.invocations((int) Math.min(invocations, ROW), (int) ((invocations + ROW - 1) / ROW), 1);
    }

    /** Rounds up in steps, as each new size compiles the graph again. */
    static long roomFor(long bytes) {
        long step = Math.max(4096, Long.highestOneBit(bytes) / 2);
        return (bytes / step + 1) * step;
    }
}
