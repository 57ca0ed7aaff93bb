package dev.vitrine.asset.internal.preprocess;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;

/** Walks the records of a binary FBX file, and writes it again with other values in some of them. */
final class FbxRecords {
    static final String MAGIC = "Kaydara FBX Binary";

    private static final int FIRST = 27;
    private static final int WIDE_FROM_VERSION = 7500;

    /** An array lies in an object, or in a layer of one. */
    private static final int ARRAY_DEPTH = 3;

    private final ByteBuffer file;

    /** The bytes of each of the three numbers that begin a record: its end, and the count and bytes of its values. */
    private final int word;

    private final Map<Integer, ByteBuffer> changed = new HashMap<>();

    /** A record. Its values run from {@code values} to {@code body}, and its children from there to {@code end}. */
    record Item(String name, int start, int values, int body, int end) {}

    FbxRecords(ByteBuffer file) {
        this.file = file;
        word = file.getInt(FIRST - 4) >= WIDE_FROM_VERSION ? Long.BYTES : Integer.BYTES;
    }

    Item root() {
        return new Item("", 0, FIRST, FIRST, file.limit());
    }

    List<Item> children(Item parent) {
        var items = new ArrayList<Item>();
        for (int at = parent.body; at + 3 * word < parent.end && file.getInt(at) != 0; ) {
            int name = at + 3 * word + 1;
            int values = name + (file.get(name - 1) & 255);
            long body = values + Integer.toUnsignedLong(file.getInt(at + 2 * word));
            int end = file.getInt(at);
            if (end < body || end > parent.end) {
                throw ImportException.damaged("the record at byte " + at + " does not fit into its parent");
            }
            items.add(new Item(FileBytes.latin1(file, name, values - name), at, values, (int) body, end));
            at = end;
        }
        return items;
    }

    Stream<Item> children(Item parent, String name) {
        return children(parent).stream().filter(item -> item.name.equals(name));
    }

    /** Returns the bytes that the arrays of the file's objects declare, which may be packed a thousand times tighter. */
    long arrayBytes() {
        return children(root(), "Objects")
                .mapToLong(objects -> arrayBytes(objects, ARRAY_DEPTH))
                .sum();
    }

    private long arrayBytes(Item item, int depth) {
        long bytes = 0;
        if (item.body - item.values >= 13) {
            long count = Integer.toUnsignedLong(file.getInt(item.values + 1));
            bytes = switch (file.get(item.values)) {
                case 'd', 'l' -> count * 8;
                case 'f', 'i' -> count * 4;
                default -> 0;
            };
        }
        for (Item child : depth > 0 ? children(item) : List.<Item>of()) {
            bytes += arrayBytes(child, depth - 1);
        }
        return bytes;
    }

    /** Returns each of a record's values as it is stored, with the letter for its type first. */
    List<ByteBuffer> values(Item item) {
        var values = new ArrayList<ByteBuffer>();
        ByteBuffer rest = FileBytes.slice(file, item.values, item.body - item.values);
        while (rest.hasRemaining()) {
            long size =
                    switch (rest.get(0)) {
                        case 'C', 'B' -> 2;
                        case 'Y' -> 3;
                        case 'I', 'F' -> 5;
                        case 'D', 'L' -> 9;
                        case 'S', 'R' -> 5 + Integer.toUnsignedLong(rest.getInt(1));
                        default -> 13 + Integer.toUnsignedLong(rest.getInt(9));
                    };
            if (size > rest.limit()) {
                throw ImportException.damaged("a value does not fit into the record at byte " + item.start);
            }
            values.add(FileBytes.slice(rest, 0, (int) size));
            rest = FileBytes.slice(rest, (int) size, rest.limit() - (int) size);
        }
        return values;
    }

    /** Returns a string up to its first zero, behind which a name has its class; for any other value, nothing. */
    static String text(ByteBuffer value) {
        String all = value.get(0) == 'S' ? TextFiles.decode(value.slice(5, value.limit() - 5)) : "";
        return all.indexOf(0) < 0 ? all : all.substring(0, all.indexOf(0));
    }

    /** Returns the first {@code most} numbers of an array of doubles; of any other value, none. */
    static DoubleBuffer doubles(ByteBuffer value, int most) {
        if (value.get(0) != 'd') {
            return DoubleBuffer.allocate(0);
        }
        int bytes = Limits.require(
                Math.min(most, Integer.toUnsignedLong(value.getInt(1))) * Double.BYTES,
                Limits.FILE_BYTES,
                "bytes of vertices");
        byte[] stored = new byte[value.limit() - 13];
        value.get(13, stored);
        InputStream plain = new ByteArrayInputStream(stored);
        try (InputStream in = value.getInt(5) == 0 ? plain : new InflaterInputStream(plain)) {
            return FileBytes.wrap(in.readNBytes(bytes)).asDoubleBuffer();
        } catch (IOException e) {
            throw ImportException.damaged("its vertices cannot be unpacked");
        }
    }

    static ByteBuffer ofText(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return FileBytes.wrap(new byte[5 + bytes.length])
                .put((byte) 'S')
                .putInt(bytes.length)
                .put(bytes)
                .flip();
    }

    static ByteBuffer ofFloats(float[] values) {
        ByteBuffer array = FileBytes.wrap(new byte[13 + values.length * Float.BYTES]);
        array.put((byte) 'f').putInt(values.length).putInt(0).putInt(values.length * Float.BYTES);
        array.asFloatBuffer().put(values);
        return array.rewind();
    }

    /** Gives a record as many other values. */
    void set(Item item, List<ByteBuffer> values) {
        ByteBuffer joined =
                ByteBuffer.allocate(values.stream().mapToInt(ByteBuffer::limit).sum());
        values.forEach(joined::put);
        changed.put(item.start, joined.flip());
    }

    ByteBuffer toBytes() {
        if (changed.isEmpty()) {
            return file;
        }
        long room = file.limit()
                + changed.values().stream().mapToLong(ByteBuffer::limit).sum();
        ByteBuffer out = FileBytes.wrap(new byte[Limits.require(room, Limits.FILE_BYTES, "bytes when unpacked")]);
        out.put(file.slice(0, FIRST));
        copyChildren(root(), out);
        return out.flip();
    }

    /** Each record states where it ends in the file, so all behind a change have to be told. */
    private void copyChildren(Item parent, ByteBuffer out) {
        int copied = parent.body;
        for (Item item : children(parent)) {
            int start = out.position();
            ByteBuffer values = changed.getOrDefault(item.start, file.slice(item.values, item.body - item.values));
            out.put(file.slice(item.start, item.values - item.start)).put(values);
            copyChildren(item, out);
            out.putInt(start, out.position()).putInt(start + 2 * word, values.limit());
            copied = item.end;
        }
        out.put(file.slice(copied, parent.end - copied));
    }
}
