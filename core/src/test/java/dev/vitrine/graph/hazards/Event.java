package dev.vitrine.graph.hazards;

import dev.vitrine.gpu.internal.QueueType;
import java.util.Arrays;
import java.util.BitSet;

/**
 * One access in one stage, and all that dependency chains have put after it so far. A place is a queue type, taken as a queue
 * of its own, or a subpass of the render pass under way.
 */
final class Event {
    static final int QUEUE_TYPES = QueueType.values().length;

    final String name;
    final int queueType;
    final int stage;
    final int access;
    final BitSet semaphores = new BitSet(0);

    /** Its place while its render pass is under way; else its queue. */
    int place;
    /** Whether it keeps to its own pixel, so that a dependency by region orders it. */
    boolean local;

    private Reach[] reaches = new Reach[QUEUE_TYPES];

    /** The stages of one place that come after the event, those that come after its flush, and what each sees. */
    static final class Reach {
        int after;
        int afterAvailable;
        final int[] visible = new int[Integer.bitCount(Stages.EVERY)];

        void show(int stages, int accesses) {
            for (int i = 0; i < visible.length; i++) {
                visible[i] |= (stages >> i & 1) != 0 ? accesses : 0;
            }
        }

        boolean sees(int stage, int access) {
            return (visible[Integer.numberOfTrailingZeros(stage)] & access) == access;
        }
    }

    /** The two synchronisation scopes of a barrier or a subpass dependency. */
    record Scopes(int from, int to, int source, int sourceAndEarlier, int target, int targetAndLater) {
        static Scopes of(int from, int to, int srcStages, int dstStages) {
            return new Scopes(
                    from,
                    to,
                    Stages.named(srcStages),
                    Stages.andEarlier(srcStages),
                    Stages.named(dstStages),
                    Stages.andLater(dstStages));
        }
    }

    Event(String name, int queueType, int stage, int access) {
        this.name = name;
        this.queueType = queueType;
        this.stage = stage;
        this.access = access;
        place = queueType;
    }

    /** Returns a layout transition or an ownership transfer: a write that is available of itself. */
    static Event transition(String name, Scopes scopes, int dstAccess) {
        var event = new Event(name, scopes.to(), 0, 0);
        Reach reach = event.reach(scopes.to());
        reach.after = scopes.targetAndLater();
        reach.afterAvailable = scopes.targetAndLater();
        reach.show(scopes.target(), Stages.accesses(dstAccess));
        return event;
    }

    Reach reach(int at) {
        if (at >= reaches.length) {
            reaches = Arrays.copyOf(reaches, at + 1);
        }
        if (reaches[at] == null) {
            reaches[at] = new Reach();
        }
        return reaches[at];
    }

    boolean precedes(Scopes scopes) {
        return (((place == scopes.from() ? stage : 0) | reach(scopes.from()).after) & scopes.sourceAndEarlier()) != 0;
    }

    /** Access scopes, unlike execution scopes, hold only the stages that are named. */
    boolean availableAt(Scopes scopes, int srcAccess) {
        return (place == scopes.from() && (stage & scopes.source()) != 0 && (access & Stages.accesses(srcAccess)) != 0)
                || (reach(scopes.from()).afterAvailable & scopes.sourceAndEarlier()) != 0;
    }

    void depend(Scopes scopes, int srcAccess, int dstAccess) {
        if (precedes(scopes)) {
            Reach reach = reach(scopes.to());
            if (availableAt(scopes, srcAccess)) {
                reach.afterAvailable |= scopes.targetAndLater();
                reach.show(scopes.target(), Stages.accesses(dstAccess));
            }
            reach.after |= scopes.targetAndLater();
        }
    }

    /** Returns whether a signal or a fence at the end of a queue comes after it. */
    boolean endsBefore(int at) {
        return queueType == at || reach(at).after != 0;
    }

    void awaitedOn(int at) {
        Reach reach = reach(at);
        reach.after = Stages.EVERY;
        reach.afterAvailable = Stages.EVERY;
        reach.show(Stages.EVERY, Stages.READS | Stages.WRITES);
    }

    void leaveRenderPass() {
        if (place != queueType) {
            place = queueType;
            reaches = Arrays.copyOf(reaches, QUEUE_TYPES);
        }
    }

    @Override
    public String toString() {
        return name + " (stage 0x" + Integer.toHexString(stage) + ", access 0x" + Integer.toHexString(access) + ")";
    }
}
