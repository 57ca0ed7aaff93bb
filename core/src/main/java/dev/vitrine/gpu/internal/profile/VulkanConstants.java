package dev.vitrine.gpu.internal.profile;

import java.lang.reflect.Field;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VK10;

/**
 * The constants of some Vulkan versions and extensions, by name. LWJGL's bindings, which are generated from the Vulkan
 * registry, stand in for it.
 */
final class VulkanConstants {
    private static final Pattern VENDOR = Pattern.compile("_(KHR|EXT)$");
    /** The words of extensions' names that LWJGL writes in capitals. */
    private static final Set<String> CAPITALS = Set.of("av1", "gcn", "glsl", "gpu", "pvrtc", "vp9");

    private final Map<String, Long> constants = new HashMap<>();
    private final Set<Long> structureTypes = new HashSet<>();

    /** Takes the constants of Vulkan 1.{@code minor} and of the extensions. */
    VulkanConstants(int minor, Collection<String> extensions) {
        Stream.concat(Stream.of("VK1" + minor), extensions.stream().map(VulkanConstants::className))
                .flatMap(name -> binding(name).stream())
                .flatMap(type -> Stream.of(type.getFields()))
                .forEach(this::add);
    }

    private void add(Field field) {
        try {
            if (field.get(null) instanceof Number number) {
                constants.put(field.getName(), number.longValue());
                if (field.getName().startsWith("VK_STRUCTURE_TYPE_")) {
                    structureTypes.add(number.longValue());
                }
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String className(String extension) {
        return Stream.of(extension.split("_"))
                .skip(1)
                .filter(word -> !word.isEmpty())
                .map(word -> CAPITALS.contains(word)
                        ? word.toUpperCase(Locale.ROOT)
                        : Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
    }

    /** Returns LWJGL's class of this simple name. */
    static Optional<Class<?>> binding(String name) {
        try {
            return Optional.of(
                    Class.forName(VK10.class.getPackageName() + "." + name, false, VK10.class.getClassLoader()));
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            // The error is what a name in the wrong case gives, where file names have none.
            return Optional.empty();
        }
    }

    /** Returns a constant's name as it is once its extension has become core. */
    static String promoted(String constant) {
        return VENDOR.matcher(constant).replaceFirst("");
    }

    /** Returns a constant's value, or {@code null} if these versions and extensions have no such name. */
    @Nullable
    Long value(String name) {
        return constants.getOrDefault(name, constants.get(promoted(name)));
    }

    boolean hasStructureType(int type) {
        return structureTypes.contains((long) type);
    }
}
