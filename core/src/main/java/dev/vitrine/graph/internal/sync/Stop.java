package dev.vitrine.graph.internal.sync;

import dev.vitrine.gpu.internal.Lane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step that runs, or the frame's entry or exit, while its barriers and waits are being worked out. */
@SuppressWarnings("EnumOrdinal") // Arrays are indexed by lane.
final class Stop {
    private static final int LANES = Lane.values().length;

    final int index;
    final Lane lane;
    /** An index in the plan's steps, or -1. */
    final int step;

    final List<Cell> cells = new ArrayList<>();
    final BarrierDraft before = new BarrierDraft();
    final BarrierDraft after = new BarrierDraft();
    /** The stops whose semaphores it waits for. */
    final List<Stop> awaited = new ArrayList<>(0);

    /** The next stop of its lane. */
    @Nullable
    Stop next;

    private final @Nullable Stop[] follows = new Stop[LANES];
    /** For each lane, its own too, the last stop that semaphores have put before this one. */
    private final int[] finished = new int[LANES];

    Stop(int index, Lane lane, int step) {
        this.index = index;
        this.lane = lane;
        this.step = step;
        Arrays.fill(finished, -1);
    }

    /** Asks that an earlier stop has finished, if it is on another lane. */
    void follow(Stop other) {
        Stop known = follows[other.lane.ordinal()];
        if (other.lane != lane && (known == null || known.index < other.index)) {
            follows[other.lane.ordinal()] = other;
        }
    }

    /** Waits for what it follows, with no semaphore that another implies. Call it for each stop, in order. */
    void connect() {
        List<Stop> sources = new ArrayList<>(0);
        for (Stop source : follows) {
            if (source != null) {
                sources.add(source);
            }
        }
        sources.sort(Comparator.comparingInt(source -> -source.index));
        for (Stop source : sources) {
            if (!hasAwaited(source)) {
                awaited.add(source);
                learnFrom(source);
                finished[source.lane.ordinal()] = source.index;
            }
        }
        if (next != null) {
            next.learnFrom(this);
        }
    }

    private void learnFrom(Stop other) {
        for (int i = 0; i < LANES; i++) {
            finished[i] = Math.max(finished[i], other.finished[i]);
        }
    }

    /** Returns whether semaphores have put a stop before this one, which also shows it all that was written. */
    boolean hasAwaited(Stop earlier) {
        return finished[earlier.lane.ordinal()] >= earlier.index;
    }
}
