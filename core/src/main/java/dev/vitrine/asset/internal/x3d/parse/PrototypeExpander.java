package dev.vitrine.asset.internal.x3d.parse;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.Limits;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Replaces instances of prototypes by their bodies. It copies only the nodes that depend on an instance's fields, so the
 * others stay shared. A prototype is known only after its body, so none expands to itself.
 */
final class PrototypeExpander {
    private static final int COPY_BYTES = 250;
    private static final int FIELD_BYTES = 40;
    private static final int REFERENCE_BYTES = 8;

    private final ModelBuilder model;
    private long copies;
    private int depth;

    private record Instance(X3dNode node, Prototype prototype, Map<X3dNode, X3dNode> bound) {}

    PrototypeExpander(ModelBuilder model) {
        this.model = model;
    }

    /** Returns what a node stands for, once it depends on no prototype's fields. */
    X3dNode expand(X3dNode node) {
        Prototype prototype = node.prototype;
        if (prototype == null || node.dependent || prototype.body().isEmpty()) {
            return node;
        }
        X3dNode first = bind(prototype.body().get(0), new Instance(node, prototype, new IdentityHashMap<>()));
        return node.name().isEmpty() ? first : first.copy(node.name());
    }

    private X3dNode bind(X3dNode template, Instance instance) {
        X3dNode known = template.dependent ? instance.bound.get(template) : template;
        if (known != null) {
            return known;
        }
        Limits.require(++depth, Limits.NESTING, "levels of nodes in prototypes");
        Limits.require(++copies, Limits.NODES, "or more nodes from prototypes");
        model.progress(0);
        X3dNode copy = template.copy(template.name());
        copy.prototype = template.prototype;
        copy.fields.replaceAll((field, value) -> value.nodes.isEmpty() ? value : bind(value.nodes, instance));
        template.links.forEach((field, source) -> {
            FieldValue value = instance.node.fields.getOrDefault(
                    source, instance.prototype.defaults().get(source));
            if (value != null) {
                copy.fields.put(field, value);
            }
        });
        BuilderAccess.get().budget(model).reserveScratch(COPY_BYTES + (long) FIELD_BYTES * copy.fields.size());
        X3dNode expanded = expand(copy);
        instance.bound.put(template, expanded);
        depth--;
        return expanded;
    }

    private FieldValue bind(List<X3dNode> templates, Instance instance) {
        BuilderAccess.get().budget(model).reserveScratch((long) REFERENCE_BYTES * templates.size());
        var nodes = new ArrayList<X3dNode>(templates.size());
        templates.forEach(template -> nodes.add(bind(template, instance)));
        return new FieldValue(nodes);
    }
}
