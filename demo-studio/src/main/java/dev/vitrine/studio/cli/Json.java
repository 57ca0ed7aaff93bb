package dev.vitrine.studio.cli;

import com.google.gson.JsonArray;
import java.util.List;

/** Lists as JSON. */
final class Json {
    private Json() {}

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
