package dev.vitrine.asset.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** A GLB file in the making: the arrays of its JSON, and the views of its one buffer. */
final class GlbFile {
    private static final int MAGIC = 0x46546c67;
    private static final int JSON_CHUNK = 0x4e4f534a;
    private static final int BINARY_CHUNK = 0x004e4942;
    private static final int VERTICES = 34962;
    private static final int INDICES = 34963;

    /** Items are kept as text, which takes a small part of the memory of a tree. */
    private final Map<String, List<String>> arrays = new LinkedHashMap<>();

    private final JsonObject extensions = new JsonObject();
    private final Set<String> used = new TreeSet<>();
    private final List<Content> contents = new ArrayList<>();
    private long length;

    /** The bytes of a view, up to a multiple of four. */
    private interface Content {
        void write(BinaryOutput out) throws IOException;
    }

    /** Adds an item to one of the top arrays, and returns its index. */
    int add(String array, JsonObject item) {
        List<String> items = arrays.computeIfAbsent(array, any -> new ArrayList<>());
        items.add(item.toString());
        return items.size() - 1;
    }

    /** Returns an object's part for an extension, which is made if need be. */
    JsonObject extension(JsonObject owner, String name) {
        used.add(name);
        return member(member(owner, "extensions"), name);
    }

    /** Returns the document's own part for an extension. */
    JsonObject extension(String name) {
        used.add(name);
        return member(extensions, name);
    }

    static JsonObject member(JsonObject owner, String name) {
        if (!owner.has(name)) {
            owner.add(name, new JsonObject());
        }
        return owner.getAsJsonObject(name);
    }

    static JsonObject named(String name) {
        var item = new JsonObject();
        if (!name.isEmpty()) {
            item.addProperty("name", name);
        }
        return item;
    }

    static JsonArray numbers(double... values) {
        var array = new JsonArray();
        Arrays.stream(values).forEach(array::add);
        return array;
    }

    /** Returns the accessor of a vertex attribute, for the caller to complete and add. */
    JsonObject attribute(float[] values, int width) {
        int view = view(4L * values.length, VERTICES, out -> {
            for (float value : values) {
                out.next().putFloat(Float.isFinite(value) ? value : 0);
            }
        });
        return accessor(view, 5126, values.length / width, "VEC" + width);
    }

    /** Adds indices, and returns their accessor's index. */
    int indices(int[] values) {
        int view = view(4L * values.length, INDICES, out -> {
            for (int value : values) {
                out.next().putInt(value);
            }
        });
        return add("accessors", accessor(view, 5125, values.length, "SCALAR"));
    }

    /** Adds a picture's file, and returns its image's index. */
    int png(byte[] bytes) {
        var image = new JsonObject();
        image.addProperty("mimeType", "image/png");
        image.addProperty("bufferView", view(bytes.length, 0, out -> {
            out.put(bytes);
            out.put(new byte[-bytes.length & 3]);
        }));
        return add("images", image);
    }

    private static JsonObject accessor(int view, int componentType, int count, String type) {
        var accessor = new JsonObject();
        accessor.addProperty("bufferView", view);
        accessor.addProperty("componentType", componentType);
        accessor.addProperty("count", count);
        accessor.addProperty("type", type);
        return accessor;
    }

    private int view(long bytes, int target, Content content) {
        var view = new JsonObject();
        view.addProperty("buffer", 0);
        view.addProperty("byteOffset", length);
        view.addProperty("byteLength", bytes);
        if (target != 0) {
            view.addProperty("target", target);
        }
        contents.add(content);
        length += bytes + (-bytes & 3);
        return add("bufferViews", view);
    }

    void write(OutputStream stream) throws IOException {
        byte[] json = json().getBytes(UTF_8);
        int padding = -json.length & 3;
        long total = 28L + json.length + padding + length;
        if (total >> 32 != 0) {
            throw new IOException(
                    "it would take " + (total >> 20) + " MiB, and a GLB file holds 4 GiB; write its parts one by one");
        }
        var out = new BinaryOutput(stream);
        out.next()
                .putInt(MAGIC)
                .putInt(2)
                .putInt((int) total)
                .putInt(json.length + padding)
                .putInt(JSON_CHUNK);
        out.put(json);
        out.put(" ".repeat(padding).getBytes(UTF_8));
        out.next().putInt((int) length).putInt(BINARY_CHUNK);
        for (Content content : contents) {
            content.write(out);
        }
        out.flush();
    }

    private String json() {
        var json = new StringJoiner(",", "{", "}")
                .add("\"asset\":{\"version\":\"2.0\",\"generator\":\"Vitrine\"}")
                .add("\"scene\":0")
                .add("\"buffers\":[{\"byteLength\":" + length + "}]");
        if (!used.isEmpty()) {
            json.add("\"extensionsUsed\":[\"" + String.join("\",\"", used) + "\"]");
        }
        if (!extensions.isEmpty()) {
            json.add("\"extensions\":" + extensions);
        }
        arrays.forEach((name, items) -> json.add("\"" + name + "\":[" + String.join(",", items) + "]"));
        return json.toString();
    }
}
