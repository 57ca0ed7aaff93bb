package dev.vitrine.asset.internal.assimp.fbx;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The records of a binary FBX file. They are read when asked for, so those that nobody needs cost nothing. */
final class FbxBinary implements FbxSyntax {
    static final String MAGIC = "Kaydara FBX Binary";

    private static final int FIRST = 27;
    private static final int WIDE_FROM_VERSION = 7500;

    /** An array lies in an object, or in a layer of one. */
    private static final int ARRAY_DEPTH = 3;

    private final ByteBuffer file;

    /** The bytes of each of the three numbers that begin a record: its end, and the count and bytes of its values. */
    private final int word;

    private final Item root;

    // Both are by the start of a record.
    private final Map<Integer, List<ByteBuffer>> changedValues = new HashMap<>();
    private final Map<Integer, List<ByteBuffer>> addedProperty = new HashMap<>();

    /** Refuses a file that is cut short. */
    FbxBinary(ByteBuffer file) {
        this.file = file;
        // Each top record begins with the place of the next, and one that says 0 is the last.
        for (long at = FIRST, before = 0; at > before; at = Integer.toUnsignedLong(file.getInt((int) at))) {
            if (at + Integer.BYTES > file.limit()) {
                throw ImportException.cutShort(
                        "it has " + file.limit() + " of at least " + (at + Integer.BYTES) + " bytes");
            }
            before = at;
        }
        word = file.getInt(FIRST - 4) >= WIDE_FROM_VERSION ? Long.BYTES : Integer.BYTES;
        root = new Item("", 0, FIRST, FIRST, file.limit());
    }

    @Override
    public FbxRecord root() {
        return root;
    }

    /** Returns the bytes that the arrays of the file's objects declare, which may be packed a thousand times tighter. */
    long arrayBytes() {
        return root.items().stream()
                .filter(item -> item.name.equals("Objects"))
                .mapToLong(objects -> objects.arrayBytes(ARRAY_DEPTH))
                .sum();
    }

    @Override
    public ByteBuffer toBytes() {
        if (changedValues.isEmpty() && addedProperty.isEmpty()) {
            return file;
        }
        long room = file.limit() + addedProperty.size() * (3L * word + 2);
        for (Map<Integer, List<ByteBuffer>> changes : List.of(changedValues, addedProperty)) {
            room += changes.values().stream()
                    .flatMap(List::stream)
                    .mapToLong(ByteBuffer::limit)
                    .sum();
        }
        ByteBuffer out = FileBytes.wrap(new byte[Limits.require(room, Limits.FILE_BYTES, "bytes when unpacked")]);
        out.put(file.slice(0, FIRST));
        copyChildren(root, out, 0);
        return out.flip();
    }

    /** Each record states where it ends in the file, so all behind a change have to be told. */
    private void copyChildren(Item parent, ByteBuffer out, int depth) {
        Limits.require(depth, Limits.NESTING, "levels of blocks");
        int copied = parent.body;
        for (Item item : parent.items()) {
            int start = out.position();
            out.put(file.slice(item.start, item.first - item.start));
            putValues(out, start, changedValues.getOrDefault(item.start, List.of(item.storedValues())));
            copyChildren(item, out, depth + 1);
            out.putInt(start, out.position());
            copied = item.end;
        }
        List<ByteBuffer> property = addedProperty.get(parent.start);
        if (property != null) {
            int start = out.position();
            out.position(start + 3 * word).put((byte) 1).put((byte) 'P');
            putValues(out, start, property);
            out.putInt(start, out.position()).putInt(start + word, property.size());
        }
        out.put(file.slice(copied, parent.end - copied));
    }

    private void putValues(ByteBuffer out, int record, List<ByteBuffer> values) {
        int first = out.position();
        values.forEach(value -> out.put(value.duplicate()));
        out.putInt(record + 2 * word, out.position() - first);
    }

    /** Its values run from {@code first} to {@code body}, and its children from there to {@code end}. */
    private final class Item implements FbxRecord {
        private final String name;
        private final int start;
        private final int first;
        private final int body;
        private final int end;
        private @Nullable List<Object> values;

        Item(String name, int start, int first, int body, int end) {
            this.name = name;
            this.start = start;
            this.first = first;
            this.body = body;
            this.end = end;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public List<FbxRecord> children() {
            return Collections.unmodifiableList(items());
        }

        List<Item> items() {
            var items = new ArrayList<Item>();
            for (int at = body; at + 3 * word < end && file.getInt(at) != 0; ) {
                int label = at + 3 * word + 1;
                int value = label + (file.get(label - 1) & 255);
                long block = value + Integer.toUnsignedLong(file.getInt(at + 2 * word));
                int next = file.getInt(at);
                if (next < block || next > end) {
                    throw ImportException.damaged("the record at byte " + at + " does not fit into its parent");
                }
                items.add(new Item(FileBytes.latin1(file, label, value - label), at, value, (int) block, next));
                at = next;
            }
            return items;
        }

        ByteBuffer storedValues() {
            return FileBytes.slice(file, first, body - first);
        }

        long arrayBytes(int depth) {
            long bytes = FbxValues.arrayBytes(storedValues());
            for (Item child : depth > 0 ? items() : List.<Item>of()) {
                bytes += child.arrayBytes(depth - 1);
            }
            return bytes;
        }

        @Override
        public List<Object> values() {
            if (values == null) {
                values = FbxValues.split(storedValues()).stream()
                        .map(FbxValues::decode)
                        .toList();
            }
            return values;
        }

        @Override
        public double[] array(int most) {
            List<ByteBuffer> stored = FbxValues.split(storedValues());
            return stored.size() == 1 ? FbxValues.array(stored.get(0), most) : new double[0];
        }

        @Override
        public void setArray(float[] numbers) {
            changedValues.put(start, List.of(FbxValues.of(numbers)));
        }

        @Override
        public void renameGeometry(String newName) {
            List<ByteBuffer> head = FbxValues.split(storedValues());
            head.set(1, FbxValues.of(newName + "\0\1Geometry"));
            changedValues.put(start, head);
        }

        @Override
        public void addProperty(String property, double value) {
            Stream<ByteBuffer> head =
                    Stream.of(property, "double", "Number", "").map(FbxValues::of);
            addedProperty.put(
                    start, Stream.concat(head, Stream.of(FbxValues.of(value))).toList());
        }
    }
}
