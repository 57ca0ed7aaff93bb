package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.text.HeaderComments;
import dev.vitrine.asset.internal.text.NumberParser;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The header of a PLY file, and a cursor over the numbers that follow it. */
final class PlyFile {
    private static final int MAX_HEADER_BYTES = 1 << 20;
    private static final Pattern TEXTURE = Pattern.compile("(?i)Texture_?File:?\\s++(.+)");

    final List<Element> elements = new ArrayList<>();
    final List<String> textures = new ArrayList<>();
    final HeaderComments comments = new HeaderComments();

    private final int length;
    private final ByteBuffer data;
    private final Tokenizer words;
    private boolean text = true;
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;

    enum Type {
        INT8(1),
        UINT8(1),
        INT16(2),
        UINT16(2),
        INT32(4),
        UINT32(4),
        FLOAT32(4),
        FLOAT64(8);

        final int bytes;

        Type(int bytes) {
            this.bytes = bytes;
        }

        /** Reads a binary number, for which there must be room. */
        double read(ByteBuffer data) {
            return switch (this) {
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

        /** Returns the places of properties that belong together, such as x, y and z; none if one is missing. */
        static int[] all(int... places) {
            return Arrays.stream(places).allMatch(place -> place >= 0) ? places : new int[0];
        }
    }

    PlyFile(ByteBuffer file, ModelBuilder model) {
        length = file.limit();
        words = new Tokenizer(file, 0);
        if (!keyword().equals("ply")) {
            throw ImportException.damaged("it does not begin with 'ply'");
        }
        for (String keyword = keyword(); !keyword.equals("end_header"); keyword = keyword()) {
            readStatement(keyword);
        }
        words.restOfLine();
        ByteBuffer whole = file.duplicate().order(order);
        data = text
                ? whole.position(Math.min(length, words.position() + 1))
                : PlyBinaryData.locate(whole, words.position(), elements, model);
        requireRoom();
    }

    private String keyword() {
        if (!words.next() || (words.position() == length && !words.word().equalsIgnoreCase("end_header"))) {
            throw ImportException.cutShort("it ends inside its header");
        }
        Limits.require(words.position(), MAX_HEADER_BYTES, "bytes of header");
        return words.word().toLowerCase(Locale.ROOT);
    }

    private void readStatement(String keyword) {
        if (keyword.equals("format")) {
            String format = keyword();
            text = format.equals("ascii");
            order = format.contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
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
        if (keyword.equals("comment") || keyword.equals("obj_info")) {
            comments.add(keyword, rest);
            Matcher texture = TEXTURE.matcher(rest);
            if (texture.matches()) {
                textures.add(texture.group(1));
            }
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
        return type.read(data);
    }

    /** Returns whether numbers follow the last element of a text, as they do if its header leaves something out. */
    boolean hasSpareNumbers() {
        return text && words.next() && NumberParser.LENIENT.isNumber(words.word());
    }

    /** A download that was given its full size at once, and then broken off, does. */
    boolean endsInZeros() {
        return data.limit() - data.position() >= Long.BYTES && data.getLong(data.position()) == 0;
    }

    /** Returns how many numbers of this property follow. */
    int length(Property property) {
        return property.length == null ? 1 : (int) Math.max(0, next(property.length));
    }

    /** Reads one of an element's records, with the last number of each property. */
    void read(Element element, double[] row) {
        for (int i = 0; i < row.length; i++) {
            row[i] = last(element.properties.get(i));
        }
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
