package dev.vitrine.render.internal;

import dev.vitrine.draw.AttributeFormat;
import dev.vitrine.draw.Cull;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.draw.Topology;
import dev.vitrine.draw.VertexLayout;
import dev.vitrine.draw.internal.tree.NodeState;
import dev.vitrine.draw.internal.tree.Slot;
import dev.vitrine.gpu.BufferSource;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.render.WorldDraws;
import dev.vitrine.render.internal.mirror.Batch;
import dev.vitrine.render.internal.mirror.Bucket;
import dev.vitrine.render.internal.mirror.Coverage;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.render.internal.store.GeometryPage;
import dev.vitrine.render.internal.store.StoredMaterial;
import dev.vitrine.scene.Geometry;
import java.util.ArrayList;
import java.util.List;

/** Draws one kind of a world's surfaces, with one indirect call for each bucket. */
public final class SurfaceList extends BucketList {
    /** Where blended surfaces are drawn too, only what hides all behind it counts as opaque. */
    private static final double SOLID = 0.996;

    private static final VertexLayout INSTANCE = VertexLayout.perInstance()
            .attribute("placement", AttributeFormat.FLOAT4)
            .skip(CullRound.INSTANCE_BYTES - AttributeFormat.FLOAT4.bytes());

    private static final VertexLayout APPEARANCE =
            VertexLayout.perInstance().attribute("instanceAppearance", AttributeFormat.FLOAT4);

    private final WorldPasses passes;
    private final CullRound round;
    private final WorldDraws.Pipelines pipelines;
    private final Kind kind;

    /** Which surfaces a list draws. Where a graph has no list for transmissive or transparent ones, they count as opaque. */
    public enum Kind {
        /** The opaque triangles that have no holes. */
        SOLID,
        OPAQUE,
        TRANSMISSIVE,
        TRANSPARENT,
        SELECTED,
        ALL
    }

    public SurfaceList(WorldPasses passes, CullRound round, WorldDraws.Pipelines pipelines, Kind kind) {
        this.passes = passes;
        this.round = round;
        this.pipelines = pipelines;
        this.kind = kind;
    }

    @Override
    void describeWorld(DrawNode node, WorldMirror mirror, DrawConditions conditions) {
        node.vertices(INSTANCE, round.instances)
                .vertices(APPEARANCE, round.appearances)
                .constant("IS_TRANSPARENT_PASS", kind == Kind.TRANSPARENT)
                .constant("SOLID_ALPHA", conditions.blending() ? SOLID : 0.5);
    }

    @Override
    boolean wants(Bucket bucket, DrawConditions conditions) {
        if (kind == Kind.SELECTED || kind == Kind.ALL) {
            return kind == Kind.ALL || bucket.selected();
        }
        boolean faded = conditions.blending()
                ? conditions.faded() || bucket.coverage() != Coverage.FULL
                : bucket.coverage() == Coverage.FAINT;
        if (kind == Kind.TRANSPARENT) {
            return faded || bucket.material().isBlended();
        }
        boolean glass = bucket.material().isTransmissive() && conditions.lists().contains(Kind.TRANSMISSIVE);
        if (kind == Kind.SOLID) {
            return !faded
                    && !glass
                    && bucket.material().isSolid()
                    && bucket.primitive() == Geometry.Primitive.TRIANGLES;
        }
        return !faded
                && glass == (kind == Kind.TRANSMISSIVE)
                && bucket.material().reaches(conditions.blending() ? SOLID : 0.5);
    }

    @Override
    DrawNode create(Bucket bucket) {
        StoredMaterial material = bucket.material();
        Topology topology =
                switch (bucket.primitive()) {
                    case POINTS -> Topology.POINTS;
                    case LINES -> bucket.wide() ? Topology.TRIANGLES : Topology.LINES;
                    case TRIANGLES -> Topology.TRIANGLES;
                };
        GraphicsPipeline pipeline = pipelines
                .of(material.source(), bucket.batches().get(0).given())
                .topology(topology)
                .cull(material.isDoubleSided() || passes.doubleSided || bucket.wide() ? Cull.NONE : Cull.BACK)
                .clockwise(bucket.mirrored());
        GeometryPage page = bucket.page();
        DrawNode node = DrawNode.drawIndexedIndirect(round.commands, 0);
        NodeState.ACCESSOR.open(node).set(Slot.WORKLOAD, bucket);
        node.pipeline(pipeline);
        if (material.hasAppearance()) {
            AppearanceShaders.applyTo(node);
        }
        return node.constant("IS_TRIANGLES", bucket.primitive() == Geometry.Primitive.TRIANGLES)
                .constant("IS_POINTS", topology == Topology.POINTS)
                .constant("IS_RIBBON", bucket.wide())
                .vertices(page.form().layout(), bucket.posed() ? passes.posed : page.vertices())
                .indices(page.indices());
    }

    @Override
    void fill(DrawNode node, Bucket bucket, DrawConditions conditions) {
        if (conditions.hasFirstInstance() && !conditions.drawsClusters()) {
            node.count(0).setChildren(withoutClusters(bucket));
            return;
        }
        if (conditions.hasFirstInstance()) {
            node.first(bucket.firstCommand()).count(bucket.commandCount()).setChildren(List.of());
            return;
        }
        List<DrawNode> single = new ArrayList<>();
        for (Batch batch : bucket.batches()) {
            DrawNode draw = DrawNode.drawIndexedIndirect(round.commands, 1)
                    .first(batch.command())
                    .vertices(INSTANCE, rangeOf(batch, round.instances, INSTANCE));
            if (bucket.material().hasAppearance()) {
                draw.vertices(APPEARANCE, rangeOf(batch, round.appearances, APPEARANCE));
            }
            single.add(draw);
        }
        node.count(0).setChildren(single);
    }

    private static BufferSource rangeOf(Batch batch, GraphBuffer buffer, VertexLayout layout) {
        return buffer.range((long) batch.firstInstance() * layout.stride(), (long) batch.objects() * layout.stride());
    }

    /** Returns a draw for each run of commands that are whole objects' levels. A batch's clusters come after its levels. */
    private List<DrawNode> withoutClusters(Bucket bucket) {
        List<DrawNode> runs = new ArrayList<>();
        List<Batch> batches = bucket.batches();
        int first = bucket.firstCommand();
        for (int i = 0; i < batches.size(); i++) {
            int end = batches.get(i).gatheringCommand();
            int next = i + 1 < batches.size() ? batches.get(i + 1).command() : -1;
            if (next != end) {
                runs.add(DrawNode.drawIndexedIndirect(round.commands, end - first)
                        .first(first));
                first = next;
            }
        }
        return runs;
    }
}
