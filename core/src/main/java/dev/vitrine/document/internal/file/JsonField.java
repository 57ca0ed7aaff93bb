package dev.vitrine.document.internal.file;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.vitrine.document.internal.state.IndexedName;
import dev.vitrine.render.RenderSetting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value of a JSON file, or its absence, and where it stands. One of the wrong kind is refused by its place. */
final class JsonField {
    private final JsonElement value;
    private final String place;
    private final Set<String> asked = new HashSet<>();
    private final List<JsonField> below = new ArrayList<>();

    JsonField(JsonElement root) {
        this(root, "");
    }

    private JsonField(JsonElement value, String place) {
        this.value = value;
        this.place = place;
    }

    boolean isPresent() {
        return !value.isJsonNull();
    }

    boolean isObject() {
        return value.isJsonObject();
    }

    boolean isText() {
        return value instanceof JsonPrimitive primitive && primitive.isString();
    }

    /** Returns a member; all those of an absent object are absent. */
    JsonField get(String key) {
        require(isObject() || !isPresent(), "an object");
        asked.add(key);
        JsonElement member = value instanceof JsonObject object ? object.get(key) : null;
        return child(member == null ? JsonNull.INSTANCE : member, placeOf(key));
    }

    /** Returns the items; an absent list has none. */
    List<JsonField> items() {
        require(value.isJsonArray() || !isPresent(), "a list");
        List<JsonField> items = new ArrayList<>();
        if (isPresent()) {
            value.getAsJsonArray().forEach(item -> items.add(child(item, place + "[" + items.size() + "]")));
        }
        return items;
    }

    <T> @Nullable T orNull(Function<JsonField, T> read) {
        return isPresent() ? read.apply(this) : null;
    }

    <T> T or(T standard, Function<JsonField, T> read) {
        return isPresent() ? read.apply(this) : standard;
    }

    String text() {
        require(isText(), "text");
        return value.getAsString();
    }

    boolean flag() {
        require(value instanceof JsonPrimitive primitive && primitive.isBoolean(), "true or false");
        return value.getAsBoolean();
    }

    double number(double least, double most) {
        double number =
                value instanceof JsonPrimitive primitive && primitive.isNumber() ? value.getAsDouble() : Double.NaN;
        require(number >= least && number <= most, "a number from " + brief(least) + " to " + brief(most));
        return number;
    }

    long whole(long least, long most) {
        double number = number((double) least, (double) most);
        require(number == Math.rint(number), "a whole number");
        return (long) number;
    }

    <T> T word(Map<String, T> words) {
        T meaning = words.get(text());
        if (meaning == null) {
            throw wrong("one of " + String.join(", ", new TreeSet<>(words.keySet())));
        }
        return meaning;
    }

    /** Returns the keys of an object; an absent one has none. */
    Set<String> keys() {
        require(isObject() || !isPresent(), "an object");
        return isPresent() ? value.getAsJsonObject().keySet() : Set.of();
    }

    /** Returns it as JSON, and counts all below it as read. */
    String verbatim() {
        if (isObject()) {
            asked.addAll(keys());
        }
        return value.toString();
    }

    /** Reads a setting's value, which is of the JSON type that suits it. */
    <T extends @Nullable Object> T setting(RenderSetting<T> setting) {
        if (setting.type() == Boolean.class) {
            return setting.parse(String.valueOf(flag()));
        }
        String text = Number.class.isAssignableFrom(setting.type())
                ? String.valueOf(number(setting.min(), Double.MAX_VALUE))
                : text();
        try {
            return setting.parse(text);
        } catch (IllegalArgumentException e) {
            throw new SceneFormatException("it is damaged: in " + place + ", "
                    + IndexedName.oneLine(String.valueOf(e.getMessage())).replaceFirst("\\.$", ""));
        }
    }

    void require(boolean right, String expected) {
        if (!right) {
            throw wrong(expected);
        }
    }

    SceneFormatException wrong(String expected) {
        return new SceneFormatException("it is damaged: " + place + " must be " + expected);
    }

    /** Returns the places of the members that were never asked for. */
    Stream<String> unread() {
        Stream<String> own = value instanceof JsonObject object
                ? object.keySet().stream().filter(key -> !asked.contains(key)).map(this::placeOf)
                : Stream.empty();
        return Stream.concat(own, below.stream().flatMap(JsonField::unread));
    }

    private JsonField child(JsonElement member, String where) {
        var child = new JsonField(member, where);
        if (member.isJsonObject() || member.isJsonArray()) {
            below.add(child);
        }
        return child;
    }

    private String placeOf(String key) {
        return place.isEmpty() ? key : place + "." + key;
    }

    private static String brief(double number) {
        return Double.toString(number).replaceFirst("\\.0(?=E|$)", "");
    }
}
