package dev.vitrine.render.internal;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.Shader;
import dev.vitrine.render.internal.mirror.Bucket;
import dev.vitrine.render.internal.mirror.WorldMirror;
import dev.vitrine.scene.Geometry;
import java.util.List;

/** Runs a compute shader over a world's triangles, with one dispatch for each batch. */
public final class TriangleList extends BucketList {
    private final WorldPasses passes;
    private final CullRound round;
    private final Shader shader;

    public TriangleList(WorldPasses passes, CullRound round, Shader shader) {
        this.passes = passes;
        this.round = round;
        this.shader = shader;
    }

    @Override
    void describeWorld(DrawNode node, WorldMirror mirror, DrawConditions conditions) {
        node.bind("Batches", mirror.batches().buffer())
                .bind("Commands", round.commands)
                .bind("Instances", round.instances)
                .bind("InstanceAppearances", round.appearances);
    }

    @Override
    boolean wants(Bucket bucket, DrawConditions conditions) {
        return bucket.primitive() == Geometry.Primitive.TRIANGLES;
    }

    @Override
    DrawNode create(Bucket bucket) {
        return DrawNode.group()
                .bind("Vertices", bucket.posed() ? passes.posed : bucket.page().vertices())
                .bind("Indices", bucket.page().indices());
    }

    @Override
    void fill(DrawNode node, Bucket bucket, DrawConditions conditions) {
        Shader variant = bucket.material().hasAppearance()
                ? AppearanceShaders.of(List.of(shader)).get(0)
                : shader;
        node.setChildren(bucket.batches().stream()
                .map(batch -> WorldPasses.cover(
                                DrawNode.dispatch(variant, 0, 1, 1),
                                (long) batch.geometry().source().primitiveCount() * batch.objects())
                        .push("batchIndex", batch.slot()))
                .toList());
    }
}
