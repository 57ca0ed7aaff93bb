package dev.vitrine.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_SAMPLED_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;

import dev.vitrine.gpu.internal.DeviceChoice;
import dev.vitrine.gpu.internal.DeviceTraits;
import dev.vitrine.gpu.internal.QueueType;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Attachment;
import dev.vitrine.graph.internal.compile.GraphCompiler;
import dev.vitrine.graph.internal.model.GraphModel;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.plan.PlannedPass;
import dev.vitrine.graph.internal.plan.PlannedResource;
import dev.vitrine.graph.internal.plan.Schedule;
import dev.vitrine.graph.internal.plan.Step;
import dev.vitrine.graph.internal.plan.Target;
import dev.vitrine.testing.RealGpus;
import dev.vitrine.texture.TexelFormat;
import java.util.BitSet;
import org.junit.jupiter.api.Test;

/** What the compiler makes of small graphs, for a GPU with a queue family for each queue type. */
class CompilingTest {
    private static final ImageSpec COLOR = ImageSpec.of(TexelFormat.RGBA8);

    private final RenderGraph graph = new RenderGraph("test");
    private final GraphImage first = graph.image("first", COLOR);
    private final GraphImage second = graph.image("second", COLOR);

    private Plan plan() {
        DeviceTraits device = RealGpus.named("nvidia-rtx-5080-windows");
        return GraphCompiler.plan(
                GraphModel.ACCESSOR.open(graph),
                new Target(device, DeviceChoice.queues(device.families()), 64, 64, false, Target.Options.ALL));
    }

    private static PlannedResource resource(Plan plan, String name) {
        return plan.resources().stream()
                .filter(resource -> resource.source().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void passesAreOrderedByVersionsAndDroppedIfUnread() {
        GraphicsPass show = graph.graphics("show").color(graph.output());
        GraphImage painted = graph.graphics("paint").color(first).result(first);
        GraphImage again = graph.graphics("paint over").color(painted).keep().result(first);
        graph.graphics("unread").sampled(again).color(second);
        show.sampled(painted);

        assertThat(plan().passes()).extracting(PlannedPass::name).containsExactly("paint", "show", "paint over");
        assertThat(plan().dropped()).containsExactly("unread");
    }

    @Test
    void anInputMakesASubpassAndIsNeverStored() {
        graph.graphics("light")
                .input(graph.graphics("gbuffer").color(first).result(first))
                .color(graph.output());
        Plan plan = plan();

        assertThat(plan.steps()).extracting(Step::name).containsExactly("gbuffer + light");
        assertThat(plan.steps().get(0).group().layout().attachments())
                .extracting(Attachment::stored)
                .containsExactly(false, true);
        assertThat(resource(plan, "first").usage())
                .isEqualTo(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
                        | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT
                        | VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT);
        assertThat(GraphCompiler.schedule(plan, new BitSet()).barriers()).isOne();
    }

    @Test
    void passesThatSampleOrShareNothingAreNotMerged() {
        GraphImage one = graph.graphics("one").color(first).result(first);
        GraphImage two = graph.graphics("two").color(second).result(second);
        graph.graphics("show").sampled(one).sampled(two).color(graph.output());
        Plan plan = plan();

        assertThat(plan.steps()).extracting(Step::name).containsExactly("one", "two", "show");
        assertThat(resource(plan, "first").usage())
                .isEqualTo(VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_SAMPLED_BIT);
        assertThat(GraphCompiler.schedule(plan, new BitSet()).barriers())
                .as("the entry's, and one for both images")
                .isEqualTo(2);
    }

    @Test
    void aChainOfTransientsTakesTwoBlocksOfMemory() {
        GraphImage image = graph.graphics("start").color(first).result(first);
        for (int i = 0; i < 6; i++) {
            GraphImage next = graph.image("link " + i, COLOR);
            image = graph.graphics("blur " + i).sampled(image).color(next).result(next);
        }
        graph.blit("show", image, graph.output());

        assertThat(plan().resources())
                .filteredOn(resource -> !resource.lasting())
                .extracting(PlannedResource::memory)
                .containsExactly(0, 1, 0, 1, 0, 1, 0);
    }

    @Test
    void workThatCanOverlapDrawingGoesToOtherFamilies() {
        GraphBuffer source = graph.buffer("source", 16);
        GraphBuffer copy = graph.buffer("copy", 16);
        GraphBuffer made = graph.compute("make").writes(source).result(source);
        GraphicsPass show = graph.graphics("show")
                .uniform(graph.copy("move", made, copy).result(copy))
                .color(graph.output());
        assertThat(plan().steps()).extracting(Step::queueType).containsOnly(QueueType.GRAPHICS);

        show.sampled(graph.graphics("shadow").color(first).result(first));
        Schedule schedule = GraphCompiler.schedule(plan(), new BitSet());

        assertThat(plan().steps())
                .extracting(Step::queueType)
                .containsExactly(QueueType.COMPUTE, QueueType.TRANSFER, QueueType.GRAPHICS, QueueType.GRAPHICS);
        assertThat(schedule.semaphores()).isEqualTo(3);
        assertThat(schedule.submissions().stream()
                        .flatMap(submission -> submission.items().stream())
                        .flatMap(item -> item.after().transitions().stream()))
                .extracting(release -> release.srcFamily() + " to " + release.dstFamily())
                .containsExactly("2 to 1", "1 to 0");
    }

    @Test
    void equalArgumentsGiveEqualResults() {
        graph.graphics("light")
                .input(graph.graphics("gbuffer").color(first).result(first))
                .color(graph.output());
        Plan one = plan();
        Plan other = plan();

        assertThat(other).isEqualTo(one);
        assertThat(GraphCompiler.schedule(other, new BitSet())).isEqualTo(GraphCompiler.schedule(one, new BitSet()));
    }
}
