package dev.vitrine.graph.internal.run;

import dev.vitrine.gpu.internal.memory.HostObject;
import dev.vitrine.graph.internal.model.PassModel.When;
import dev.vitrine.graph.internal.model.PassState;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.plan.PlannedPass;
import dev.vitrine.graph.internal.plan.PlannedResource;
import dev.vitrine.graph.internal.plan.PlannedUse;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides, frame by frame, which of the passes that run once or on change are skipped. */
final class ConditionalPasses {
    private final Map<PassState, Run> runs = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final BitSet skipped = new BitSet();
    private long frame;

    /** When a pass last ran, and with what. */
    private static final class Run {
        long frame = -1;
        long stamp;
        long pendingStamp;
    }

    /**
     * A pass of the plan.
     *
     * @param now the passes that make it run in the same frame
     * @param later the passes that make it run in the next
     * @param imports the imports that it reads and that no pass of the graph writes
     * @param written the imports that it writes
     */
    private record Entry(
            PlannedPass pass, Run run, BitSet now, BitSet later, List<HostObject> imports, List<HostObject> written) {}

    /** Takes a new plan. A pass that ran once need not run again, unless what it wrote is gone. */
    void adopt(Plan plan, BitSet zeroed) {
        Map<PassState, Run> before = new HashMap<>(runs);
        runs.clear();
        entries.clear();
        for (PlannedPass pass : plan.passes()) {
            Run run = before.get(pass.model().state());
            if (run == null
                    || pass.model().when() != When.ONCE
                    || pass.uses().stream().anyMatch(use -> use.usage().writes() && zeroed.get(use.resource()))) {
                run = new Run();
            }
            runs.put(pass.model().state(), run);
            var entry = new Entry(pass, run, new BitSet(), new BitSet(), new ArrayList<>(), new ArrayList<>());
            for (PlannedUse use : pass.uses()) {
                note(plan, entry, use);
            }
            entries.add(entry);
        }
    }

    private void note(Plan plan, Entry entry, PlannedUse use) {
        PlannedResource resource = plan.resources().get(use.resource());
        HostObject host = resource.source().host();
        if (host != null && use.usage().writes()) {
            entry.written().add(host);
        }
        if (entry.pass().model().when() != When.ON_CHANGE) {
            return;
        }
        int index = entries.size();
        boolean written = false;
        for (int other = 0; other < plan.passes().size(); other++) {
            for (PlannedUse write : plan.passes().get(other).uses()) {
                if (!write.usage().writes()) {
                    continue;
                }
                written |= write.resource() == use.resource();
                if (other != index && write.overlaps(use)) {
                    // A pass that writes over this one's result needs that result afresh.
                    (other < index || use.usage().writes() ? entry.now() : entry.later()).set(other);
                } else if (write.resource() == resource.twin()) {
                    entry.later().set(other);
                }
            }
        }
        if (host != null && !written) {
            entry.imports().add(host);
        }
    }

    /** Returns the passes to skip, in a set that the next call reuses. */
    BitSet decide(List<@Nullable PassRecorder> recorders) {
        skipped.clear();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.pass().isConditional()) {
                entry.run().pendingStamp = stamp(entry, recorders.get(i));
                skipped.set(
                        i, entry.run().frame >= 0 && entry.run().stamp == entry.run().pendingStamp && !isBehind(entry));
            }
        }
        for (int i = skipped.nextSetBit(0); i >= 0; i = skipped.nextSetBit(i + 1)) {
            if (anyRuns(entries.get(i).now())) {
                skipped.clear(i);
                i = -1;
            }
        }
        return skipped;
    }

    private static long stamp(Entry entry, @Nullable PassRecorder recorder) {
        long stamp = entry.pass().model().state().revision();
        if (recorder != null) {
            stamp = stamp * 1_000_003 + recorder.contentStamp();
            stamp = stamp * 1_000_003 + (entry.pass().model().when() == When.ON_CHANGE ? recorder.dataStamp() : 0);
        }
        for (int i = 0; i < entry.imports().size(); i++) {
            stamp += entry.imports().get(i).version()
                    + entry.imports().get(i).deviceWrites().get();
        }
        return stamp;
    }

    private boolean isBehind(Entry entry) {
        for (int i = entry.later().nextSetBit(0); i >= 0; i = entry.later().nextSetBit(i + 1)) {
            if (entries.get(i).run().frame >= entry.run().frame) {
                return true;
            }
        }
        return false;
    }

    private boolean anyRuns(BitSet passes) {
        for (int i = passes.nextSetBit(0); i >= 0; i = passes.nextSetBit(i + 1)) {
            if (!skipped.get(i)) {
                return true;
            }
        }
        return false;
    }

    /** Notes that the frame last decided on has been submitted. */
    void ran() {
        for (int i = skipped.nextClearBit(0); i < entries.size(); i = skipped.nextClearBit(i + 1)) {
            Entry entry = entries.get(i);
            entry.run().frame = frame;
            entry.run().stamp = entry.run().pendingStamp;
            for (int k = 0; k < entry.written().size(); k++) {
                entry.written().get(k).deviceWrites().incrementAndGet();
            }
        }
        frame++;
    }

    /** Notes that the frame last decided on left draws out, so that the passes that ran in it have to run again. */
    void brokenOff() {
        for (int i = skipped.nextClearBit(0); i < entries.size(); i = skipped.nextClearBit(i + 1)) {
            entries.get(i).run().frame = -1;
        }
    }
}
