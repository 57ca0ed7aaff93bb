package dev.vitrine.graph.hazards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.internal.DeviceChoice;
import dev.vitrine.gpu.internal.DeviceTraits;
import dev.vitrine.gpu.internal.QueueType;
import dev.vitrine.graph.hazards.HazardChecker.Frame;
import dev.vitrine.graph.internal.compile.GraphCompiler;
import dev.vitrine.graph.internal.model.GraphModel;
import dev.vitrine.graph.internal.model.PassModel;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.model.Usage;
import dev.vitrine.graph.internal.plan.Barrier;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.plan.PlannedPass;
import dev.vitrine.graph.internal.plan.PlannedResource;
import dev.vitrine.graph.internal.plan.Schedule;
import dev.vitrine.graph.internal.plan.Schedule.Item;
import dev.vitrine.graph.internal.plan.Schedule.Submission;
import dev.vitrine.graph.internal.plan.Target;
import dev.vitrine.testing.RealGpus;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Seeded random graphs, compiled for the queue families of real GPUs. {@code -Dvitrine.graphs=N} tries more. */
class RandomGraphsTest {
    private static final int GRAPHS = Integer.getInteger("vitrine.graphs", 2000);

    /** A compiled graph with a first frame that runs everything, and two that skip passes at random. */
    private record Case(String name, GraphModel model, Plan plan, List<Frame> frames) {
        static Case of(long seed, GraphModel model, DeviceTraits device) {
            var random = new Random(new SplittableRandom(~seed).nextLong());
            var options = new Target.Options(random.nextInt(8) > 0, random.nextInt(8) > 0, random.nextInt(8) > 0);
            Plan plan = GraphCompiler.plan(
                    model,
                    new Target(
                            device,
                            DeviceChoice.queues(device.families()),
                            Held.SIDE,
                            Held.SIDE,
                            random.nextInt(4) == 0,
                            options));
            List<Frame> frames = new ArrayList<>();
            for (int frame = 0; frame < 3; frame++) {
                var skipped = new BitSet();
                for (int i = 0; i < plan.passes().size(); i++) {
                    skipped.set(i, frame > 0 && plan.passes().get(i).isConditional() && random.nextInt(3) > 0);
                }
                frames.add(new Frame(skipped, GraphCompiler.schedule(plan, skipped)));
            }
            return new Case("seed " + seed + " on " + device.name(), model, plan, frames);
        }

        /** Returns whether the checker passes the first two frames with another schedule for one of them. */
        boolean isSafeWith(int frame, List<Submission> submissions) {
            List<Frame> changed = new ArrayList<>(frames.subList(0, 2));
            changed.set(
                    frame,
                    new Frame(
                            frames.get(frame).skipped(),
                            new Schedule(
                                    submissions, frames.get(frame).schedule().semaphores())));
            return HazardChecker.find(model, plan, changed).isEmpty();
        }
    }

    private static GraphModel model(long seed) {
        return GraphModel.ACCESSOR.open(RandomGraph.of(seed, 0));
    }

    @Test
    void haveNoHazardOnAnyRealGpu() {
        List<String> hazards = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        for (long seed = 0; seed < GRAPHS; seed++) {
            GraphModel model = model(seed);
            for (DeviceTraits device : RealGpus.all()) {
                Case one = Case.of(seed, model, device);
                HazardChecker.find(model, one.plan(), one.frames())
                        .ifPresent(hazard -> hazards.add(one.name() + ": " + hazard));
                note(one, seen);
            }
        }
        assertThat(hazards.stream().limit(12))
                .as("the first of %d hazards", hazards.size())
                .isEmpty();
        assertThat(seen)
                .contains((Object[]) PassModel.Kind.values())
                .contains((Object[]) PassModel.When.values())
                .contains((Object[]) Usage.values())
                .contains((Object[]) Resource.Life.values())
                .contains((Object[]) QueueType.values())
                .contains("subpasses", "aliasing", "ownership", "dropped", "multiview");
    }

    private static void note(Case one, Set<Object> seen) {
        Plan plan = one.plan();
        for (PlannedPass pass : plan.passes()) {
            seen.addAll(List.of(
                    pass.kind(), pass.model().when(), pass.model().area().views() > 1 ? "multiview" : ""));
            pass.uses()
                    .forEach(use -> seen.addAll(List.of(
                            use.usage(), use.declared().handle().resource().life())));
        }
        plan.steps()
                .forEach(step ->
                        seen.addAll(List.of(step.queueType(), step.passes().size() > 2 ? "subpasses" : "")));
        List<Integer> blocks = plan.resources().stream()
                .map(PlannedResource::memory)
                .filter(block -> block >= 0)
                .toList();
        seen.add(Set.copyOf(blocks).size() < blocks.size() ? "aliasing" : "");
        seen.add(plan.dropped().isEmpty() ? "" : "dropped");
        one.frames().get(0).schedule().submissions().forEach(submission -> submission
                .items()
                .forEach(item -> seen.add(item.after().isEmpty() ? "" : "ownership")));
    }

    @Test
    void needEveryBarrierAndEverySemaphore() {
        List<String> spare = new ArrayList<>();
        int removals = 0;
        for (int seed = 0; seed < GRAPHS; seed++) {
            Case one = Case.of(seed, model(seed), RealGpus.all().get(seed % RealGpus.NAMES.size()));
            int frame = seed / RealGpus.NAMES.size() % 2;
            Schedule schedule = one.frames().get(frame).schedule();
            assertThat(one.isSafeWith(frame, schedule.submissions()))
                    .as(one.name())
                    .isTrue();
            for (Map.Entry<String, List<Submission>> removal :
                    removals(schedule).entrySet()) {
                removals++;
                if (one.isSafeWith(frame, removal.getValue())) {
                    spare.add(one.name() + ", frame " + frame + ": " + removal.getKey());
                }
            }
        }
        assertThat(spare.stream().limit(12))
                .as("the first of %d spare among %d", spare.size(), removals)
                .isEmpty();
        assertThat(removals).isGreaterThan(5 * GRAPHS);
    }

    private static Map<String, List<Submission>> removals(Schedule schedule) {
        Map<String, List<Submission>> removals = new LinkedHashMap<>();
        for (int i = 0; i < schedule.semaphores(); i++) {
            Integer gone = i;
            UnaryOperator<List<Integer>> without =
                    all -> all.stream().filter(other -> !other.equals(gone)).toList();
            removals.put(
                    "semaphore " + i,
                    schedule.submissions().stream()
                            .map(old -> new Submission(
                                    old.queueType(),
                                    without.apply(old.waits()),
                                    old.items(),
                                    without.apply(old.signals())))
                            .toList());
        }
        for (int i = 0; i < schedule.submissions().size(); i++) {
            List<Item> items = schedule.submissions().get(i).items();
            for (int k = 0; k < items.size(); k++) {
                Item item = items.get(k);
                if (!item.before().isEmpty()) {
                    removals.put(
                            "before " + i + "." + k,
                            replaced(schedule, i, k, new Item(Barrier.NONE, item.step(), item.after())));
                }
                if (!item.after().isEmpty()) {
                    removals.put(
                            "after " + i + "." + k,
                            replaced(schedule, i, k, new Item(item.before(), item.step(), Barrier.NONE)));
                }
            }
        }
        return removals;
    }

    private static List<Submission> replaced(Schedule schedule, int submission, int index, Item item) {
        List<Submission> all = new ArrayList<>(schedule.submissions());
        Submission old = all.get(submission);
        List<Item> items = new ArrayList<>(old.items());
        items.set(index, item);
        all.set(submission, new Submission(old.queueType(), old.waits(), items, old.signals()));
        return all;
    }
}
