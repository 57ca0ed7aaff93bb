package dev.vitrine.asset.internal.x3d.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.xml.XmlStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses X3D's XML encoding. */
final class XmlParser {
    private final XmlStream xml;
    private Scope scope;

    XmlParser(XmlStream xml, Scope scope) {
        this.xml = xml;
        this.scope = scope;
    }

    void parse() {
        if (!xml.name().equals("X3D")) {
            throw new ImportException(
                    Kind.UNSUPPORTED,
                    "it is XML, but its root element is <" + ImportException.clause(xml.name())
                            + "> and not <X3D>; check its format");
        }
        X3dDocument document = scope.document;
        document.xml = true;
        document.version = ("X3D " + xml.attribute("version", "")).strip();
        for (int root = xml.depth(); xml.nextChild(root); ) {
            switch (xml.name()) {
                case "head" -> head(document);
                case "Scene" -> {
                    document.roots.addAll(statements());
                    // Nothing may follow, and VTK leaves out the root's closing tag.
                    return;
                }
                default -> statement(document.roots);
            }
        }
    }

    private void head(X3dDocument document) {
        for (int head = xml.depth(); xml.nextChild(head); ) {
            if (xml.name().equals("meta")) {
                document.addMeta(xml.attribute("name", ""), xml.attribute("content", ""));
            } else if (xml.name().equals("unit")) {
                document.setUnit(xml.attribute("category", ""), xml.attribute("conversionFactor", "1"));
            }
        }
    }

    private List<X3dNode> statements() {
        var nodes = new ArrayList<X3dNode>();
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            statement(nodes);
        }
        return nodes;
    }

    private void statement(List<X3dNode> nodes) {
        X3dNode node = statement();
        if (node != null) {
            nodes.add(node);
        }
    }

    private @Nullable X3dNode statement() {
        switch (xml.name()) {
            case "ProtoDeclare" -> prototype();
            case "ExternProtoDeclare" ->
                scope.declareExternal(
                        xml.attribute("name", ""),
                        text(xml.attribute("url", "")).strings());
            case "ROUTE" -> scope.route();
            case "IMPORT", "EXPORT" -> {}
            default -> {
                String use = xml.attribute("USE", "");
                return use.isEmpty() ? node() : scope.use(use, xml.line());
            }
        }
        return null;
    }

    private X3dNode node() {
        boolean instance = xml.name().equals("ProtoInstance");
        X3dNode node =
                scope.begin(instance ? xml.attribute("name", "") : xml.name(), xml.attribute("DEF", ""), xml.line());
        for (int i = 0; !instance && i < xml.attributeCount(); i++) {
            node.fields.put(xml.attributeName(i), text(xml.attributeValue(i)));
        }
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            switch (xml.name()) {
                case "field", "fieldValue" -> field(node.fields);
                case "IS" -> {
                    for (int links = xml.depth(); xml.nextChild(links); ) {
                        node.link(xml.attribute("nodeField", ""), xml.attribute("protoField", ""));
                    }
                }
                default -> child(node);
            }
        }
        return scope.end(node);
    }

    private void child(X3dNode parent) {
        String stated = xml.attribute("containerField", "children");
        X3dNode child = statement();
        if (child != null) {
            String field = stated.equals("children") || stated.isEmpty() ? usualField(parent, child) : stated;
            if (parent.nodes(field).isEmpty()) {
                parent.fields.put(field, new FieldValue(new ArrayList<>(1)));
            }
            parent.nodes(field).add(child);
        }
    }

    private void field(Map<String, FieldValue> fields) {
        String name = xml.attribute("name", "");
        String value = xml.attribute("value");
        List<X3dNode> nodes = statements();
        fields.put(name, value == null || !nodes.isEmpty() ? new FieldValue(nodes) : text(value));
    }

    private void prototype() {
        String name = xml.attribute("name", "");
        Scope outer = scope;
        scope = outer.inner();
        var prototype = new Prototype(new HashMap<>(), new ArrayList<>());
        for (int parent = xml.depth(); xml.nextChild(parent); ) {
            if (xml.name().equals("ProtoInterface")) {
                for (int fields = xml.depth(); xml.nextChild(fields); ) {
                    field(prototype.defaults());
                }
            } else if (xml.name().equals("ProtoBody")) {
                prototype.body().addAll(statements());
            }
        }
        scope = outer;
        scope.declare(name, prototype);
    }

    private static FieldValue text(String value) {
        return new FieldValue(value.getBytes(UTF_8), false);
    }

    /** Returns the default of containerField. */
    private static String usualField(X3dNode parent, X3dNode child) {
        X3dNode first = child;
        while (first.prototype != null && !first.prototype.body().isEmpty()) {
            first = first.prototype.body().get(0);
        }
        String type = first.type();
        if (type.startsWith("Metadata")) {
            return parent.type().equals("MetadataSet") ? "value" : "metadata";
        } else if (type.contains("TextureCoordinate")) {
            return "texCoord";
        } else if (type.contains("TextureTransform")) {
            return "textureTransform";
        } else if (type.endsWith("Texture") || type.endsWith("Texture3D")) {
            return "texture";
        } else if (type.endsWith("Material")) {
            return "material";
        } else if (type.endsWith("Shader")) {
            return "shaders";
        } else if (type.endsWith("Properties")) {
            return Character.toLowerCase(type.charAt(0)) + type.substring(1);
        }
        return switch (type) {
            case "Appearance" -> "appearance";
            case "Coordinate", "CoordinateDouble", "GeoCoordinate" -> "coord";
            case "Color", "ColorRGBA" -> "color";
            case "Normal" -> "normal";
            default -> parent.type().equals("Shape") ? "geometry" : "children";
        };
    }
}
