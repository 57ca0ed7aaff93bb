package dev.vitrine.asset.internal.gltf;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.vitrine.asset.internal.ImportException;
import java.util.List;
import java.util.stream.IntStream;

/** A place in a glTF document. One that is absent is empty, and a wrong value is refused by its path. */
record Json(JsonElement value, String path) {
    boolean exists() {
        return !value.isJsonNull();
    }

    Json get(String key) {
        JsonElement member = value instanceof JsonObject object ? object.get(key) : null;
        return new Json(member == null ? JsonNull.INSTANCE : member, path.isEmpty() ? key : path + "." + key);
    }

    Json extension(String name) {
        return get("extensions").get(name);
    }

    Json or(Json other) {
        return exists() ? this : other;
    }

    int size() {
        return value instanceof JsonArray array ? array.size() : 0;
    }

    List<Json> items() {
        return IntStream.range(0, size()).mapToObj(this::at).toList();
    }

    Json at(int index) {
        return new Json(value.getAsJsonArray().get(index), path + "[" + index + "]");
    }

    /** Returns the item of this array whose number {@code reference} holds. */
    Json at(Json reference) {
        return at(indexOf(reference));
    }

    int indexOf(Json reference) {
        if (reference.count() >= size()) {
            throw reference.wrong("is " + reference.count() + ", but there are " + size() + " " + path);
        }
        return reference.count();
    }

    String text(String fallback) {
        return value.isJsonPrimitive() ? value.getAsString() : fallback;
    }

    boolean isTrue() {
        return text("").equals("true");
    }

    double number(double fallback) {
        if (!exists()) {
            return fallback;
        } else if (value instanceof JsonPrimitive number && number.isNumber() && Float.isFinite(number.getAsFloat())) {
            return number.getAsDouble();
        }
        throw wrong("is not a number");
    }

    /** Returns as many numbers as {@code fallback} has. */
    double[] numbers(double... fallback) {
        return IntStream.range(0, fallback.length)
                .mapToDouble(i -> i < size() ? at(i).number(fallback[i]) : fallback[i])
                .toArray();
    }

    /** Returns a whole number from zero up, which must be there. */
    int count() {
        if (!exists()) {
            throw wrong("is missing");
        }
        return count(0);
    }

    int count(int fallback) {
        double number = number(fallback);
        if (number < 0 || number != (int) number) {
            throw wrong("is " + text("") + ", not a whole number from 0 to " + Integer.MAX_VALUE);
        }
        return (int) number;
    }

    ImportException wrong(String problem) {
        return ImportException.damaged(path + " " + problem);
    }
}
