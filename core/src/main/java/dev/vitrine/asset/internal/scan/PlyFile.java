package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The header of a PLY file, and a cursor over the numbers that follow it. */
final class PlyFile {
    private static final int MAX_HEADER_BYTES = 1 << 20;

    final List<Element> elements = new ArrayList<>();
    final List<String> textures = new ArrayList<>();

    private final ByteBuffer data;
    private final Tokenizer words;
    private boolean text = true;

    enum Type {
        INT8(1, 127),
        UINT8(1, 255),
        INT16(2, 32_767),
        UINT16(2, 65_535),
        INT32(4, 255),
        UINT32(4, 255),
        FLOAT32(4, 1),
        FLOAT64(8, 1);

        final int bytes;

        /** The value of a colour channel at full strength. */
        final float full;

        Type(int bytes, float full) {
            this.bytes = bytes;
            this.full = full;
        }

        static Type named(String name) {
            return switch (name) {
                case "char", "int8" -> INT8;
                case "uchar", "uint8" -> UINT8;
                case "short", "int16" -> INT16;
                case "ushort", "uint16" -> UINT16;
                case "int", "int32" -> INT32;
                case "uint", "uint32" -> UINT32;
                case "float", "float32" -> FLOAT32;
                case "double", "float64" -> FLOAT64;
                default -> throw ImportException.damaged("its header has the unknown type '" + name + "'");
            };
        }
    }

    /** A number, or a list of them if it has a type for its length. */
    record Property(String name, Type type, @Nullable Type length) {}

    record Element(String name, int count, List<Property> properties) {
        /** Returns the place of the first property that has one of the names, or -1. */
        int find(String... names) {
            return IntStream.range(0, properties.size())
                    .filter(i -> Arrays.asList(names).contains(properties.get(i).name))
                    .findFirst()
                    .orElse(-1);
        }
    }

    PlyFile(ByteBuffer file) {
        data = file.duplicate();
        words = new Tokenizer(file, 0);
        if (!keyword().equals("ply")) {
            throw ImportException.damaged("it does not begin with 'ply'");
        }
        for (String keyword = keyword(); !keyword.equals("end_header"); keyword = keyword()) {
            readStatement(keyword);
        }
        // One line end follows, and the data may begin with a byte that looks like another.
        boolean crlf = FileBytes.latin1(file, 0, words.position()).contains("\r\n");
        words.restOfLine();
        data.position(Math.min(
                file.limit(),
                words.position()
                        + (crlf && FileBytes.latin1(file, words.position(), 2).equals("\r\n") ? 2 : 1)));
        requireRoom();
    }

    private String keyword() {
        if (!words.next() || (words.position() == data.limit() && !words.word().equalsIgnoreCase("end_header"))) {
            throw ImportException.cutShort("it ends inside its header");
        }
        Limits.require(words.position(), MAX_HEADER_BYTES, "bytes of header");
        return words.word().toLowerCase(Locale.ROOT);
    }

    private void readStatement(String keyword) {
        if (keyword.equals("format")) {
            String format = keyword();
            text = format.equals("ascii");
            data.order(format.contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        } else if (keyword.equals("element")) {
            String name = keyword();
            int count = Limits.require(
                    (long) words.number(), Limits.ELEMENTS, "'" + ImportException.clause(name) + "' elements");
            elements.add(new Element(name, count, new ArrayList<>()));
        } else if (keyword.equals("property") && !elements.isEmpty()) {
            String first = keyword();
            Type length = first.equals("list") ? Type.named(keyword()) : null;
            Type type = Type.named(length == null ? first : keyword());
            elements.get(elements.size() - 1).properties.add(new Property(keyword(), type, length));
        }
        String rest = words.restOfLine();
        if (keyword.equals("comment") && rest.matches("(?i)TextureFile\\s.+")) {
            textures.add(rest.substring("TextureFile".length()).strip());
        }
    }

    /** Refuses counts that the file is too short for, before arrays are made for them. */
    private void requireRoom() {
        long least = 0;
        for (Element element : elements) {
            for (Property property : element.properties) {
                least += (long) element.count
                        * (text ? 2 : Objects.requireNonNullElse(property.length, property.type).bytes);
            }
            if (least > data.remaining() + (text ? 1L : 0L)) {
                throw ImportException.cutShort(
                        "it is too small for its " + element.count + " '" + element.name + "' elements");
            }
        }
    }

    double next(Type type) {
        if (text) {
            return words.number();
        } else if (data.remaining() < type.bytes) {
            throw ImportException.cutShort("it ends before its last element");
        }
        return switch (type) {
            case INT8 -> data.get();
            case UINT8 -> data.get() & 0xff;
            case INT16 -> data.getShort();
            case UINT16 -> data.getShort() & 0xffff;
            case INT32 -> data.getInt();
            case UINT32 -> data.getInt() & 0xffffffffL;
            case FLOAT32 -> data.getFloat();
            case FLOAT64 -> data.getDouble();
        };
    }

    /** A download that was given its full size at once, and then broken off, does. */
    boolean endsInZeros() {
        return data.limit() - data.position() >= Long.BYTES && data.getLong(data.position()) == 0;
    }

    /** Returns how many numbers of this property follow. */
    int length(Property property) {
        return property.length == null ? 1 : (int) Math.max(0, next(property.length));
    }

    /** Reads a property, and returns its last number. */
    double last(Property property) {
        double value = 0;
        for (int i = length(property); i > 0; i--) {
            value = next(property.type);
        }
        return value;
    }
}
