package dev.vitrine.asset.internal.x3d;

import dev.vitrine.asset.internal.x3d.parse.X3dDocument;
import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings.Fault;
import dev.vitrine.scene.NodeProperty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes properties of metadata nodes, META statements and WorldInfo. */
final class Metadata {
    /** Sets may USE each other, so a few lines can stand for any number of values. */
    private static final int MAX_VISITS = 10_000;

    private static final int MAX_DEPTH = 32;

    private final X3dWarnings warnings;
    private final Map<X3dNode, List<NodeProperty>> known = new HashMap<>();
    private int visits;

    Metadata(X3dWarnings warnings) {
        this.warnings = warnings;
    }

    /** Returns what a file says about itself as a whole. */
    List<NodeProperty> ofFile(X3dDocument document) {
        var properties = new ArrayList<>(document.meta());
        for (X3dNode node : new LinkedHashSet<>(document.roots())) {
            if (node.type().equals("WorldInfo")) {
                if (!node.string("title").isEmpty()) {
                    properties.add(new NodeProperty("WorldInfo", "title", node.string("title")));
                }
                node.strings("info").forEach(line -> properties.add(new NodeProperty("WorldInfo", "info", line)));
                properties.addAll(of(node));
            } else if (node.type().startsWith("Metadata")) {
                properties.addAll(flatten(node));
            }
        }
        return properties;
    }

    List<NodeProperty> of(X3dNode node) {
        X3dNode metadata = node.node("metadata");
        return metadata == null ? List.of() : flatten(metadata);
    }

    private List<NodeProperty> flatten(X3dNode metadata) {
        return known.computeIfAbsent(metadata, unused -> {
            var properties = new ArrayList<NodeProperty>();
            visits = 0;
            if (!collect(metadata, "", 0, properties)) {
                warnings.add(Fault.LONG_METADATA, metadata.place());
            }
            return List.copyOf(properties);
        });
    }

    /** Returns whether all was kept. The names of the sets around a value are its group. */
    private boolean collect(X3dNode node, String group, int depth, List<NodeProperty> properties) {
        if (++visits > MAX_VISITS || depth > MAX_DEPTH) {
            return false;
        }
        String name = node.string("name");
        if (!node.type().equals("MetadataSet")) {
            properties.add(new NodeProperty(group, name, value(node)));
            return true;
        }
        String inner = group.isEmpty() ? name : group + "/" + name;
        // In XML before X3D 4, a set's members often stand in its own metadata field.
        return Stream.concat(node.nodes("value").stream(), node.nodes("metadata").stream())
                .allMatch(member -> collect(member, inner, depth + 1, properties));
    }

    /** Several values become one text. */
    private static Object value(X3dNode node) {
        List<?> values =
                switch (node.type()) {
                    case "MetadataInteger" ->
                        Arrays.stream(node.ints("value")).boxed().toList();
                    case "MetadataFloat", "MetadataDouble" ->
                        Arrays.stream(node.tuples("value", 1))
                                .<Object>mapToObj(value -> Double.isFinite(value) ? value : "NaN")
                                .toList();
                    case "MetadataBoolean" ->
                        Arrays.stream(node.string("value").split("[\\s,]+", -1))
                                .filter(word -> !word.isEmpty())
                                .map(Boolean::valueOf)
                                .toList();
                    default -> node.strings("value");
                };
        return values.size() == 1
                ? values.get(0)
                : values.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
}
