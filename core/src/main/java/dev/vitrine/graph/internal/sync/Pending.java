package dev.vitrine.graph.internal.sync;

import dev.vitrine.graph.internal.plan.StageOrder;

/**
 * A read or a write that later steps may have to wait for. It can tell whether the barriers that its lane has passed
 * since, for whatever reason, do that already: alone or in a chain.
 *
 * @param writes the accesses to make available; 0 for a read
 * @param shown for a change of layout or owner by the stop's barrier, the accesses that see it; else 0
 */
record Pending(Stop stop, int stages, int writes, int shown) {
    /** Returns whether it has ended before these stages of a later stop of its lane begin. */
    boolean precedes(Stop later, int laterStages) {
        return reaches(later, laterStages, 0);
    }

    boolean isVisibleTo(Stop later, int laterStages, int access) {
        for (int left = access; left != 0; left &= left - 1) {
            int one = Integer.lowestOneBit(left);
            if (!reaches(later, laterStages & StageOrder.stagesOf(one), one)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the stages come after it; or, given one access, whether that access sees it in them. */
    private boolean reaches(Stop later, int wanted, int access) {
        int after = shown == 0 ? 0 : StageOrder.withLater(stop.before.dstStages());
        int missing = (shown & access) == 0 ? wanted : wanted & ~stop.before.dstStages();
        for (Stop at = stop.next; missing != 0 && at != null && at.index <= later.index; at = at.next) {
            BarrierDraft barrier = at.before;
            int source = StageOrder.withEarlier(barrier.srcStages());
            boolean direct = access == 0
                    ? (stages & ~source) == 0
                    : shown == 0 && (stages & ~barrier.srcStages()) == 0 && (writes & ~barrier.srcAccess()) == 0;
            if (direct || (after & source) != 0) {
                after |= StageOrder.withLater(barrier.dstStages());
                missing &= ~(access == 0 ? after : (barrier.dstAccess() & access) == 0 ? 0 : barrier.dstStages());
            }
        }
        return missing == 0;
    }
}
