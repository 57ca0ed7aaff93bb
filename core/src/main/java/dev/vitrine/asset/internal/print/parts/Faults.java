package dev.vitrine.asset.internal.print.parts;

import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.WarningCounter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Counts the faults of one file. */
public final class Faults {
    private final Map<Fault, WarningCounter> counters = new EnumMap<>(Fault.class);

    /** Counts a case; {@code which} completes "the first is". */
    public void add(Fault fault, String which) {
        counters.computeIfAbsent(fault, Fault::counter).add(which);
    }

    /** Gives the warnings. */
    public void report(ModelBuilder model) {
        counters.values().forEach(counter -> counter.report(model));
    }

    /** Returns the error for a file with nothing to show, which names the fault that is to blame. */
    ImportException nothingToShow() {
        for (Fault fault : List.of(Fault.REQUIRED_EXTENSION, Fault.UNKNOWN_SHAPE)) {
            WarningCounter counter = counters.get(fault);
            if (counter != null) {
                return new ImportException(
                        Kind.EMPTY, "it has nothing to show, as " + counter.clause() + "; export it as a mesh");
            }
        }
        for (Fault fault : List.of(Fault.MISSING_OBJECT, Fault.BAD_TRIANGLE, Fault.BAD_BEAM)) {
            WarningCounter counter = counters.get(fault);
            if (counter != null) {
                return ImportException.damaged(counter.clause());
            }
        }
        return ImportException.nothingToShow();
    }
}
