package dev.vitrine.asset.internal.x3d.parse;

import dev.vitrine.asset.internal.TextFiles;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field's nodes, or its text. Only the node that reads a field knows its type, so the text is parsed when it is first
 * asked for, and the numbers then take its place.
 */
final class FieldValue {
    private static final byte[] NO_TEXT = {};

    final List<X3dNode> nodes;

    /** Whether even a single string stands in quotes, as in the classic encoding. */
    private final boolean quoted;

    private byte[] text;
    private double @Nullable [] doubles;
    private int @Nullable [] ints;

    FieldValue(byte[] text, boolean quoted) {
        this.text = text;
        this.quoted = quoted;
        nodes = List.of();
    }

    FieldValue(List<X3dNode> nodes) {
        this.nodes = nodes;
        text = NO_TEXT;
        quoted = false;
    }

    /** Nearly all words are ASCII, for which a decoder of their own would cost more than parsing them. */
    static String decode(byte[] bytes, int length) {
        for (int i = 0; i < length; i++) {
            if (bytes[i] < 0) {
                return TextFiles.decode(ByteBuffer.wrap(bytes, 0, length));
            }
        }
        return new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
    }

    boolean isParsed() {
        return doubles != null;
    }

    boolean hasDecimalCommas(int width) {
        return new NumberText(text).hasDecimalCommas(width);
    }

    double[] doubles() {
        if (doubles == null) {
            doubles = ints == null
                    ? new NumberText(text).doubles()
                    : Arrays.stream(ints).asDoubleStream().toArray();
            text = NO_TEXT;
        }
        return doubles;
    }

    int[] ints() {
        if (ints == null) {
            ints = doubles == null
                    ? new NumberText(text).ints()
                    : Arrays.stream(doubles).mapToInt(value -> (int) value).toArray();
            text = NO_TEXT;
        }
        return ints;
    }

    String string() {
        return quoted ? String.join(" ", strings()) : decode(text, text.length);
    }

    /** Returns the strings in quotes, or all the text as one, since authors often leave out the quotes of a single one. */
    List<String> strings() {
        String all = decode(text, text.length).strip();
        if (!all.startsWith("\"")) {
            return all.isEmpty() ? List.of() : List.of(all);
        }
        var strings = new ArrayList<String>();
        for (int at = 0; at >= 0; at = all.indexOf('"', at + 1)) {
            var string = new StringBuilder();
            for (at++; at < all.length() && all.charAt(at) != '"'; at++) {
                // Any other backslash is that of a Windows path.
                at += all.startsWith("\\\"", at) || all.startsWith("\\\\", at) ? 1 : 0;
                string.append(all.charAt(at));
            }
            strings.add(string.toString());
        }
        return strings;
    }
}
