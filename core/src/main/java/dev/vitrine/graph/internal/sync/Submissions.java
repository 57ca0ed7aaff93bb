package dev.vitrine.graph.internal.sync;

import dev.vitrine.gpu.internal.QueueType;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.plan.Schedule;
import dev.vitrine.graph.internal.plan.Schedule.Item;
import dev.vitrine.graph.internal.plan.Schedule.Submission;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Numbers the semaphores, and cuts each queue into submissions where it waits or another waits for it. */
public final class Submissions {
    private Submissions() {}

    public static Schedule of(Plan plan, BitSet skippedPasses) {
        List<SyncPoint> points = Hazards.resolve(plan, skippedPasses);
        List<List<Integer>> waits = lists(points.size());
        List<List<Integer>> signals = lists(points.size());
        int semaphores = 0;
        for (SyncPoint point : points) {
            for (SyncPoint source : point.awaited) {
                waits.get(point.index).add(semaphores);
                signals.get(source.index).add(semaphores++);
            }
        }
        List<Submission> submissions = new ArrayList<>();
        Map<QueueType, Submission> open = new EnumMap<>(QueueType.class);
        for (SyncPoint point : points) {
            Submission submission = open.get(point.queueType);
            if (submission == null || !point.awaited.isEmpty()) {
                submission =
                        new Submission(point.queueType, waits.get(point.index), new ArrayList<>(), new ArrayList<>());
                submissions.add(submission);
                open.put(point.queueType, submission);
            }
            submission.items().add(new Item(point.before.build(), point.step, point.after.build()));
            if (submission.signals().addAll(signals.get(point.index))) {
                open.remove(point.queueType);
            }
        }
        return new Schedule(submissions, semaphores);
    }

    private static List<List<Integer>> lists(int count) {
        return Stream.<List<Integer>>generate(() -> new ArrayList<>(0))
                .limit(count)
                .toList();
    }
}
