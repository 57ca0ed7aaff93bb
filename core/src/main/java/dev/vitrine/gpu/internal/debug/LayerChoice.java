package dev.vitrine.gpu.internal.debug;

import static org.lwjgl.vulkan.EXTDebugReport.VK_EXT_DEBUG_REPORT_EXTENSION_NAME;
import static org.lwjgl.vulkan.EXTDebugUtils.VK_EXT_DEBUG_UTILS_EXTENSION_NAME;
import static org.lwjgl.vulkan.EXTLayerSettings.VK_EXT_LAYER_SETTINGS_EXTENSION_NAME;
import static org.lwjgl.vulkan.EXTValidationFeatures.VK_EXT_VALIDATION_FEATURES_EXTENSION_NAME;
import static org.lwjgl.vulkan.VK10.VK_MAKE_API_VERSION;

import dev.vitrine.gpu.Validation.Mode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lwjgl.system.Platform;

/**
 * What an instance gets, of what was asked for.
 *
 * @param modes empty if the validation layer is not checking
 * @param shaders the only shaders that are checked as they run; empty for all
 * @param warnings a sentence for each wish that cannot be met
 */
record LayerChoice(
        Set<Mode> modes,
        Set<String> shaders,
        List<String> layers,
        List<String> extensions,
        boolean takesSettings,
        List<String> warnings) {
    static final String KHRONOS = "VK_LAYER_KHRONOS_validation";
    static final LayerChoice NONE = new LayerChoice(Set.of(), Set.of(), List.of(), List.of(), false, List.of());

    /** The first layer in which printf is a part of GPU-assisted validation, and not its rival. */
    private static final int COMBINES = VK_MAKE_API_VERSION(0, 1, 4, 304);
    /** The first layer with the setting {@code gpuav_select_instrumented_shaders}. */
    private static final int SELECTS = VK_MAKE_API_VERSION(0, 1, 3, 290);

    /** The first loader that knows {@code VK_EXT_layer_settings}. */
    private static final int KNOWS_SETTINGS = VK_MAKE_API_VERSION(0, 1, 3, 272);

    static LayerChoice of(ValidationSettings checks, InstalledLayers installed) {
        List<String> warnings = new ArrayList<>();
        Set<String> layers = new LinkedHashSet<>();
        InstalledLayers.Layer khronos = installed.layers().get(KHRONOS);
        for (String name : checks.layers()) {
            if (installed.layers().containsKey(name)) {
                layers.add(name);
            } else {
                warnings.add("The layer " + name + " is missing" + searched(checks) + "; those installed are "
                        + new TreeSet<>(installed.layers().keySet()) + ".");
            }
        }
        Set<Mode> modes = khronos == null ? Set.of() : checks.modes();
        if (!modes.isEmpty()) {
            layers.add(KHRONOS);
        } else if (!checks.modes().isEmpty()) {
            warnings.add("Validation is off because its layer is missing" + searched(checks) + ". " + advice());
        }
        Set<String> offered = new HashSet<>(installed.extensions());
        installed
                .layers()
                .forEach((name, layer) -> offered.addAll(layers.contains(name) ? layer.extensions() : Set.of()));
        List<String> extensions = new ArrayList<>();
        Stream.of(VK_EXT_DEBUG_UTILS_EXTENSION_NAME, VK_EXT_DEBUG_REPORT_EXTENSION_NAME)
                .filter(offered::contains)
                .findFirst()
                .ifPresent(extensions::add);
        if (!modes.isEmpty() && extensions.isEmpty()) {
            warnings.add("Validation is off because neither the loader nor the layer can report messages. " + advice());
            modes = Set.of();
            layers.remove(KHRONOS);
        }
        Set<String> shaders = modes.contains(Mode.GPU) ? checks.shaders() : Set.of();
        boolean takesSettings = false;
        if (khronos != null && !modes.isEmpty()) {
            if (khronos.extensions().contains(VK_EXT_VALIDATION_FEATURES_EXTENSION_NAME)) {
                extensions.add(VK_EXT_VALIDATION_FEATURES_EXTENSION_NAME);
            }
            takesSettings = khronos.extensions().contains(VK_EXT_LAYER_SETTINGS_EXTENSION_NAME);
            // A loader refuses an extension that is newer than itself; the layer reads its settings all the same.
            if (takesSettings && installed.loaderVersion() >= KNOWS_SETTINGS) {
                extensions.add(VK_EXT_LAYER_SETTINGS_EXTENSION_NAME);
            }
            if (!shaders.isEmpty() && khronos.version() < SELECTS) {
                warnings.add("All shaders are checked, because version " + khronos.versionText()
                        + " of the validation layer cannot check only some; that takes 1.3.290.");
                shaders = Set.of();
            }
        }
        return new LayerChoice(modes, shaders, List.copyOf(layers), extensions, takesSettings, warnings);
    }

    /** Throws an {@link IllegalArgumentException} if the installed layer cannot run these checks together. */
    static void requireCombinable(Set<Mode> modes, InstalledLayers installed) {
        InstalledLayers.Layer layer = installed.layers().get(KHRONOS);
        if (layer != null && layer.version() < COMBINES && modes.containsAll(Set.of(Mode.GPU, Mode.PRINTF))) {
            throw new IllegalArgumentException(
                    "Version " + layer.versionText()
                            + " of the validation layer cannot combine gpu and printf; choose one, or install 1.4.304 or later.");
        }
    }

    private static String searched(ValidationSettings checks) {
        return checks.folder() == null ? "" : ", from " + checks.folder() + " too";
    }

    private static String advice() {
        return Platform.get() == Platform.LINUX
                ? "Install the Vulkan SDK, or on Debian and Ubuntu: apt install vulkan-validationlayers"
                : "Install LunarG's Vulkan SDK.";
    }
}
