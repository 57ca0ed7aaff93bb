package dev.vitrine.benchmarks;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.internal.Adapter;
import dev.vitrine.gpu.internal.QueueLayout;
import dev.vitrine.gpu.internal.QueueLayout.Place;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.graph.internal.compile.GraphCompiler;
import dev.vitrine.graph.internal.model.GraphModel;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.plan.Schedule;
import dev.vitrine.graph.internal.plan.Target;
import dev.vitrine.texture.TexelFormat;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;

/** Times the plan and the schedule of 200 passes, once warm, for a device with three queue families. The aim is 5 ms. */
public final class GraphCompileBenchmark {
    private static final int LAYERS = 20;
    private static final int WARM_UP = 1500;
    private static final int RUNS = 500;

    private GraphCompileBenchmark() {}

    public static void main(String[] arguments) {
        GraphModel model = GraphModel.ACCESSOR.open(graph());
        var queues = new QueueLayout(new Place(0, 0), new Place(1, 0), new Place(2, 0));
        var target = new Target(
                Adapter.ACCESSOR.open(Gpu.preferred()).traits(), queues, 1920, 1080, false, Target.Options.ALL);
        long[] nanos = new long[RUNS];
        String made = "";
        for (int run = -WARM_UP; run < RUNS; run++) {
            long start = System.nanoTime();
            Plan plan = GraphCompiler.plan(model, target);
            Schedule schedule = GraphCompiler.schedule(plan, new BitSet());
            nanos[Math.max(run, 0)] = System.nanoTime() - start;
            made = "passes=" + plan.passes().size() + " steps=" + plan.steps().size() + " barriers="
                    + schedule.barriers() + " semaphores=" + schedule.semaphores();
        }
        Arrays.sort(nanos);
        System.out.printf(
                Locale.ROOT,
                "graph-compile: %s median_ms=%.2f p90_ms=%.2f%n",
                made,
                nanos[RUNS / 2] / 1e6,
                nanos[RUNS * 9 / 10] / 1e6);
    }

    /** Returns deferred renderers of ten passes each, laid over each other. Every pass is needed. */
    private static RenderGraph graph() {
        var graph = new RenderGraph("benchmark");
        ImageSpec color = ImageSpec.of(TexelFormat.RGBA16_FLOAT);
        ImageSpec depths = ImageSpec.of(TexelFormat.DEPTH);
        for (int layer = 0; layer < LAYERS; layer++) {
            GraphBuffer counts = graph.buffer("counts", 4096);
            GraphBuffer commands = graph.buffer("commands", 4096);
            GraphImage shadow = graph.image("shadow", depths.sized(1024, 1024).layers(4));
            GraphImage depth = graph.image("depth", depths);
            GraphImage albedo = graph.image("albedo", color);
            GraphImage normal = graph.image("normal", color);
            GraphImage occlusion = graph.image("occlusion", color.scaled(0.5, 0.5));
            GraphImage lit = graph.image("lit", color.mips(5));

            counts = graph.zero("reset", counts).result(counts);
            counts = graph.compute("cull").updates(counts).result(counts);
            commands = graph.copy("publish", counts, commands).result(commands);
            shadow = graph.graphics("shadows").depth(shadow).result(shadow);
            depth = graph.graphics("prepass").indirect(commands).depth(depth).result(depth);
            occlusion =
                    graph.compute("occlusion").sampled(depth).writes(occlusion).result(occlusion);
            GraphicsPass gbuffer = graph.graphics("gbuffer")
                    .indirect(commands)
                    .sampled(occlusion)
                    .readOnlyDepth(depth)
                    .color(albedo)
                    .color(normal);
            lit = graph.graphics("lighting")
                    .input(gbuffer.result(albedo), gbuffer.result(normal), depth)
                    .sampled(shadow)
                    .color(lit.mip(0))
                    .result(lit);
            lit = graph.generateMips("bloom", lit).result(lit);
            graph.graphics("compose").sampled(lit).color(graph.output());
        }
        return graph;
    }
}
