package dev.vitrine.asset.internal;

import dev.vitrine.asset.ModelBuilder;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * Counts the cases of one fault for a single warning, such as "3 faces name a vertex that the file lacks, and are left
 * out; the first is in line 12." It is for one thread.
 */
public final class WarningCounter {
    private final String one;
    private final String several;
    private String first = "";
    private long count;

    /**
     * Starts at zero.
     *
     * @param one what follows the number 1, such as {@code "face is left out"}
     * @param several what follows a higher number, such as {@code "faces are left out"}
     */
    public WarningCounter(String one, String several) {
        this.one = one;
        this.several = several;
    }

    /** Counts a case that has no name or place. */
    public void add() {
        count++;
    }

    /** Counts several such cases. */
    public void addMany(long cases) {
        count += cases;
    }

    /** Counts a case; {@code which} completes "the first is", as {@code "in line 12"} or a name does. */
    public void add(String which) {
        add(() -> which);
    }

    /** As {@link #add(String)}, but asks only for the first case's description. */
    public void add(Supplier<String> which) {
        if (count++ == 0) {
            first = ImportException.clause(which.get());
        }
    }

    public long count() {
        return count;
    }

    /** Returns the warning without its full stop, as for an error's evidence. */
    public String clause() {
        String counted = String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : several);
        return first.isEmpty() ? counted : counted + (count == 1 ? "; it is " : "; the first is ") + first;
    }

    /** Gives the warning, if there was a case. */
    public void report(ModelBuilder model) {
        if (count > 0) {
            model.warn(clause() + ".");
        }
    }
}
