package dev.vitrine.graph.internal.compile;

import dev.vitrine.gpu.internal.QueueType;
import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.plan.Masks;
import dev.vitrine.graph.internal.plan.PlannedPass;
import dev.vitrine.graph.internal.plan.PlannedResource;
import dev.vitrine.graph.internal.plan.PlannedUse;
import dev.vitrine.graph.internal.plan.ResourceAccess;
import dev.vitrine.graph.internal.plan.Step;
import dev.vitrine.graph.internal.plan.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Derives each resource's usage flags, and lets transients whose lives don't overlap share a block of memory. */
final class Memory {
    private static final int ATTACHMENTS = Masks.IMAGE_COLOR | Masks.IMAGE_DEPTH | Masks.IMAGE_INPUT;

    /** The steps from a resource's first use to its last, and their queue if they have but one. */
    private static final class Span {
        int first = -1;
        int last;

        @Nullable
        QueueType queueType;
    }

    /** A block of memory, and its last tenant so far. */
    private static final class Block {
        boolean images;
        long bytes;
        Span tenant = new Span();
    }

    private Memory() {}

    /** Finds what must outlive the frame: also what has a previous frame, and what a pass that may be skipped writes. */
    static boolean[] lasting(List<PlannedPass> live, ResourceTable resources) {
        boolean[] lasting = new boolean[resources.size()];
        int[] twins = twins(resources);
        for (int i = 0; i < lasting.length; i++) {
            lasting[i] = resources.get(i).life() != Resource.Life.TRANSIENT || twins[i] >= 0;
        }
        for (PlannedPass pass : live) {
            for (PlannedUse use : pass.uses()) {
                if (pass.isConditional() && use.usage().writes()) {
                    if (twins[use.resource()] >= 0) {
                        throw resources.refusal(
                                pass.name(), use, "what has a previous frame must be written in every frame");
                    }
                    lasting[use.resource()] = true;
                }
            }
        }
        return lasting;
    }

    private static int[] twins(ResourceTable resources) {
        int[] twins = new int[resources.size()];
        Arrays.fill(twins, -1);
        for (int i = 0; i < twins.length; i++) {
            Resource current = resources.get(i).current();
            if (current != null) {
                twins[i] = resources.numberOf(current);
                twins[twins[i]] = i;
            }
        }
        return twins;
    }

    static List<PlannedResource> assign(
            List<PlannedPass> passes,
            List<Step> steps,
            boolean[] lasting,
            ResourceTable resources,
            Target.Options options) {
        int[] usages = new int[resources.size()];
        for (PlannedPass pass : passes) {
            pass.uses()
                    .forEach(use -> usages[use.resource()] |=
                            Accesses.usageFlags(use.usage(), resources.image(use.resource())));
        }
        List<Span> spans = Stream.generate(Span::new).limit(resources.size()).toList();
        int[] memory = new int[resources.size()];
        Arrays.fill(memory, -1);
        List<Block> blocks = new ArrayList<>();
        for (int resource : measure(steps, spans)) {
            if (!lasting[resource]) {
                memory[resource] = place(resource, spans.get(resource), blocks, resources, options.alias());
            }
        }
        int[] twins = twins(resources);
        List<PlannedResource> planned = new ArrayList<>();
        for (int i = 0; i < usages.length; i++) {
            ImageDescription image = resources.image(i);
            int usage = usages[i] | (twins[i] < 0 ? 0 : usages[twins[i]]);
            if (usage != 0 && image != null && image.format().isDepth()) {
                // Only an attachment may be in the layout in which depth is read.
                usage |= Masks.IMAGE_DEPTH;
            }
            if (usage != 0 && lasting[i]) {
                // To be zeroed, to be carried over when the graph changes, and to rest in a read layout.
                usage |= Masks.USAGE_TRANSFER_READ
                        | Masks.USAGE_TRANSFER_WRITE
                        | (image == null ? 0 : Masks.IMAGE_SAMPLED);
            } else if (usage != 0
                    && image != null
                    && (usage & ~ATTACHMENTS) == 0
                    && spans.get(i).first == spans.get(i).last) {
                usage |= Masks.IMAGE_TRANSIENT;
            }
            planned.add(new PlannedResource(
                    resources.get(i), image, resources.bytes(i), usage, lasting[i], memory[i], twins[i]));
        }
        return planned;
    }

    /** Fills in the spans, and returns the resources in the order in which they begin. */
    private static List<Integer> measure(List<Step> steps, List<Span> spans) {
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            for (ResourceAccess resourceAccess : steps.get(i).resourceAccesses()) {
                Span span = spans.get(resourceAccess.resource());
                if (span.first < 0) {
                    span.first = i;
                    span.queueType = steps.get(i).queueType();
                    order.add(resourceAccess.resource());
                } else if (span.queueType != steps.get(i).queueType()) {
                    span.queueType = null;
                }
                span.last = i;
            }
        }
        return order;
    }

    /** Picks the free block nearest in size. Queues share none: that would make one wait for the other. */
    private static int place(int resource, Span span, List<Block> blocks, ResourceTable resources, boolean alias) {
        ImageDescription image = resources.image(resource);
        long bytes = image == null ? resources.bytes(resource) : image.bytes();
        if (image != null && image.needsFreshMemory()) {
            // A block whose tenant has no queue is shared with nobody.
            blocks.add(new Block());
            return blocks.size() - 1;
        }
        int best = -1;
        for (int i = 0; alias && span.queueType != null && i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (block.images == (image != null)
                    && block.tenant.queueType == span.queueType
                    && block.tenant.last < span.first
                    && (best < 0 || Math.abs(block.bytes - bytes) < Math.abs(blocks.get(best).bytes - bytes))) {
                best = i;
            }
        }
        if (best < 0) {
            best = blocks.size();
            blocks.add(new Block());
        }
        Block block = blocks.get(best);
        block.images = image != null;
        block.bytes = Math.max(block.bytes, bytes);
        block.tenant = span;
        return best;
    }
}
