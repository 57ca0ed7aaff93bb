package dev.vitrine.studio.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;

/** Lists and maps as JSON. */
final class Json {
    private Json() {}

    /** Takes a text, a truth value, a number, or a list or a map of such values. */
    static JsonElement of(Object value) {
        if (value instanceof Map<?, ?> map) {
            var object = new JsonObject();
            map.forEach((key, item) -> object.add(String.valueOf(key), of(item)));
            return object;
        } else if (value instanceof List<?> list) {
            var array = new JsonArray();
            list.forEach(item -> array.add(of(item)));
            return array;
        } else if (value instanceof Number number) {
            return new JsonPrimitive(number);
        }
        return value instanceof Boolean flag ? new JsonPrimitive(flag) : new JsonPrimitive(value.toString());
    }

    static JsonArray strings(List<String> values) {
        var array = new JsonArray();
        values.forEach(array::add);
        return array;
    }

    static JsonArray numbers(List<? extends Number> values) {
        var array = new JsonArray();
        values.forEach(array::add);
        return array;
    }
}
