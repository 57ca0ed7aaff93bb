package dev.vitrine.asset.internal.x3d.parse;

import dev.vitrine.asset.internal.x3d.parse.X3dWarnings.Fault;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings.Omission;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The DEF names and prototypes of a file or of a prototype's body, and the way in which both parsers make nodes. */
final class Scope {
    final X3dDocument document;

    private final X3dFiles files;
    private final @Nullable Scope outer;
    private final Map<String, X3dNode> named = new HashMap<>();
    private final Map<String, Supplier<Optional<Prototype>>> types = new HashMap<>();
    private int openScripts;

    Scope(X3dDocument document, X3dFiles files) {
        this(document, files, null);
    }

    private Scope(X3dDocument document, X3dFiles files, @Nullable Scope outer) {
        this.document = document;
        this.files = files;
        this.outer = outer;
    }

    /** Returns the scope of a prototype's body, which sees the types of this one but not its names. */
    Scope inner() {
        return new Scope(document, files, this);
    }

    X3dNode begin(String type, String name, int line) {
        files.countNode();
        var node = new X3dNode(type.intern(), name, document, line);
        node.prototype = prototype(type).orElse(null);
        if (type.equals("Script")) {
            // It may act on the scene from anywhere, such as the unshown nodes of a prototype.
            document.warnings.add(Omission.NOT_RUN, type);
            openScripts++;
        }
        return node;
    }

    /** Returns what a node with all its fields stands for. Only now can it be used, which rules out cycles. */
    X3dNode end(X3dNode node) {
        openScripts -= node.type().equals("Script") ? 1 : 0;
        node.dependent = outer != null
                && (!node.links.isEmpty()
                        || node.fields.values().stream()
                                .flatMap(value -> value.nodes.stream())
                                .anyMatch(child -> child.dependent));
        X3dNode result = files.expander.expand(node);
        if (!node.name().isEmpty()) {
            named.put(node.name(), result);
        }
        return result;
    }

    @Nullable
    X3dNode use(String name, int line) {
        X3dNode node = named.get(name);
        // A script may name the group that it is in.
        if (node == null && openScripts == 0) {
            document.warnings.add(Fault.UNDEFINED_USE, "'" + name + "' in " + document.place(line));
        }
        return node;
    }

    void declare(String name, Prototype prototype) {
        types.put(name, () -> Optional.of(prototype));
        if (outer == null) {
            document.prototypes.put(name, prototype);
        }
    }

    /** Declares a type whose file is read if it is used. Browsers' own node types are often declared so, with no file. */
    void declareExternal(String name, List<String> urls) {
        types.put(name, () -> {
            Optional<Prototype> found = files.prototype(document, urls);
            types.put(name, () -> found);
            return found;
        });
    }

    void route() {
        document.warnings.add(Omission.NOT_RUN, "ROUTE");
    }

    private Optional<Prototype> prototype(String type) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            Supplier<Optional<Prototype>> declared = scope.types.get(type);
            if (declared != null) {
                return declared.get();
            }
        }
        return Optional.empty();
    }
}
