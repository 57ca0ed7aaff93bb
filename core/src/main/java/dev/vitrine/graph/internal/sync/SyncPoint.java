package dev.vitrine.graph.internal.sync;

import dev.vitrine.gpu.internal.QueueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step that runs, or the frame's entry or exit, while its barriers and waits are being worked out. */
@SuppressWarnings("EnumOrdinal") // Arrays are indexed by queue.
final class SyncPoint {
    private static final int QUEUE_TYPES = QueueType.values().length;

    final int index;
    final QueueType queueType;
    /** An index in the plan's steps, or -1. */
    final int step;

    final List<SubresourceState> subresources = new ArrayList<>();
    final BarrierDraft before = new BarrierDraft();
    final BarrierDraft after = new BarrierDraft();
    /** The sync points whose semaphores it waits for. */
    final List<SyncPoint> awaited = new ArrayList<>(0);

    /** The next sync point of its queue. */
    @Nullable
    SyncPoint next;

    private final @Nullable SyncPoint[] follows = new SyncPoint[QUEUE_TYPES];
    /** For each queue, its own too, the last sync point that semaphores have put before this one. */
    private final int[] finished = new int[QUEUE_TYPES];

    SyncPoint(int index, QueueType queueType, int step) {
        this.index = index;
        this.queueType = queueType;
        this.step = step;
        Arrays.fill(finished, -1);
    }

    /** Asks that an earlier sync point has finished, if it is on another queue. */
    void follow(SyncPoint other) {
        SyncPoint known = follows[other.queueType.ordinal()];
        if (other.queueType != queueType && (known == null || known.index < other.index)) {
            follows[other.queueType.ordinal()] = other;
        }
    }

    /** Waits for what it follows, with no semaphore that another implies. Call it for each sync point, in order. */
    void connect() {
        List<SyncPoint> sources = new ArrayList<>(0);
        for (SyncPoint source : follows) {
            if (source != null) {
                sources.add(source);
            }
        }
        sources.sort(Comparator.comparingInt(source -> -source.index));
        for (SyncPoint source : sources) {
            if (!hasAwaited(source)) {
                awaited.add(source);
                learnFrom(source);
                finished[source.queueType.ordinal()] = source.index;
            }
        }
        if (next != null) {
            next.learnFrom(this);
        }
    }

    private void learnFrom(SyncPoint other) {
        for (int i = 0; i < QUEUE_TYPES; i++) {
            finished[i] = Math.max(finished[i], other.finished[i]);
        }
    }

    /** Returns whether semaphores have put a sync point before this one, which also shows it all that was written. */
    boolean hasAwaited(SyncPoint earlier) {
        return finished[earlier.queueType.ordinal()] >= earlier.index;
    }
}
