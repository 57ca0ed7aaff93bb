package dev.vitrine.graph.internal.measure;

import java.util.ArrayList;
import java.util.List;

/** All that is known only of a measured frame. It is used again, so that measuring a steady frame allocates nothing. */
public final class FrameTrace {
    public final Spans spans = new Spans();

    /** When the frame began, and when the device was seen to have finished it, by {@link System#nanoTime}. */
    public long began;

    public long finished;

    /** From the frame's first command to its last; negative if the device has no clock. */
    public long deviceNanos;

    public long trianglesDrawn;

    public long trianglesCulled;

    public long memoryBytes;
    public long budgetBytes;

    private final List<PassCounts> passes = new ArrayList<>();
    private int passCount;

    public int passCount() {
        return passCount;
    }

    public PassCounts pass(int index) {
        return passes.get(index);
    }

    PassCounts addPass() {
        if (passCount == passes.size()) {
            passes.add(new PassCounts());
        }
        return passes.get(passCount++);
    }

    /** Returns the sum of the passes' times, or a negative number if the device has no clock. */
    public long passNanos() {
        long sum = 0;
        for (int i = 0; i < passCount; i++) {
            sum += Math.max(0, passes.get(i).nanos());
        }
        return deviceNanos < 0 ? -1 : sum;
    }

    void start() {
        began = System.nanoTime();
        spans.clear();
        passCount = 0;
    }

    public void set(FrameTrace other) {
        spans.set(other.spans);
        began = other.began;
        finished = other.finished;
        deviceNanos = other.deviceNanos;
        trianglesDrawn = other.trianglesDrawn;
        trianglesCulled = other.trianglesCulled;
        memoryBytes = other.memoryBytes;
        budgetBytes = other.budgetBytes;
        passCount = 0;
        for (int i = 0; i < other.passCount; i++) {
            addPass().set(other.pass(i));
        }
    }
}
