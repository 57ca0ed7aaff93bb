package dev.vitrine.asset.internal.assimp.collada;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.TextFiles;
import dev.vitrine.asset.internal.assimp.source.NumberSpellings;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An element of an XML text, with its places in the bytes, which a stream parser does not tell. It takes whatever Assimp
 * may take, in any encoding that extends ASCII, and leaves it to Assimp to refuse the rest. No entity is resolved.
 */
final class XmlElement {
    private static final Map<String, String> SECTIONS = Map.of("<!--", "-->", "<![CDATA[", "]]>");

    final String name;
    final List<XmlElement> children = new ArrayList<>(0);

    // It runs from start to end, and its content from contentStart to contentEnd.
    final int start;
    final int contentStart;
    int contentEnd;
    int end;

    private final ByteBuffer text;

    private XmlElement(ByteBuffer text, String name, int start, int contentStart) {
        this.text = text;
        this.name = name;
        this.start = start;
        this.contentStart = contentStart;
        contentEnd = contentStart;
        end = contentStart;
    }

    /** Returns an element with no name that holds the top one. */
    static XmlElement parse(ByteBuffer text) {
        var document = new XmlElement(text, "", 0, 0);
        var open = new ArrayDeque<>(List.of(document));
        for (int at = find(text, "<", 0); at + 1 < text.limit(); at = find(text, "<", at)) {
            int start = at;
            byte kind = text.get(start + 1);
            at = kind == '!' ? endOfSection(text, start) : endOfTag(text, start);
            if (kind == '/' && open.size() > 1) {
                open.getFirst().contentEnd = start;
                open.pop().end = at;
            } else if (kind != '/' && kind != '!' && kind != '?') {
                int nameEnd = start + 1;
                while (nameEnd < at && (text.get(nameEnd) & 255) > ' ' && "/>".indexOf(text.get(nameEnd)) < 0) {
                    nameEnd++;
                }
                var element = new XmlElement(text, FileBytes.latin1(text, start + 1, nameEnd - start - 1), start, at);
                open.getFirst().children.add(element);
                if (text.get(at - 2) != '/') {
                    open.push(element);
                    // A few elements stand around the nodes and inside them.
                    Limits.require(Math.max(0, open.size() - 8), Limits.NESTING, "levels of nodes");
                }
            }
        }
        return document;
    }

    private static int find(ByteBuffer text, String mark, int from) {
        int at = from;
        while (at < text.limit()
                && (text.get(at) != mark.charAt(0)
                        || !FileBytes.latin1(text, at, mark.length()).equals(mark))) {
            at++;
        }
        return at;
    }

    private static int endOfSection(ByteBuffer text, int start) {
        String closing = SECTIONS.entrySet().stream()
                .filter(marks ->
                        FileBytes.latin1(text, start, marks.getKey().length()).equals(marks.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(">");
        return Math.min(text.limit(), find(text, closing, start) + closing.length());
    }

    private static int endOfTag(ByteBuffer text, int start) {
        byte quote = 0;
        for (int at = start; at < text.limit(); at++) {
            byte next = text.get(at);
            if (quote == 0 && next == '>') {
                return at + 1;
            } else if (next == quote || (quote == 0 && (next == '"' || next == '\''))) {
                quote = quote == 0 ? next : 0;
            }
        }
        return text.limit();
    }

    Stream<XmlElement> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName));
    }

    Optional<XmlElement> child(String childName) {
        return children(childName).findFirst();
    }

    /** Returns the elements below this one, by their names, each kind in the text's order. */
    Map<String, List<XmlElement>> descendants() {
        var found = new HashMap<String, List<XmlElement>>();
        var open = new ArrayDeque<>(children);
        while (!open.isEmpty()) {
            XmlElement next = open.pop();
            found.computeIfAbsent(next.name, unused -> new ArrayList<>()).add(next);
            for (int i = next.children.size() - 1; i >= 0; i--) {
                open.push(next.children.get(i));
            }
        }
        return found;
    }

    /** Returns an attribute's value, or an empty string. */
    String attribute(String key) {
        int[] range = attributeRange(key);
        return range.length == 0 ? "" : decode(range[0], range[1]);
    }

    /** Returns the identifier that an attribute such as {@code url="#wall"} refers to. */
    String reference(String key) {
        String url = attribute(key);
        return url.startsWith("#") ? url.substring(1) : url;
    }

    /** Returns an attribute that is a count or an offset, or else the fallback. */
    int number(String key, int fallback) {
        double value = NumberSpellings.parse(attribute(key).strip());
        return value >= 0 && value <= Limits.ELEMENTS ? (int) value : fallback;
    }

    /** Returns where an attribute's value begins and ends; nothing if there is none. */
    int[] attributeRange(String key) {
        String tag = FileBytes.latin1(text, start, contentStart - start);
        for (int at = name.length() + 1, equals = tag.indexOf('=', at); equals >= 0; equals = tag.indexOf('=', at)) {
            int quote = equals + 1;
            while (quote < tag.length() && tag.charAt(quote) <= ' ') {
                quote++;
            }
            int close = quote < tag.length() ? tag.indexOf(tag.charAt(quote), quote + 1) : -1;
            if (close < 0) {
                break;
            } else if (tag.substring(at, equals).strip().equals(key)) {
                return new int[] {start + quote + 1, start + close};
            }
            at = close + 1;
        }
        return new int[0];
    }

    String text() {
        String content = decode(contentStart, contentEnd).strip();
        return content.startsWith("<![CDATA[") && content.endsWith("]]>")
                ? content.substring(9, content.length() - 3)
                : content;
    }

    double[] numbers(int most) {
        return NumberSpellings.list(text, contentStart, contentEnd, ' ', most);
    }

    /** Returns the element as it is written, with one character a byte. */
    String source() {
        return FileBytes.latin1(text, start, end - start);
    }

    private String decode(int from, int to) {
        return TextFiles.decode(text.slice(from, to - from))
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&#13;", "\r")
                .replace("&#10;", "\n")
                .replace("&amp;", "&");
    }
}
