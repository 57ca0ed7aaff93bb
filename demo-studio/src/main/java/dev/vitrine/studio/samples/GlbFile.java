package dev.vitrine.studio.samples;

import com.google.gson.Gson;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The binary glTF container: the document's lists, and the buffer with its views and accessors. */
final class GlbFile {
    enum Component {
        BYTE(5121, 1),
        SHORT(5123, 2),
        FLOAT(5126, 4);

        private final int code;
        private final int bytes;

        Component(int code, int bytes) {
            this.code = code;
            this.bytes = bytes;
        }
    }

    /** What an accessor is for. Positions and key times must state their bounds. */
    enum Use {
        INDICES,
        POSITIONS,
        ATTRIBUTE,
        TIMES,
        OTHER
    }

    private static final int VERTEX_TARGET = 34962;
    private static final int INDEX_TARGET = 34963;

    private final Map<String, List<Object>> lists = new LinkedHashMap<>();
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();

    /** Returns a JSON object that keeps its order, from names and values in turn. */
    static Map<String, Object> object(Object... entries) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            object.put((String) entries[i], entries[i + 1]);
        }
        return object;
    }

    /** Rounds to floats, with no negative zero and no dust in place of a zero. */
    static float[] floats(double... values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = Math.abs(values[i]) < 1e-9 ? 0 : (float) values[i];
        }
        return floats;
    }

    /** Appends to one of the document's lists, and returns the index. */
    int add(String list, Map<String, Object> entry) {
        List<Object> entries = lists.computeIfAbsent(list, name -> new ArrayList<>());
        entries.add(entry);
        return entries.size() - 1;
    }

    int jpeg(String name, byte[] bytes) {
        return add(
                "images",
                object("name", name, "mimeType", "image/jpeg", "bufferView", add("bufferViews", view(bytes))));
    }

    <T> int accessor(Use use, Component component, List<T> elements, Function<T, float[]> values) {
        float[] min = values.apply(elements.get(0)).clone();
        float[] max = min.clone();
        int width = min.length;
        byte[] data = new byte[elements.size() * width * component.bytes];
        ByteBuffer bytes = littleEndian(data);
        for (T element : elements) {
            float[] numbers = values.apply(element);
            for (int i = 0; i < width; i++) {
                min[i] = Math.min(min[i], numbers[i]);
                max[i] = Math.max(max[i], numbers[i]);
                switch (component) {
                    case BYTE -> bytes.put((byte) (int) numbers[i]);
                    case SHORT -> bytes.putShort((short) (int) numbers[i]);
                    case FLOAT -> bytes.putFloat(numbers[i]);
                }
            }
        }
        Map<String, Object> view = view(data);
        if (use != Use.TIMES && use != Use.OTHER) {
            view.put("target", use == Use.INDICES ? INDEX_TARGET : VERTEX_TARGET);
        }
        Map<String, Object> accessor = object("bufferView", add("bufferViews", view), "componentType", component.code);
        accessor.putAll(
                object("count", elements.size(), "type", width == 1 ? "SCALAR" : width == 16 ? "MAT4" : "VEC" + width));
        if (use == Use.POSITIONS || use == Use.TIMES) {
            accessor.putAll(object("min", min, "max", max));
        }
        return add("accessors", accessor);
    }

    /** Returns the file, whose document starts with the given entries. */
    byte[] finish(Map<String, Object> document) {
        document.putAll(lists);
        document.put("buffers", List.of(object("byteLength", buffer.size())));
        byte[] json = new Gson().toJson(document).getBytes(StandardCharsets.UTF_8);
        byte[] padding = ascii(" ".repeat(-json.length & 3));
        int jsonLength = json.length + padding.length;
        byte[] data = new byte[12 + 8 + jsonLength + 8 + buffer.size()];
        ByteBuffer file = littleEndian(data);
        file.put(ascii("glTF")).putInt(2).putInt(file.capacity());
        file.putInt(jsonLength).put(ascii("JSON")).put(json).put(padding);
        file.putInt(buffer.size()).put(ascii("BIN\0")).put(buffer.toByteArray());
        return data;
    }

    private Map<String, Object> view(byte[] bytes) {
        Map<String, Object> view = object("buffer", 0, "byteOffset", buffer.size(), "byteLength", bytes.length);
        buffer.writeBytes(bytes);
        buffer.writeBytes(new byte[-bytes.length & 3]);
        return view;
    }

    private static ByteBuffer littleEndian(byte[] data) {
        return ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
