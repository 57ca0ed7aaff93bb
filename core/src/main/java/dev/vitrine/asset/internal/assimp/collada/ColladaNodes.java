package dev.vitrine.asset.internal.assimp.collada;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.assimp.source.NumberSpellings;
import dev.vitrine.asset.internal.assimp.source.PreparedFile;
import dev.vitrine.asset.internal.assimp.source.SourceNode;
import dev.vitrine.scene.NodeProperty;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * Reads the tree of a Collada file's nodes. It holds them to the limits before Assimp, which copies each instance and
 * recurses, builds them.
 */
final class ColladaNodes {
    /** Most of an {@code aiNode} is the room for its name. */
    private static final int ASSIMP_NODE_BYTES = 1144;

    private static final Set<String> FALSE = Set.of("0", "false");

    private final PreparedFile file;
    private final Map<String, XmlElement> byId = new HashMap<>();
    private final Map<XmlElement, Subtree> made = new HashMap<>();
    private final Set<XmlElement> open = new HashSet<>();

    /** A node, and the number of nodes that it stands for with all below it. */
    private record Subtree(SourceNode top, long size) {}

    private ColladaNodes(PreparedFile file) {
        this.file = file;
    }

    static void read(Map<String, List<XmlElement>> elements, PreparedFile file, MemoryBudget budget) {
        var nodes = new ColladaNodes(file);
        List<XmlElement> all = Stream.of("visual_scene", "node")
                .flatMap(name -> elements.getOrDefault(name, List.of()).stream())
                .toList();
        all.forEach(node -> nodes.byId.putIfAbsent(node.attribute("id"), node));
        nodes.byId.remove("");
        long most =
                all.stream().mapToLong(node -> nodes.subtree(node).size).max().orElse(0);
        budget.require(most * MemoryBudget.NODE_BYTES, 0);
        budget.requireScratch(most * ASSIMP_NODE_BYTES);
        for (XmlElement shown : elements.getOrDefault("instance_visual_scene", List.of())) {
            XmlElement scene = nodes.byId.get(shown.reference("url"));
            if (scene != null) {
                file.root.children.addAll(nodes.subtree(scene).top.children);
            }
        }
    }

    private Subtree subtree(XmlElement element) {
        Subtree known = made.get(element);
        if (known != null) {
            return known;
        } else if (!open.add(element)) {
            throw ImportException.damaged("a node holds an instance of itself");
        }
        Limits.require(open.size() - 1L, Limits.NESTING, "levels of nodes");
        SourceNode node = node(element);
        long size = 1;
        Stream<XmlElement> instances = element.children("instance_node")
                .map(instance -> byId.get(instance.reference("url")))
                .filter(Objects::nonNull);
        for (XmlElement child :
                Stream.concat(element.children("node"), instances).toList()) {
            Subtree below = subtree(child);
            node.children.add(below.top);
            size += below.size;
        }
        open.remove(element);
        var subtree = new Subtree(node, Limits.require(size, Limits.NODES, "nodes or more"));
        made.put(element, subtree);
        return subtree;
    }

    private SourceNode node(XmlElement element) {
        var node = new SourceNode(element.attribute("id"));
        Vector3d position = transform(element).getTranslation(new Vector3d());
        node.position = position.length() >= LocalOrigin.SURVEY ? position : null;
        // Assimp calls a node by its identifier, where it has one.
        String name = element.attribute("name");
        if (!name.isEmpty() && !name.equals(node.id)) {
            node.properties.add(new NodeProperty("", "Name", name));
        }
        if (!element.attribute("layer").isEmpty()) {
            node.properties.add(new NodeProperty("", "Layer", element.attribute("layer")));
        }
        element.children("extra")
                .flatMap(extra -> extra.children("technique"))
                .flatMap(technique -> technique.children.stream())
                .forEach(extra -> readExtra(extra, node));
        file.nodesByName.putIfAbsent(node.id.isEmpty() ? name : node.id, node);
        return node;
    }

    /** The standard has no visibility and no user properties; these are the exporters' extensions for them. */
    private static void readExtra(XmlElement extra, SourceNode node) {
        switch (extra.name) {
            case "visibility", "visible" -> {
                String value = extra.child("bool").orElse(extra).text();
                node.hidden |= FALSE.contains(value) || NumberSpellings.parse(value) == 0;
            }
            case "user_properties" -> node.addUserText(extra.text());
            case "param" ->
                addAttribute(extra.attribute(extra.attribute("name").isEmpty() ? "sid" : "name"), extra, node);
            case "dynamic_attributes" ->
                extra.children.forEach(attribute -> addAttribute(attribute.name, attribute, node));
            default -> {}
        }
    }

    private static void addAttribute(String name, XmlElement attribute, SourceNode node) {
        String text = attribute.text();
        double number = NumberSpellings.parse(text);
        String type = Double.isFinite(number) || FALSE.contains(text) || text.equals("true")
                ? attribute.attribute("type")
                : "";
        node.addUserProperty(
                name,
                switch (type) {
                    case "bool" -> !FALSE.contains(text);
                    case "int" -> (long) number;
                    case "float", "double" -> Double.isFinite(number) ? number : text;
                    default -> text;
                });
    }

    private static Matrix4d transform(XmlElement node) {
        var transform = new Matrix4d();
        for (XmlElement step : node.children) {
            double[] n = step.children.isEmpty() ? Arrays.copyOf(step.numbers(16), 16) : new double[16];
            switch (step.name) {
                case "matrix" -> transform.mul(new Matrix4d().set(n).transpose());
                case "translate" -> transform.translate(n[0], n[1], n[2]);
                case "scale" -> transform.scale(n[0], n[1], n[2]);
                case "rotate" -> {
                    if (n[3] != 0) {
                        transform.rotate(Math.toRadians(n[3]), new Vector3d(n).normalize());
                    }
                }
                default -> {}
            }
        }
        return transform;
    }
}
