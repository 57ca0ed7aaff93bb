package dev.vitrine.graph.internal.compile;

import dev.vitrine.gpu.internal.Lane;
import dev.vitrine.graph.internal.plan.Schedule;
import dev.vitrine.graph.internal.plan.Schedule.Item;
import dev.vitrine.graph.internal.plan.Schedule.Submission;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Cuts each lane into submissions where another waits for it, with no semaphore that others already imply. */
final class Submissions {
    private Submissions() {}

    static Schedule of(List<Stop> stops) {
        List<List<Integer>> waits = lists(stops.size());
        List<List<Integer>> signals = lists(stops.size());
        int semaphores = connect(stops, waits, signals);
        List<Submission> submissions = new ArrayList<>();
        Map<Lane, Submission> open = new EnumMap<>(Lane.class);
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            Submission submission = open.get(stop.lane);
            if (submission == null || !waits.get(i).isEmpty()) {
                submission = new Submission(stop.lane, waits.get(i), new ArrayList<>(), new ArrayList<>());
                submissions.add(submission);
                open.put(stop.lane, submission);
            }
            submission.items().add(new Item(stop.before.build(), stop.step, stop.after.build()));
            if (submission.signals().addAll(signals.get(i))) {
                open.remove(stop.lane);
            }
        }
        return new Schedule(submissions, semaphores);
    }

    /** Numbers the semaphores. Each stop carries the last stop of each lane that is known to have finished before it. */
    private static int connect(List<Stop> stops, List<List<Integer>> waits, List<List<Integer>> signals) {
        int semaphores = 0;
        List<Map<Lane, Integer>> known = new ArrayList<>();
        Map<Lane, Map<Lane, Integer>> latest = new EnumMap<>(Lane.class);
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            Map<Lane, Integer> finished = new EnumMap<>(Lane.class);
            finished.putAll(latest.getOrDefault(stop.lane, Map.of()));
            List<Integer> sources = new ArrayList<>(stop.follows.values());
            sources.sort(Comparator.reverseOrder());
            for (int source : sources) {
                if (finished.getOrDefault(stops.get(source).lane, -1) < source) {
                    waits.get(i).add(semaphores);
                    signals.get(source).add(semaphores++);
                    known.get(source).forEach((lane, last) -> finished.merge(lane, last, Math::max));
                }
            }
            finished.put(stop.lane, i);
            known.add(finished);
            latest.put(stop.lane, finished);
        }
        return semaphores;
    }

    private static List<List<Integer>> lists(int count) {
        return Stream.<List<Integer>>generate(() -> new ArrayList<>(0))
                .limit(count)
                .toList();
    }
}
