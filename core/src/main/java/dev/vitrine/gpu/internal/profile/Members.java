package dev.vitrine.gpu.internal.profile;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a device reports in some structures, to be compared with what a profile asks of them. */
final class Members {
    private static final String GRANULARITY = "minImageTransferGranularity";
    /** These are restrictions, not abilities. */
    private static final Set<String> DRAWBACKS =
            Set.of("residencyAlignedMipSize", "nullColorAttachmentWithExternalFormatResolve");

    private final Map<String, JsonElement> values = new HashMap<>();
    private final VulkanConstants vocabulary;

    Members(JsonObject structs, VulkanConstants vocabulary) {
        this.vocabulary = vocabulary;
        Structs.flatten(structs).forEach(member -> values.put(member.getKey(), member.getValue()));
    }

    /** Returns a phrase for each member of the wanted structures that the device falls short of. */
    List<String> lacks(JsonObject wanted) {
        return Structs.flatten(wanted).stream()
                .flatMap(member -> lack(member.getKey(), member.getValue()).stream())
                .toList();
    }

    private Optional<String> lack(String key, JsonElement wanted) {
        String member = key.substring(key.indexOf('.') + 1);
        JsonElement has = values.getOrDefault(key, JsonNull.INSTANCE);
        LimitKind kind = LimitKind.of(member);
        if (kind == LimitKind.IDENTITY || DRAWBACKS.contains(member)) {
            return Optional.empty();
        }
        if (wanted instanceof JsonPrimitive truth && truth.isBoolean()) {
            return unless(!truth.getAsBoolean() || truth.equals(has), key);
        }
        if (isName(wanted)) {
            return unless(wanted.equals(has) || sameConstant(wanted, has), key + " of " + wanted.getAsString());
        }
        if (wanted instanceof JsonArray names && names.asList().stream().allMatch(Members::isName)) {
            List<String> missing = names.asList().stream()
                    .map(JsonElement::getAsString)
                    .filter(flag -> !hasFlag(has, flag))
                    .toList();
            return unless(missing.isEmpty(), key + " with " + String.join(", ", missing));
        }
        return unless(
                member.equals(GRANULARITY) ? copiesAsFinely(wanted, has) : holds(kind, wanted, has, 0),
                key + " " + kind.phrase + wanted + (has.isJsonNull() ? " (not reported)" : " (has " + has + ")"));
    }

    private static Optional<String> unless(boolean met, String phrase) {
        return met ? Optional.empty() : Optional.of(phrase);
    }

    private static boolean isName(JsonElement value) {
        return value instanceof JsonPrimitive primitive && primitive.isString();
    }

    private static boolean isNumber(JsonElement value) {
        return value instanceof JsonPrimitive primitive && primitive.isNumber();
    }

    private @Nullable Long number(JsonElement value) {
        if (isName(value)) {
            return vocabulary.value(value.getAsString());
        }
        return isNumber(value) ? value.getAsLong() : null;
    }

    private boolean sameConstant(JsonElement wanted, JsonElement has) {
        Long value = number(wanted);
        return value != null && value.equals(number(has));
    }

    private boolean hasFlag(JsonElement has, String flag) {
        var name = new JsonPrimitive(flag);
        // A queue for graphics or compute can copy too, whether or not it says so.
        if (flag.equals("VK_QUEUE_TRANSFER_BIT")
                && (hasFlag(has, "VK_QUEUE_GRAPHICS_BIT") || hasFlag(has, "VK_QUEUE_COMPUTE_BIT"))) {
            return true;
        }
        if (has instanceof JsonArray list) {
            return list.asList().stream().anyMatch(one -> name.equals(one) || sameConstant(name, one));
        }
        Long bits = vocabulary.value(flag);
        return bits != null && isNumber(has) && (has.getAsLong() & bits) == bits;
    }

    /** Here zeros are the coarsest: such a queue copies only whole levels. */
    private static boolean copiesAsFinely(JsonElement wanted, JsonElement has) {
        return isZero(wanted) || (!isZero(has) && holds(LimitKind.DIVISOR, wanted, has, 0));
    }

    private static boolean isZero(JsonElement extent) {
        return extent instanceof JsonObject sides
                && sides.asMap().values().stream().allMatch(new JsonPrimitive(0)::equals);
    }

    private static boolean holds(LimitKind kind, JsonElement wanted, JsonElement has, int index) {
        if (wanted instanceof JsonArray list) {
            return has instanceof JsonArray own
                    && list.size() <= own.size()
                    && IntStream.range(0, list.size()).allMatch(i -> holds(kind, list.get(i), own.get(i), i));
        }
        if (wanted instanceof JsonObject parts) {
            return has instanceof JsonObject own
                    && parts.keySet().stream()
                            .allMatch(part -> own.has(part) && holds(kind, parts.get(part), own.get(part), 0));
        }
        return isNumber(wanted)
                && isNumber(has)
                && kind.holds(wanted.getAsBigDecimal(), new BigDecimal(has.getAsString()), index);
    }
}
