package dev.vitrine.render.internal;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Shader;
import dev.vitrine.graph.ComputePass;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.internal.mirror.AppearanceTable;
import dev.vitrine.render.internal.mirror.Batch;
import dev.vitrine.render.internal.mirror.BatchTable;
import dev.vitrine.render.internal.mirror.ObjectBlocks;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.render.internal.store.GeometryAllocation;
import java.util.List;

/** The compute passes that turn a world's objects into indirect commands and instances, for one round of drawing. */
public final class CullRound {
    static final int INSTANCE_BYTES = 48;

    private static final Shader RESET = BuiltIn.shader("world/reset.comp");
    private static final Shader BLOCKS = BuiltIn.shader("world/blocks.comp");
    private static final Shader CHOOSE = BuiltIn.shader("world/choose.comp");
    private static final Shader PLACE = BuiltIn.shader("world/place.comp");
    private static final Shader CLUSTERS = BuiltIn.shader("world/clusters.comp");

    final GraphBuffer commands;
    final GraphBuffer instances;

    /** One for each instance, once the world has any. */
    final GraphBuffer appearances;

    /** The pass that takes or leaves each object, and its node. */
    final ComputePass choosing;

    final DrawNode choose;

    private final GraphBuffer blocksInView;
    private final GraphBuffer choices;
    private final DrawNode reset = DrawNode.dispatch(RESET, 0, 1, 1);
    private final DrawNode blocks = DrawNode.dispatch(BLOCKS, 0, 1, 1);
    private final DrawNode clusters = DrawNode.group();
    private final List<DrawNode> stages;

    /** The passes' names end in {@code suffix}; the buffers are named for the shaders' blocks. */
    CullRound(RenderGraph graph, String suffix) {
        GraphBuffer draws = graph.buffer("Commands", 4);
        GraphBuffer groups = graph.buffer("Groups", 16);
        ComputePass resetting = graph.compute("reset draws" + suffix)
                .writes(draws)
                .writes(groups)
                .dispatches(reset);

        blocksInView = graph.buffer("BlocksInView", 4);
        ComputePass listing = graph.compute("cull blocks" + suffix)
                .updates(resetting.result(groups))
                .writes(blocksInView)
                .dispatches(blocks);
        GraphBuffer counted = listing.result(groups);

        choices = graph.buffer("Choices", 4);
        choose = DrawNode.dispatchIndirect(CHOOSE, counted);
        choosing = graph.compute("cull objects" + suffix)
                .indirect(counted)
                .reads(listing.result(blocksInView))
                .updates(resetting.result(draws))
                .writes(choices)
                .dispatches(choose);

        GraphBuffer visible = graph.buffer("Instances", 4);
        GraphBuffer looks = graph.buffer("InstanceAppearances", AppearanceTable.BYTES);
        DrawNode place = DrawNode.dispatchIndirect(PLACE, counted);
        ComputePass placing = graph.compute("place instances" + suffix)
                .indirect(counted)
                .reads(choosing.result(choices))
                .updates(choosing.result(draws))
                .writes(visible)
                .writes(looks)
                .dispatches(place);

        instances = placing.result(visible);
        appearances = placing.result(looks);
        commands = graph.compute("cull clusters" + suffix)
                .reads(instances)
                .updates(placing.result(draws))
                .dispatches(clusters)
                .result(draws);
        stages = List.of(reset, blocks, choose, place, clusters);
        stages.forEach(DrawNode::optional);
        setMargin(0);
    }

    void setMargin(double distance) {
        stages.forEach(stage -> stage.push("margin", Double.isInfinite(distance) ? -1 : distance));
    }

    void update(WorldMirror mirror, DrawConditions conditions, boolean doubleSided) {
        BatchTable batches = mirror.batches();
        ObjectBlocks objects = mirror.objects().blocks();
        commands.resize(WorldPasses.roomFor((long) batches.commandCount() * BatchTable.COMMAND_BYTES));
        instances.resize(WorldPasses.roomFor((long) batches.instanceCount() * INSTANCE_BYTES));
        AppearanceTable table = mirror.objects().appearances();
        appearances.resize(
                WorldPasses.roomFor(table.isUsed() ? (long) batches.instanceCount() * AppearanceTable.BYTES : 0));
        blocksInView.resize(WorldPasses.roomFor((long) objects.count() * Integer.BYTES));
        choices.resize(WorldPasses.roomFor((long) objects.count() * ObjectBlocks.SIZE * 2 * Integer.BYTES));
        for (DrawNode stage : stages) {
            stage.constant("HAS_FIRST_INSTANCE", conditions.hasFirstInstance())
                    .constant("HAS_CLUSTERS", conditions.drawsClusters())
                    .constant("HAS_APPEARANCES", table.isUsed())
                    .bind("Appearances", table.buffer())
                    .bind("Objects", mirror.objects().buffer())
                    .bind("Members", objects.members())
                    .bind("Batches", batches.buffer());
        }
        WorldPasses.cover(reset, Math.max(1, batches.commandCount()))
                .push("count", batches.commandCount())
                .bind("EmptyCommands", batches.commands());
        WorldPasses.cover(blocks, objects.count())
                .push("count", objects.count())
                .bind("Boxes", objects.boxes());
        clusters.setChildren(batches.clustered().stream()
                .filter(batch -> conditions.drawsClusters())
                .map(batch -> cullClusters(batch, doubleSided))
                .toList());
    }

    private static DrawNode cullClusters(Batch batch, boolean doubleSided) {
        GeometryAllocation allocation = batch.geometry().allocation();
        return WorldPasses.cover(
                        DrawNode.dispatch(CLUSTERS, 0, 1, 1), (long) allocation.clusterCount() * batch.objects())
                .bind("Clusters", allocation.clusters())
                .push("gathering", batch.gatheringCommand())
                .push("count", allocation.clusterCount())
                .push("oneSided", doubleSided || batch.material().isDoubleSided() ? 0 : 1);
    }
}
