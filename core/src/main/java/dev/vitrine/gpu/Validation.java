package dev.vitrine.gpu;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.internal.Instance;
import dev.vitrine.gpu.internal.debug.StrictValidation;
import dev.vitrine.gpu.internal.debug.ValidationLog;
import dev.vitrine.gpu.internal.debug.ValidationSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The Khronos validation layer: off by default, and then free of cost. Each setting has a system property that does the
 * same with no change to the application, and that a call overrides. Checks and layers must be chosen before Vulkan
 * starts, which the first viewport makes it do. Any thread may call.
 *
 * <p>Messages go to the listeners and, but for their repeats, to the logger {@code dev.vitrine.validation}.
 */
public final class Validation {
    /** A set of checks; each works without the others. More may be added. */
    public enum Mode {
        /** Calls that break a rule of Vulkan. */
        CORE,
        /** Hazards between commands: missing or wrong barriers. */
        SYNC,
        /** What only shows while a shader runs, such as an access beyond the end of a buffer. */
        GPU,
        /** Calls that are legal but slow or unwise. */
        BEST_PRACTICES,
        /** The output of {@code debugPrintfEXT} in shaders. */
        PRINTF
    }

    private Validation() {}

    /**
     * Chooses the checks, or with none switches them off. If the layer is missing, a warning says how to install it.
     * The property is {@code vitrine.validation}, as in {@code core,sync,best-practices}.
     *
     * @throws IllegalArgumentException if the installed layer cannot combine them: older ones, {@code GPU} with {@code
     *     PRINTF}. Only for that pair is the Vulkan loader asked.
     * @throws IllegalStateException if Vulkan has already started with other checks
     */
    public static void enable(Mode... modes) {
        ValidationSettings.setModes(Set.copyOf(List.of(modes)));
    }

    /**
     * Limits {@link Mode#GPU} to the shaders with these {@link Shader#name names}, so that all others run at full speed.
     * A layer too old for that checks all, with a warning. The property is {@code vitrine.validation.shaders}.
     *
     * @throws IllegalStateException if Vulkan has already started with other shaders
     */
    public static void limitToShaders(String... names) {
        ValidationSettings.setShaders(Set.copyOf(List.of(names)));
    }

    /**
     * Chooses more layers to load, such as {@code VK_LAYER_LUNARG_api_dump}, with or without any checks. One that is
     * missing is left out, with a warning. The property is {@code vitrine.validation.layers}.
     *
     * @throws IllegalStateException if Vulkan has already started with other layers
     */
    public static void setExtraLayers(String... names) {
        ValidationSettings.setLayers(List.of(names));
    }

    /**
     * Names a folder with layers' manifests ({@code .json}), which is searched before the system's. That takes a change
     * to the process's environment, made only if a layer is wanted. The property is {@code vitrine.validation.folder}.
     *
     * @throws IllegalStateException if Vulkan has already started with another folder
     */
    public static void setLayerFolder(Path folder) {
        ValidationSettings.setFolder(folder.toAbsolutePath());
    }

    /**
     * Sets, at any time, whether an error makes its frame fail with a {@link ValidationException}: for tests. With no
     * layer checking, every frame then fails. The property is {@code vitrine.validation.strict}, which alone also
     * switches on {@code CORE} and {@code SYNC}.
     */
    public static void setStrict(boolean on) {
        StrictValidation.set(on);
    }

    /**
     * Starts Vulkan and returns whether the layer is checking: it isn't if it was not asked for or is not installed.
     *
     * @throws GpuException if there is no Vulkan loader or no driver
     */
    public static boolean isActive() {
        return Instance.get().tools().isValidating();
    }

    /**
     * Starts Vulkan and returns the names of the layers that were asked for and found.
     *
     * @throws GpuException if there is no Vulkan loader or no driver
     */
    public static List<String> activeLayers() {
        return Instance.get().tools().layers();
    }

    /** Calls the listener with each message, repeats too, from within the Vulkan call. It must make none itself. */
    public static void addListener(Consumer<ValidationMessage> listener) {
        ValidationLog.LISTENERS.add(requireNonNull(listener));
    }

    /** Stops calling a listener. */
    public static void removeListener(Consumer<ValidationMessage> listener) {
        ValidationLog.LISTENERS.remove(listener);
    }

    /** Returns the latest of each message so far, with its count; of very many, the last thousand that differ. */
    public static List<ValidationMessage> messages() {
        return ValidationLog.messages();
    }
}
