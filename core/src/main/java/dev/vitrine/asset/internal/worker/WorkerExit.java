package dev.vitrine.asset.internal.worker;

import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.MemoryBudget;
import java.util.Set;

/** What a worker's exit status says about the load that it did not finish. */
record WorkerExit(int status, boolean windows) {
    /** An import has filled the worker's heap, or Assimp has taken far more than its file can need. */
    static final int OUT_OF_MEMORY = 71;

    /** An import has passed the working limit of its budget. */
    static final int OVER_BUDGET = 72;

    /**
     * What a worker prints, before its status, as it ends itself. The host then kills it: a JVM that halts lets native
     * code run on for a third of a second, and so take hundreds of megabytes more.
     */
    static final String NOTICE = "The Vitrine importer ends with status ";

    /** A Unix status is 128 and the signal, here HUP, INT, KILL or TERM, none of which a faulty program raises. */
    private static final Set<Integer> SIGNALS_FROM_OUTSIDE = Set.of(129, 130, 137, 143);

    /** STATUS_NO_MEMORY, STATUS_COMMITMENT_LIMIT, STATUS_CONTROL_C_EXIT, and what Stop-Process and a log-off give. */
    private static final Set<Integer> WINDOWS_FROM_OUTSIDE = Set.of(0xc0000017, 0xc000012d, 0xc000013a, -1, 0x40010004);

    /** Ends this process, which is a worker. */
    static void halt(int status) {
        System.err.print(NOTICE.concat(Integer.toString(status)).concat("\n"));
        Runtime.getRuntime().halt(status);
    }

    /** Returns whether the worker ended itself because of the file, so that another would too. */
    boolean isRefusal() {
        return status == OUT_OF_MEMORY || status == OVER_BUDGET;
    }

    boolean wasKilled() {
        return (windows ? WINDOWS_FROM_OUTSIDE : SIGNALS_FROM_OUTSIDE).contains(status);
    }

    ImportException explain(MemoryBudget budget) {
        if (isRefusal()) {
            return status == OVER_BUDGET ? budget.overrun() : ImportException.tooLarge();
        } else if (wasKilled()) {
            return new ImportException(
                    Kind.OTHER,
                    "the importer's process was killed ("
                            + (windows ? "status 0x" + Integer.toHexString(status) : "signal " + (status - 128))
                            + "), by another program or because the system is out of memory; free some memory and try again");
        } else if (windows && status == 1) {
            // The Task Manager and a JVM that crashes give the same status.
            return new ImportException(
                    Kind.OTHER,
                    "the importer's process crashed or was killed; try again, and if it fails again, export it anew");
        }
        return ImportException.damaged("the importer crashed on it");
    }
}
