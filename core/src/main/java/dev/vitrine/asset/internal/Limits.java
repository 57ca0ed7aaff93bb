package dev.vitrine.asset.internal;

import dev.vitrine.asset.LoadException.Kind;
import java.util.Locale;

/** What a file may ask for. Each is checked before the memory is taken. */
public final class Limits {
    /** One file, or one entry of a zip: what a Java buffer holds. */
    public static final int FILE_BYTES = Integer.MAX_VALUE - 8;

    /** The vertices, or the triangles, of one mesh. */
    public static final int ELEMENTS = 200_000_000;

    public static final int NODES = 5_000_000;
    public static final int NESTING = 2_000;

    private Limits() {}

    /** Returns {@code count} if it is within {@code limit}. */
    public static int require(long count, int limit, String what) {
        if (count < 0 || count > limit) {
            throw new ImportException(
                    Kind.TOO_LARGE,
                    String.format(
                            Locale.ROOT,
                            "it has %,d %s, and the limit is %,d; simplify or split it",
                            count,
                            what,
                            limit));
        }
        return (int) count;
    }
}
