package dev.vitrine.gpu.internal.debug;

import dev.vitrine.gpu.ValidationException;
import dev.vitrine.gpu.ValidationMessage.Severity;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Turns errors into exceptions. Nothing can be thrown through the layer, so an error waits until its thread comes to
 * {@link #raise}. One from a thread that never does, such as the layer's own, goes to the next frame of any view.
 */
public final class StrictValidation {
    static final String PROPERTY = "vitrine.validation.strict";

    private static final ThreadLocal<AtomicReference<@Nullable ParsedMessage>> OF_THREAD = new ThreadLocal<>();
    private static final AtomicReference<@Nullable ParsedMessage> STRAY = new AtomicReference<>();
    private static volatile boolean on = Boolean.getBoolean(PROPERTY);

    private StrictValidation() {}

    public static void set(boolean strict) {
        on = strict;
        STRAY.set(null);
    }

    static void note(ParsedMessage finding) {
        if (on && finding.severity() == Severity.ERROR) {
            Objects.requireNonNullElse(OF_THREAD.get(), STRAY).compareAndSet(null, finding);
        }
    }

    /** Makes this thread answer for the errors that it causes from now on. */
    public static void watch() {
        if (on && OF_THREAD.get() == null) {
            OF_THREAD.set(new AtomicReference<>());
        }
    }

    /** Throws the first error since the last call, if validation is strict. */
    public static void raise(DebugLayers tools) {
        if (!on) {
            return;
        }
        if (!tools.isValidating()) {
            throw new ValidationException("Validation is strict, but nothing is checking;"
                    + " install the validation layer, and enable it before the first viewport is made.");
        }
        raiseLate();
    }

    /** Throws the first error since the last call, such as one that came only as a frame ended. */
    public static void raiseLate() {
        if (!on) {
            return;
        }
        AtomicReference<@Nullable ParsedMessage> own = OF_THREAD.get();
        ParsedMessage first = own == null ? null : own.getAndSet(null);
        first = first == null ? STRAY.getAndSet(null) : first;
        if (first != null) {
            var failure = new ValidationException(first.summary());
            failure.setStackTrace(first.stack().toArray(StackTraceElement[]::new));
            throw failure;
        }
    }
}
