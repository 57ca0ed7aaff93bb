package dev.vitrine.gpu.internal.debug;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.Validation.Mode;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What has been asked of the layers: by calls, or else by system properties.
 *
 * @param shaders the names of the only shaders that GPU-assisted validation checks; empty for all
 */
public record ValidationSettings(
        Set<Mode> modes,
        Set<String> shaders,
        List<String> layers,
        @Nullable Path folder) {
    private static final String PROPERTY = "vitrine.validation";
    private static final Set<Mode> USUAL = Set.of(Mode.CORE, Mode.SYNC);

    @GuardedBy("ValidationSettings.class")
    private static @Nullable Set<Mode> calledModes;

    @GuardedBy("ValidationSettings.class")
    private static @Nullable Set<String> calledShaders;

    @GuardedBy("ValidationSettings.class")
    private static @Nullable List<String> calledLayers;

    @GuardedBy("ValidationSettings.class")
    private static @Nullable Path calledFolder;

    @GuardedBy("ValidationSettings.class")
    private static @Nullable ValidationSettings started;

    public static synchronized void setModes(Set<Mode> modes) {
        refuseChange(ValidationSettings::modes, modes, "checks");
        if (started == null && modes.contains(Mode.GPU) && modes.contains(Mode.PRINTF)) {
            LayerChoice.requireCombinable(modes, InstalledLayers.ifAny(wantedFolder()));
        }
        calledModes = modes;
    }

    public static synchronized void setShaders(Set<String> names) {
        refuseChange(ValidationSettings::shaders, names, "shaders to check");
        calledShaders = names;
    }

    public static synchronized void setLayers(List<String> names) {
        refuseChange(ValidationSettings::layers, names, "extra layers");
        calledLayers = names;
    }

    public static synchronized void setFolder(Path folder) {
        refuseChange(ValidationSettings::folder, folder, "layer folder");
        calledFolder = folder;
    }

    @GuardedBy("ValidationSettings.class")
    private static void refuseChange(Function<ValidationSettings, @Nullable Object> part, Object value, String what) {
        if (started != null && !value.equals(part.apply(started))) {
            throw new IllegalStateException("Vulkan has already started, so its " + what + " cannot become " + value
                    + "; set up validation before the first viewport is made.");
        }
    }

    /** Returns what Vulkan has started with, or would start with now. */
    public static synchronized ValidationSettings wanted() {
        if (started != null) {
            return started;
        }
        return new ValidationSettings(
                calledModes != null
                        ? calledModes
                        : parse(System.getProperty(
                                PROPERTY, Boolean.toString(Boolean.getBoolean(StrictValidation.PROPERTY)))),
                calledShaders != null
                        ? calledShaders
                        : Set.copyOf(words(System.getProperty(PROPERTY + ".shaders", ""))),
                calledLayers != null ? calledLayers : words(System.getProperty(PROPERTY + ".layers", "")),
                wantedFolder());
    }

    @GuardedBy("ValidationSettings.class")
    private static @Nullable Path wantedFolder() {
        String named = System.getProperty(PROPERTY + ".folder", "");
        return calledFolder != null || named.isBlank()
                ? calledFolder
                : Path.of(named).toAbsolutePath();
    }

    /** Notes that Vulkan has started with these. */
    static synchronized void fix(ValidationSettings checks) {
        started = checks;
    }

    /** Reads the property's value. A misspelt mode is refused, so that it is never taken for a clean run. */
    static Set<Mode> parse(String text) {
        Set<Mode> modes = EnumSet.noneOf(Mode.class);
        for (String word : words(text)) {
            String name = word.toUpperCase(Locale.ROOT).replace('-', '_');
            if (name.equals("TRUE")) {
                modes.addAll(USUAL);
            } else if (!name.equals("FALSE")) {
                modes.add(Stream.of(Mode.values())
                        .filter(mode -> mode.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> misuse(
                                "'" + word + "' is no mode; choose from core, sync, gpu, best-practices and printf.")));
            }
        }
        return modes;
    }

    static GpuException misuse(String sentence) {
        return new GpuException(GpuException.Reason.OTHER, "The property " + PROPERTY + " is wrong. " + sentence);
    }

    private static List<String> words(String text) {
        return Stream.of(text.split(",", -1))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    boolean wantsLayers() {
        return !modes.isEmpty() || !layers.isEmpty();
    }
}
