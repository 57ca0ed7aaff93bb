package dev.vitrine.asset.internal.xml;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * A cursor on the elements of an XML document. It starts on the root, and never reads past the root's end.
 *
 * <pre>{@code
 * for (int parent = xml.depth(); xml.nextChild(parent); ) {
 *     // xml is on a child; what is not read of it is skipped
 * }
 * }</pre>
 *
 * A DOCTYPE is skipped, and a reference to an entity stays as it is written. Faults are {@link ImportException}s.
 */
public final class XmlStream {
    /** Newer JDKs set these so low that ordinary models pass them. Without entities, none of them guards anything. */
    private static final List<String> PARSER_LIMITS =
            List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit");

    private final XmlText text;
    private final String part;
    private final int prologLines;
    private final XMLStreamReader parser;
    private final Map<String, String> namespaces = new HashMap<>();
    private int depth;
    private String prefix = "";
    private String name = "";

    /** Reads a file. The caller closes the stream. */
    public XmlStream(InputStream in) throws IOException {
        this(in, "");
    }

    /** Reads a part of a package, which errors name. The caller closes the stream. */
    public XmlStream(InputStream in, String part) throws IOException {
        this.part = part;
        text = new XmlText(in);
        prologLines = text.skipProlog();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Exporters use prefixes that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        PARSER_LIMITS.forEach(limit -> factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0"));
        try {
            parser = factory.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw failure(e);
        }
        while (depth == 0) {
            advance();
        }
    }

    /** Returns the depth of the element that is open, which is 1 for the root. */
    public int depth() {
        return depth;
    }

    /** Moves to the next child of the open element that has this depth, or returns false at that element's end. */
    public boolean nextChild(int parent) {
        while (depth >= parent) {
            if (advance() == XMLStreamConstants.START_ELEMENT && depth == parent + 1) {
                return true;
            }
        }
        return false;
    }

    /** Returns the element's name, without a prefix. */
    public String name() {
        return name;
    }

    /** Returns the element's namespace, or an empty string if none is declared. */
    public String namespace() {
        return namespaceOf(prefix);
    }

    /** Returns the namespace last declared for a prefix, or an empty string. */
    public String namespaceOf(String prefix) {
        return namespaces.getOrDefault(prefix, "");
    }

    public int attributeCount() {
        return parser.getAttributeCount();
    }

    /** Returns an attribute's name, without a prefix. */
    public String attributeName(int index) {
        return parser.getAttributeLocalName(index);
    }

    public String attributeValue(int index) {
        return parser.getAttributeValue(index).replace(XmlText.AMPERSAND, '&');
    }

    /** Returns the attribute of this name, whatever its prefix. Call before moving on from the element's start. */
    public @Nullable String attribute(String name) {
        String found = null;
        for (int i = 0; i < attributeCount(); i++) {
            if (attributeName(i).equals(name)) {
                String owner = attributePrefix(i);
                if (owner.isEmpty()) {
                    return attributeValue(i);
                } else if (!owner.equals("xmlns")) {
                    found = attributeValue(i);
                }
            }
        }
        return found;
    }

    public String attribute(String name, String fallback) {
        return Objects.requireNonNullElse(attribute(name), fallback);
    }

    /** Returns the attributes that have no prefix, in their order. */
    public Map<String, String> attributes() {
        var all = new LinkedHashMap<String, String>();
        for (int i = 0; i < attributeCount(); i++) {
            if (attributePrefix(i).isEmpty()) {
                all.put(attributeName(i), attributeValue(i));
            }
        }
        return all;
    }

    /** Reads to the element's end, and returns all the text in it, stripped. */
    public String text() {
        var all = new StringBuilder();
        for (int element = depth; depth >= element; ) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                all.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
            }
        }
        return all.toString().strip().replace(XmlText.AMPERSAND, '&');
    }

    public int line() {
        return prologLines + parser.getLocation().getLineNumber();
    }

    /** Returns the error for a fault at the cursor. */
    public ImportException damaged(String evidence) {
        return ImportException.damaged(place(line()) + ": " + evidence);
    }

    private int advance() {
        int event;
        try {
            event = parser.next();
        } catch (XMLStreamException e) {
            throw failure(e);
        }
        if (event == XMLStreamConstants.START_ELEMENT) {
            Limits.require(++depth, Limits.NESTING, "levels of XML elements");
            enter();
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        }
        return event;
    }

    private void enter() {
        String whole = parser.getLocalName();
        int colon = whole.indexOf(':');
        prefix = colon < 0 ? "" : whole.substring(0, colon);
        name = whole.substring(colon + 1);
        for (int i = 0; i < attributeCount(); i++) {
            if (attributePrefix(i).equals("xmlns")) {
                namespaces.put(attributeName(i), attributeValue(i));
            } else if (depth == 1 && attributeName(i).equals("xmlns")) {
                namespaces.put("", attributeValue(i));
            }
        }
    }

    private String attributePrefix(int index) {
        return Objects.requireNonNullElse(parser.getAttributePrefix(index), "");
    }

    private RuntimeException failure(XMLStreamException e) {
        if (e.getNestedException() instanceof IOException unreadable && !text.exhausted()) {
            return new UncheckedIOException(unreadable);
        }
        String place = place(prologLines
                + Math.max(1, e.getLocation() == null ? 1 : e.getLocation().getLineNumber()));
        String message = Objects.toString(e.getMessage(), "").replaceFirst("(?s)^ParseError.*?Message: ", "");
        return (text.exhausted()
                        ? ImportException.cutShort("its XML ends at " + place + ", before its closing tag")
                        : ImportException.damaged(place + ": " + message))
                .causedBy(e);
    }

    private String place(int line) {
        return "line " + line + (part.isEmpty() ? "" : " of " + part);
    }
}
