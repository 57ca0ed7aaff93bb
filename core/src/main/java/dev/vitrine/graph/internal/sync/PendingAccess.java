package dev.vitrine.graph.internal.sync;

import dev.vitrine.graph.internal.plan.StageOrder;

/**
 * A read or a write that later steps may have to wait for. It can tell whether the barriers that its queue has passed
 * since, for whatever reason, do that already: alone or in a chain.
 *
 * @param writes the accesses to make available; 0 for a read
 * @param shown for a change of layout or owner by the sync point's barrier, the accesses that see it; else 0
 */
record PendingAccess(SyncPoint point, int stages, int writes, int shown) {
    /** Returns whether it has ended before these stages of a later sync point of its queue begin. */
    boolean precedes(SyncPoint later, int laterStages) {
        return reaches(later, laterStages, 0);
    }

    boolean isVisibleTo(SyncPoint later, int laterStages, int access) {
        for (int left = access; left != 0; left &= left - 1) {
            int one = Integer.lowestOneBit(left);
            if (!reaches(later, laterStages & StageOrder.stagesOf(one), one)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the stages come after it; or, given one access, whether that access sees it in them. */
    private boolean reaches(SyncPoint later, int wanted, int access) {
        int after = shown == 0 ? 0 : StageOrder.withLater(point.before.dstStages());
        int missing = (shown & access) == 0 ? wanted : wanted & ~point.before.dstStages();
        for (SyncPoint at = point.next; missing != 0 && at != null && at.index <= later.index; at = at.next) {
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
