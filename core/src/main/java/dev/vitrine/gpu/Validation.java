package dev.vitrine.gpu;

import dev.vitrine.gpu.internal.Instance;
import dev.vitrine.gpu.internal.ValidationLog;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The Khronos validation layer: off by default, and then free of cost. The system property {@code vitrine.validation}
 * ({@code core} or {@code core,sync}) switches it on with no change to the application. Any thread may call.
 */
public final class Validation {
    /** A set of checks. More may be added. */
    public enum Mode {
        CORE,
        /** Hazards between commands: missing or wrong barriers. */
        SYNC
    }

    private Validation() {}

    /**
     * Chooses the checks, in place of those of the system property.
     *
     * @throws IllegalStateException if Vulkan has already started with other checks
     */
    public static void enable(Set<Mode> modes) {
        Instance.requestValidation(modes);
    }

    /**
     * Starts Vulkan and returns whether the layer is checking: it isn't if it was not asked for or is not installed.
     *
     * @throws GpuException if there is no Vulkan loader or no driver
     */
    public static boolean isActive() {
        return Instance.get().isValidating();
    }

    /** Calls the listener with each warning and error, on the thread that made the Vulkan call. */
    public static void addListener(Consumer<ValidationMessage> listener) {
        ValidationLog.LISTENERS.add(listener);
    }

    public static void removeListener(Consumer<ValidationMessage> listener) {
        ValidationLog.LISTENERS.remove(listener);
    }
}
