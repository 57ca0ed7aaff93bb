package dev.vitrine.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/** A record of FBX, to be written as text or binary. Its parts are strings, numbers and arrays, and then its children. */
record FbxItem(String name, List<Object> parts) {
    FbxItem(String name, Object... parts) {
        this(name, List.of(parts));
    }

    static byte[] binary(int version, List<FbxItem> items) {
        ByteBuffer out = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
        out.put("Kaydara FBX Binary  \0\u001a\0".getBytes(UTF_8)).putInt(version);
        withHeader(version, items).forEach(item -> item.write(out, version >= 7500 ? 8 : 4));
        return Arrays.copyOf(out.array(), out.position() + 25);
    }

    static byte[] text(List<FbxItem> items) {
        return withHeader(7400, items)
                .map(FbxItem::text)
                .collect(Collectors.joining("", "; FBX 7.4.0 project file\n", ""))
                .getBytes(UTF_8);
    }

    private static Stream<FbxItem> withHeader(int version, List<FbxItem> items) {
        return Stream.concat(
                Stream.of(new FbxItem("FBXHeaderExtension", new FbxItem("FBXVersion", version))), items.stream());
    }

    private List<Object> values() {
        return parts.stream().filter(part -> !(part instanceof FbxItem)).toList();
    }

    private List<FbxItem> children() {
        return parts.stream().skip(values().size()).map(FbxItem.class::cast).toList();
    }

    private String text() {
        String block = children().stream().map(FbxItem::text).collect(Collectors.joining("", " {\n", "}"));
        return name + ": " + values().stream().map(FbxItem::spell).collect(Collectors.joining(", "))
                + (children().isEmpty() ? "" : block) + "\n";
    }

    private static String spell(Object value) {
        if (value instanceof String text) {
            String[] nameAndClass = text.split("\0\1", -1);
            return '"' + (nameAndClass.length == 2 ? nameAndClass[1] + "::" + nameAndClass[0] : text) + '"';
        } else if (value instanceof Number) {
            return value.toString();
        }
        return elements(value)
                .map(Object::toString)
                .collect(Collectors.joining(",", "*" + Array.getLength(value) + " {\na: ", "\n}"));
    }

    private static Stream<Object> elements(Object array) {
        return IntStream.range(0, Array.getLength(array)).mapToObj(i -> Array.get(array, i));
    }

    private void write(ByteBuffer out, int word) {
        int start = out.position();
        out.position(start + 3 * word).put((byte) name.length()).put(name.getBytes(UTF_8));
        int first = out.position();
        values().forEach(value -> put(out, value));
        out.putInt(start + word, values().size()).putInt(start + 2 * word, out.position() - first);
        children().forEach(child -> child.write(out, word));
        out.position(out.position() + (children().isEmpty() ? 0 : 3 * word + 1));
        out.putInt(start, out.position());
    }

    private static void put(ByteBuffer out, Object value) {
        if (value instanceof String text) {
            out.put((byte) 'S').putInt(text.length()).put(text.getBytes(UTF_8));
        } else if (value instanceof Number) {
            int start = out.position();
            out.put(start, (byte) putNumber(out.position(start + 1), value));
        } else {
            ByteBuffer plain = ByteBuffer.allocate(Array.getLength(value) * 8).order(ByteOrder.LITTLE_ENDIAN);
            char type = elements(value)
                    .map(number -> putNumber(plain, number))
                    .toList()
                    .get(0);
            var deflater = new Deflater();
            deflater.setInput(plain.flip());
            deflater.finish();
            byte[] packed = new byte[plain.limit() + 64];
            int length = deflater.deflate(packed);
            deflater.end();
            out.put((byte) Character.toLowerCase(type))
                    .putInt(Array.getLength(value))
                    .putInt(1)
                    .putInt(length)
                    .put(packed, 0, length);
        }
    }

    /** Returns the letter for the number's type. */
    private static char putNumber(ByteBuffer out, Object value) {
        if (value instanceof Long number) {
            out.putLong(number);
            return 'L';
        } else if (value instanceof Integer number) {
            out.putInt(number);
            return 'I';
        } else if (value instanceof Float number) {
            out.putFloat(number);
            return 'F';
        }
        out.putDouble((Double) value);
        return 'D';
    }
}
