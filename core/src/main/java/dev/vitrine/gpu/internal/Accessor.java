package dev.vitrine.gpu.internal;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Leads from an exported description to the engine's side of it, with no public method that users would see. The
 * exported class installs the function as it is initialised, which is before any instance exists.
 */
public final class Accessor<P, I> {
    private volatile @Nullable Function<P, I> function;

    public void install(Function<P, I> opening) {
        function = opening;
    }

    public I open(P exported) {
        return requireNonNull(function).apply(exported);
    }
}
