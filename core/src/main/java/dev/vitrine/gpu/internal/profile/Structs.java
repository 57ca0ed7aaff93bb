package dev.vitrine.gpu.internal.profile;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.Struct;

/** Vulkan's structures by name, and their members as JSON. */
final class Structs {
    /** Members that only hold further members. */
    private static final Set<String> WRAPPERS =
            Set.of("features", "properties", "limits", "sparseProperties", "formatProperties", "queueFamilyProperties");

    private static final Set<String> NOT_MEMBERS = Set.of("sType", "sType$Default", "pNext", "sizeof");
    private static final Set<String> SIGNED = Set.of("minTexelOffset", "minTexelGatherOffset");
    /** The only members that changed their names on the way into a {@code Vulkan1x} structure. */
    private static final Map<String, String> SUBGROUP_MEMBERS = Map.of(
            "supportedStages", "subgroupSupportedStages",
            "supportedOperations", "subgroupSupportedOperations",
            "quadOperationsInAllStages", "subgroupQuadOperationsInAllStages");

    private static final Pattern CORE = Pattern.compile(".*(Features|Properties)\\d?");

    private Structs() {}

    /** Returns a structure's class. LWJGL makes an alias a subclass of what it stands for. */
    private static Optional<Class<?>> type(String name) {
        return VulkanConstants.binding(name)
                .filter(Struct.class::isAssignableFrom)
                .map(alias -> {
                    Class<?> type = alias;
                    while (type.getSuperclass() != Struct.class) {
                        type = type.getSuperclass();
                    }
                    return type;
                });
    }

    /** Returns a zeroed structure for a {@code pNext} chain, if the vocabulary has it. The collector frees it. */
    static Optional<Struct<?>> chained(String name, VulkanConstants known) {
        return type(name).flatMap(type -> {
            try {
                Object struct = type.getMethod("create").invoke(null);
                type.getMethod("sType$Default").invoke(struct);
                return known.hasStructureType((Integer) type.getMethod("sType").invoke(struct))
                        ? Optional.of((Struct<?>) struct)
                        : Optional.empty();
            } catch (ReflectiveOperationException e) {
                return Optional.empty();
            }
        });
    }

    /**
     * Returns the members of several structures, each under one key whichever structure or alias named it: a core
     * member goes by its own name, an extension's by {@code Structure.member}.
     */
    static List<Map.Entry<String, JsonElement>> flatten(JsonObject structs) {
        List<Map.Entry<String, JsonElement>> members = new ArrayList<>();
        structs.asMap()
                .forEach((name, struct) ->
                        flatten(type(name).map(Class::getSimpleName).orElse(name), struct.getAsJsonObject(), members));
        return members;
    }

    private static void flatten(String struct, JsonObject members, List<Map.Entry<String, JsonElement>> dest) {
        boolean core = CORE.matcher(struct).matches();
        members.asMap().forEach((name, value) -> {
            if (WRAPPERS.contains(name) && value instanceof JsonObject inner) {
                flatten(struct, inner, dest);
            } else {
                dest.add(Map.entry(core ? SUBGROUP_MEMBERS.getOrDefault(name, name) : struct + "." + name, value));
            }
        });
    }

    /** Returns a structure's members by name. Flags and enumerants are numbers; what lies behind pointers is left out. */
    static JsonObject members(Struct<?> struct) {
        Map<String, JsonElement> sorted = new TreeMap<>();
        Map<String, JsonElement> texts = new HashMap<>();
        for (Method getter : struct.getClass().getDeclaredMethods()) {
            String name = getter.getName();
            if (getter.getModifiers() != Modifier.PUBLIC
                    || getter.getParameterCount() > 0
                    || NOT_MEMBERS.contains(name)
                    || name.matches("pp?[A-Z].*")) {
                continue;
            }
            try {
                JsonElement value = json(getter.invoke(struct), SIGNED.contains(name));
                (name.endsWith("String") ? texts : sorted).put(name.replaceFirst("String$", ""), value);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        sorted.putAll(texts);
        var members = new JsonObject();
        sorted.forEach(members::add);
        return members;
    }

    private static JsonElement json(@Nullable Object value, boolean signed) {
        if (value instanceof Boolean truth) {
            return new JsonPrimitive(truth);
        } else if (value instanceof Byte number) {
            return new JsonPrimitive(Byte.toUnsignedInt(number));
        } else if (value instanceof Integer number) {
            return new JsonPrimitive(signed ? number.longValue() : Integer.toUnsignedLong(number));
        } else if (value instanceof Long number) {
            return new JsonPrimitive(new BigInteger(Long.toUnsignedString(number)));
        } else if (value instanceof Number number) {
            return new JsonPrimitive(number);
        } else if (value instanceof String text) {
            return new JsonPrimitive(text);
        } else if (value instanceof Struct<?> inner) {
            return members(inner);
        } else if (value instanceof IntBuffer numbers) {
            return array(numbers.remaining(), numbers::get);
        } else if (value instanceof FloatBuffer numbers) {
            return array(numbers.remaining(), numbers::get);
        } else if (value instanceof ByteBuffer numbers) {
            return array(numbers.remaining(), numbers::get);
        }
        return JsonNull.INSTANCE;
    }

    private static JsonArray array(int length, IntFunction<Number> element) {
        var array = new JsonArray();
        IntStream.range(0, length).forEach(i -> array.add(json(element.apply(i), false)));
        return array;
    }
}
