package dev.vitrine.render.internal;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.ComputePass;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.internal.mirror.Batch;
import dev.vitrine.render.internal.mirror.BatchTable;
import dev.vitrine.render.internal.mirror.ObjectBlocks;
import dev.vitrine.render.internal.mirror.Residence;
import dev.vitrine.render.internal.mirror.StoredGeometry;
import dev.vitrine.render.internal.mirror.WorldMirror;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** The compute passes before any drawing of a world: posing, and culling into indirect commands and instances. */
public final class WorldPasses {
    static final int INSTANCE_BYTES = 48;

    private static final Shader RESET = BuiltIn.shader("world/reset.comp");
    private static final Shader BLOCKS = BuiltIn.shader("world/blocks.comp");
    private static final Shader CHOOSE = BuiltIn.shader("world/choose.comp");
    private static final Shader PLACE = BuiltIn.shader("world/place.comp");
    private static final Shader CLUSTERS = BuiltIn.shader("world/clusters.comp");
    private static final Shader SKIN = BuiltIn.shader("world/skin.comp");

    /** The length of a row of a folded dispatch; see objects.glsl. */
    private static final int ROW = 65536;

    final GraphBuffer commands;
    final GraphBuffer instances;
    final GraphBuffer posed;
    boolean doubleSided;

    private final GraphBuffer blocksInView;
    private final GraphBuffer choices;
    private final DrawNode reset = DrawNode.dispatch(RESET, 0, 1, 1);
    private final DrawNode blocks = DrawNode.dispatch(BLOCKS, 0, 1, 1);
    private final DrawNode clusters = DrawNode.group();
    private final DrawNode skins = DrawNode.group();
    private final List<DrawNode> stages;
    private final Map<Batch, DrawNode> skinNodes = new WeakHashMap<>();

    public WorldPasses(RenderGraph graph) {
        GraphBuffer vertices = graph.buffer("Posed", 4);
        posed = graph.compute("pose").writes(vertices).dispatches(skins).result(vertices);

        GraphBuffer draws = graph.buffer("Commands", 4);
        GraphBuffer groups = graph.buffer("Groups", 16);
        ComputePass resetting =
                graph.compute("reset draws").writes(draws).writes(groups).dispatches(reset);

        blocksInView = graph.buffer("BlocksInView", 4);
        ComputePass listing = graph.compute("cull blocks")
                .updates(resetting.result(groups))
                .writes(blocksInView)
                .dispatches(blocks);
        GraphBuffer counted = listing.result(groups);

        choices = graph.buffer("Choices", 4);
        DrawNode choose = DrawNode.dispatchIndirect(CHOOSE, counted);
        ComputePass choosing = graph.compute("cull objects")
                .indirect(counted)
                .reads(listing.result(blocksInView))
                .updates(resetting.result(draws))
                .writes(choices)
                .dispatches(choose);

        GraphBuffer visible = graph.buffer("Instances", 4);
        DrawNode place = DrawNode.dispatchIndirect(PLACE, counted);
        ComputePass placing = graph.compute("place instances")
                .indirect(counted)
                .reads(choosing.result(choices))
                .updates(choosing.result(draws))
                .writes(visible)
                .dispatches(place);

        instances = placing.result(visible);
        commands = graph.compute("cull clusters")
                .reads(instances)
                .updates(placing.result(draws))
                .dispatches(clusters)
                .result(draws);
        stages = List.of(reset, blocks, choose, place, clusters);
        stages.forEach(DrawNode::optional);
        setMargin(0);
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
        stages.forEach(stage -> stage.push("margin", Double.isInfinite(distance) ? -1 : distance));
    }

    public void update(WorldMirror mirror, Conditions conditions) {
        BatchTable batches = mirror.batches();
        ObjectBlocks objects = mirror.objects().blocks();
        commands.resize(roomFor((long) batches.commandCount() * BatchTable.COMMAND_BYTES));
        instances.resize(roomFor((long) batches.instanceCount() * INSTANCE_BYTES));
        posed.resize(roomFor(batches.posedBytes()));
        blocksInView.resize(roomFor((long) objects.count() * Integer.BYTES));
        choices.resize(roomFor((long) objects.count() * ObjectBlocks.SIZE * 2 * Integer.BYTES));
        for (DrawNode stage : stages) {
            stage.constant("HAS_FIRST_INSTANCE", conditions.hasFirstInstance())
                    .bind("Objects", mirror.objects().buffer())
                    .bind("Members", objects.members())
                    .bind("Batches", batches.buffer());
        }
        cover(reset, Math.max(1, batches.commandCount()))
                .push("count", batches.commandCount())
                .bind("EmptyCommands", batches.commands());
        cover(blocks, objects.count()).push("count", objects.count()).bind("Boxes", objects.boxes());
        clusters.setChildren(
                batches.clustered().stream().map(this::cullClusters).toList());
        skins.setChildren(batches.posed().stream().map(this::skin).toList());
    }

    private DrawNode cullClusters(Batch batch) {
        Residence residence = batch.geometry().residence();
        return cover(DrawNode.dispatch(CLUSTERS, 0, 1, 1), (long) residence.clusterCount() * batch.objects())
                .bind("Clusters", residence.clusters())
                .push("gathering", batch.gatheringCommand())
                .push("count", residence.clusterCount())
                .push("oneSided", doubleSided || batch.material().isDoubleSided() ? 0 : 1);
    }

    private DrawNode skin(Batch batch) {
        StoredGeometry geometry = batch.geometry();
        Residence residence = geometry.residence();
        int vertices = geometry.source().vertexCount();
        DrawNode node = skinNodes.computeIfAbsent(batch, key -> DrawNode.dispatch(SKIN, 0, 1, 1));
        residence.page().form().describe(node);
        return cover(node, vertices)
                .optional()
                .constant("INFLUENCES", batch.isSkinned() ? geometry.source().influences() : 0)
                .constant("MORPH_TARGETS", geometry.source().morphTargets().size())
                .constant("MORPHED", geometry.morphs().attributes())
                .bind("Morphs", geometry.morphs().offsets())
                .bind("Weights", batch.morphWeights())
                .bind("Vertices", residence.page().vertices())
                .bind("Influences", geometry.skin().influences())
                .bind("Joints", batch.joints())
                .push("count", vertices)
                .push("firstVertex", residence.firstVertex())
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
