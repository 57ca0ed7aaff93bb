package dev.vitrine.asset.internal.x3d.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.text.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;

/** Parses VRML 2 and X3D's classic encoding. A value's first token tells its kind, so it needs no table of node types. */
final class ClassicParser {
    private static final Set<String> WITH_VALUE = Set.of("field", "exposedField", "initializeOnly", "inputOutput");
    private static final Set<String> EVENTS = Set.of("eventIn", "eventOut", "inputOnly", "outputOnly");
    private static final Set<String> WORD_VALUES = Set.of("TRUE", "FALSE", "true", "false", "nan", "NaN", "inf");

    private final ClassicLexer in;
    private Scope scope;
    private int depth;

    ClassicParser(TextSource source, Scope scope) {
        in = new ClassicLexer(source);
        this.scope = scope;
    }

    void parse() throws IOException {
        X3dDocument document = scope.document;
        while (in.peek() >= 0) {
            String word = in.word();
            switch (word) {
                case "PROFILE" -> in.word();
                case "COMPONENT" -> component();
                case "META" ->
                    document.addMeta(in.literal().string(), in.literal().string());
                case "UNIT" -> {
                    String category = in.word();
                    in.word();
                    document.setUnit(category, in.literal().string());
                }
                default -> statement(word, document.roots);
            }
        }
    }

    /** Blanks may stand on either side of the colon in "Geospatial:1". */
    private void component() throws IOException {
        String text = in.word();
        while (!text.matches(".*:\\d+") && (text.endsWith(":") || in.peek() == ':')) {
            text = in.word();
        }
    }

    private void statement(String word, List<X3dNode> nodes) throws IOException {
        if (word.equals("USE")) {
            X3dNode used = scope.use(in.word(), in.line());
            if (used != null) {
                nodes.add(used);
            }
        } else if (word.equals("DEF")) {
            String name = in.word();
            // Some exporters write an empty name.
            nodes.add(in.peek() == '{' ? node(name, "") : node(in.word(), name));
        } else if (!word.equals("NULL") && !declaration(word)) {
            nodes.add(node(word, ""));
        }
    }

    /** Parses a statement that makes no node, if this word begins one. */
    private boolean declaration(String word) throws IOException {
        switch (word) {
            case "PROTO" -> prototype();
            case "EXTERNPROTO" -> externalPrototype();
            case "ROUTE" -> {
                dottedName();
                in.word();
                dottedName();
                scope.route();
            }
            case "IMPORT", "EXPORT" -> dottedName();
            case "AS" -> in.word();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void dottedName() throws IOException {
        String part = in.word();
        while (part.endsWith(".") || in.peek() == '.') {
            part = in.word();
        }
    }

    private X3dNode node(String type, String name) throws IOException {
        descend();
        X3dNode node = scope.begin(type, name, in.line());
        in.expect('{');
        while (!in.take('}')) {
            String word = in.word();
            if (WITH_VALUE.contains(word) && node.prototype == null) {
                in.word();
                field(node, in.word());
            } else if (EVENTS.contains(word) && node.prototype == null) {
                in.word();
                in.word();
            } else if (word.equals("IS")) {
                // It follows a script's event, which has no value.
                in.word();
            } else if (!declaration(word)) {
                field(node, word.intern());
            }
        }
        depth--;
        return scope.end(node);
    }

    private void field(X3dNode node, String field) throws IOException {
        String word = firstWord();
        if (word.equals("IS")) {
            node.link(field, in.word());
        } else {
            FieldValue value = value(word);
            // Hand-written files give a group its children in several goes.
            if (field.equals("children") && !node.nodes(field).isEmpty()) {
                node.nodes(field).addAll(value.nodes);
            } else {
                node.fields.put(field, value);
            }
        }
    }

    /** Takes the word that a value begins with, if it begins with one. */
    private String firstWord() throws IOException {
        return in.atLiteral() || in.peek() == '[' ? "" : in.word();
    }

    private FieldValue value(String firstWord) throws IOException {
        var nodes = new ArrayList<X3dNode>(1);
        if (WORD_VALUES.contains(firstWord)) {
            return new FieldValue(firstWord.getBytes(UTF_8), true);
        } else if (!firstWord.isEmpty()) {
            statement(firstWord, nodes);
        } else if (!in.take('[')) {
            return in.literal();
        } else if (in.atLiteral()) {
            return in.list("");
        } else {
            while (!in.take(']')) {
                String word = in.word();
                if (WORD_VALUES.contains(word)) {
                    return in.list(word);
                }
                statement(word, nodes);
            }
        }
        return new FieldValue(nodes);
    }

    private void prototype() throws IOException {
        descend();
        String name = in.word();
        Scope outer = scope;
        scope = outer.inner();
        var prototype = new Prototype(new HashMap<>(), new ArrayList<>());
        in.expect('[');
        while (!in.take(']')) {
            boolean hasValue = !EVENTS.contains(in.word());
            in.word();
            String field = in.word();
            if (hasValue) {
                prototype.defaults().put(field, value(firstWord()));
            }
        }
        in.expect('{');
        while (!in.take('}')) {
            statement(in.word(), prototype.body());
        }
        scope = outer;
        scope.declare(name, prototype);
        depth--;
    }

    private void externalPrototype() throws IOException {
        String name = in.word();
        in.expect('[');
        in.list("");
        scope.declareExternal(name, (in.take('[') ? in.list("") : in.literal()).strings());
    }

    private void descend() {
        Limits.require(++depth, Limits.NESTING, "levels of nodes");
    }
}
