package dev.vitrine.graph.internal.plan;

import dev.vitrine.gpu.internal.QueueType;
import java.util.List;
import java.util.stream.Stream;

/**
 * The submissions of one frame, in order. The first and the last are on the graphics queue; all that runs comes after what was
 * submitted before, and the last comes after all the others, so that frames and graphs follow each other safely.
 *
 * @param semaphores how many there are; each is signalled once and waited for once
 */
public record Schedule(List<Submission> submissions, int semaphores) {
    /** One command buffer. It waits, and signals, at all stages. */
    public record Submission(QueueType queueType, List<Integer> waits, List<Item> items, List<Integer> signals) {}

    /**
     * A step between its barriers.
     *
     * @param step an index in {@link Plan#steps}, or -1 for the frame's entry and exit, which are only barriers
     * @param after releases what another queue family takes over
     */
    public record Item(Barrier before, int step, Barrier after) {}

    /** Returns how many pipeline barriers are recorded. */
    public int barriers() {
        return (int) submissions.stream()
                .flatMap(submission -> submission.items().stream())
                .flatMap(item -> Stream.of(item.before(), item.after()))
                .filter(barrier -> !barrier.isEmpty())
                .count();
    }
}
