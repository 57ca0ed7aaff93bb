package dev.vitrine.asset.internal.worker;

import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.assimp.AssimpImport;
import dev.vitrine.asset.internal.load.DaemonThreads;

/** Ends the worker when an import takes more than its budget, as one does whose file has not declared it, or has lied. */
final class MemoryGuard {
    private static final long WATCH_MILLIS = 20;

    /** How far a worker may pass the limit while its garbage is collected. */
    private static final double GRACE = 1.1;

    private MemoryGuard() {}

    /** Watches until this thread is interrupted. */
    static void watch(MemoryBudget budget) {
        Runtime runtime = Runtime.getRuntime();
        // On a thread of its own, since it waits for any large array that is being filled with zeros.
        Thread collection = null;
        try {
            while (true) {
                Thread.sleep(WATCH_MILLIS);
                boolean collected = collection != null && !collection.isAlive();
                ResidentMemory memory = ResidentMemory.now();
                long bytes = memory.all();
                long limit = budget.workingLimit();
                if (memory.unmapped() > runtime.maxMemory() * 1.25
                        || memory.unmapped() - runtime.totalMemory() > AssimpImport.memoryAllowance()) {
                    WorkerExit.halt(WorkerExit.OUT_OF_MEMORY);
                } else if (bytes > limit * GRACE || (bytes > limit && collected)) {
                    WorkerExit.halt(WorkerExit.OVER_BUDGET);
                } else if (bytes > limit && collection == null) {
                    collection = DaemonThreads.start("vitrine-import-collect", System::gc);
                } else if (collected) {
                    collection = null;
                }
            }
        } catch (InterruptedException done) {
            Thread.currentThread().interrupt();
        }
    }
}
