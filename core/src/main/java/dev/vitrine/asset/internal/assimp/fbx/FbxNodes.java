package dev.vitrine.asset.internal.assimp.fbx;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.assimp.source.PreparedFile;
import dev.vitrine.asset.internal.assimp.source.SourceNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3d;

/** Reads the tree of an FBX file's models: their transforms, whether they show, and their user properties. */
final class FbxNodes {
    /** Assimp makes no nodes of these. */
    private static final Set<String> EFFECTORS = Set.of("IKEffector", "FKEffector");

    /** The {@code InheritType} of a node that does not take on its parent's scale. */
    private static final int SCALE_COMPENSATED = 2;

    private final FbxObjects objects;
    private final PreparedFile file;
    private final Set<Long> onHiddenLayers;
    private final Set<Long> open = new HashSet<>();
    private final Map<Long, SourceNode> made = new HashMap<>();

    private FbxNodes(FbxObjects objects, PreparedFile file) {
        this.objects = objects;
        this.file = file;
        onHiddenLayers = objects.all("CollectionExclusive").stream()
                .filter(layer -> objects.properties(layer).number("Show", 1) == 0)
                .flatMap(layer -> objects.sources(layer.id(0), "Model").stream())
                .map(model -> model.id(0))
                .collect(Collectors.toSet());
    }

    static void read(FbxObjects objects, PreparedFile file) {
        new FbxNodes(objects, file).addChildren(FbxObjects.ROOT, file.root, false, false);
    }

    /** A scene node hides all below it. So one that has a child which opts out hides only its own meshes. */
    private void addChildren(long id, SourceNode parent, boolean invisible, boolean scaled) {
        if (!open.add(id)) {
            throw ImportException.damaged("a node is its own ancestor");
        }
        Limits.require(open.size() - 1L, Limits.NESTING, "levels of nodes");
        var heirs = new ArrayList<SourceNode>();
        for (FbxRecord model : objects.sources(id, "Model")) {
            if (!EFFECTORS.contains(FbxObjects.kind(model))) {
                FbxProperties properties = objects.properties(model);
                SourceNode child = made.get(model.id(0));
                parent.children.add(child == null ? node(model, properties) : child);
                if (properties.number("Visibility Inheritance", 1) != 0) {
                    heirs.add(parent.children.get(parent.children.size() - 1));
                }
                if (scaled && properties.number("InheritType", 0) == SCALE_COMPENSATED) {
                    file.omissions.add("Nodes that should ignore their parent's scale are scaled with it");
                }
            }
        }
        if (invisible && heirs.size() < parent.children.size()) {
            parent.meshesHidden = true;
            heirs.forEach(heir -> heir.hidden = true);
        } else {
            parent.hidden = invisible;
        }
        open.remove(id);
    }

    private SourceNode node(FbxRecord model, FbxProperties properties) {
        long id = model.id(0);
        var node = new SourceNode(Long.toString(id));
        FbxTransforms.read(properties, node);
        node.meshesHidden = properties.number("Show", 1) == 0;
        node.lodGroup = Stream.concat(Stream.of(model), objects.sources(id, "NodeAttribute").stream())
                .anyMatch(object -> FbxObjects.kind(object).equals("LodGroup"));
        properties.stated().forEach(property -> addUserProperty(property, node));
        if (objects.isAnimated(model, "Visibility")) {
            file.omissions.add("Nodes that a clip shows or hides stay as they are at rest");
        }
        addChildren(
                id,
                node,
                properties.number("Visibility", 1) <= 0 || onHiddenLayers.contains(id),
                !properties.vector("Lcl Scaling", 1).equals(new Vector3d(1), 1e-3));
        made.put(id, node);
        file.nodesByName.putIfAbsent(model.text(1), node);
        return node;
    }

    private static void addUserProperty(FbxRecord property, SourceNode node) {
        List<Object> all = property.values();
        String name = property.text(0);
        if (name.equals("UDP3DSMAX")) {
            node.addUserText(property.text(FbxProperties.FIRST_VALUE));
        } else if (property.text(3).contains("U") && all.size() > FbxProperties.FIRST_VALUE) {
            List<Object> values = all.subList(FbxProperties.FIRST_VALUE, all.size());
            double number = property.number(FbxProperties.FIRST_VALUE);
            // A number may be followed by its limits, and a choice by the names of all choices.
            Object value =
                    switch (property.text(1).toLowerCase(Locale.ROOT)) {
                        case "bool" -> number != 0;
                        case "enum" -> choice(property.text(FbxProperties.FIRST_VALUE + 1), (long) number);
                        case "double", "number", "float" -> number;
                        case "vector", "vector3d", "color", "colorrgb", "colorandalpha" ->
                            values.stream().map(FbxNodes::spell).collect(Collectors.joining(", "));
                        default -> values.get(0);
                    };
            node.addUserProperty(
                    name, value instanceof Double real && !Double.isFinite(real) ? real.toString() : value);
        }
    }

    private static Object choice(String names, long index) {
        String[] choices = names.split("~", -1);
        return !names.isEmpty() && index >= 0 && index < choices.length ? choices[(int) index] : index;
    }

    /** Spells a whole number alike, whether text or binary stored it. */
    private static String spell(Object value) {
        return value instanceof Double real && real == real.longValue()
                ? Long.toString(real.longValue())
                : value.toString();
    }
}
