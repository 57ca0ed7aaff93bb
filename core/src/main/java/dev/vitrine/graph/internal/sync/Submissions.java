package dev.vitrine.graph.internal.sync;

import dev.vitrine.gpu.internal.Lane;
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

/** Numbers the semaphores, and cuts each lane into submissions where it waits or another waits for it. */
public final class Submissions {
    private Submissions() {}

    public static Schedule of(Plan plan, BitSet skippedPasses) {
        List<Stop> stops = Hazards.resolve(plan, skippedPasses);
        List<List<Integer>> waits = lists(stops.size());
        List<List<Integer>> signals = lists(stops.size());
        int semaphores = 0;
        for (Stop stop : stops) {
            for (Stop source : stop.awaited) {
                waits.get(stop.index).add(semaphores);
                signals.get(source.index).add(semaphores++);
            }
        }
        List<Submission> submissions = new ArrayList<>();
        Map<Lane, Submission> open = new EnumMap<>(Lane.class);
        for (Stop stop : stops) {
            Submission submission = open.get(stop.lane);
            if (submission == null || !stop.awaited.isEmpty()) {
                submission = new Submission(stop.lane, waits.get(stop.index), new ArrayList<>(), new ArrayList<>());
                submissions.add(submission);
                open.put(stop.lane, submission);
            }
            submission.items().add(new Item(stop.before.build(), stop.step, stop.after.build()));
            if (submission.signals().addAll(signals.get(stop.index))) {
                open.remove(stop.lane);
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
