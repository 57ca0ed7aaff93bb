package dev.vitrine.asset.internal.obj;

import dev.vitrine.asset.internal.Limits;
import dev.vitrine.scene.FormerTree;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that release 0.1 made of a file, by which its scene files name parts: one flat list, with a node for each
 * new object and each change of group, and under a node of several meshes a nameless one for each.
 */
final class FormerNodes {
    private static final List<Geometry.Primitive> ORDER =
            List.of(Geometry.Primitive.POINTS, Geometry.Primitive.LINES, Geometry.Primitive.TRIANGLES);

    private final List<Node> nodes = new ArrayList<>();
    private final Map<String, Node> byName = new HashMap<>();
    private String group = "";
    private @Nullable Node node;
    private List<Run> mesh = new ArrayList<>();

    private record Node(String name, List<List<Run>> meshes) {}

    /** An object was named by its first word. One that came again got the next mesh, but did not end the one in hand. */
    void beginObject(String text) {
        String name = text.split("\\s", 2)[0];
        node = byName.get(name);
        if (node == null) {
            begin(name);
        }
    }

    /** Returns whether this began a node. */
    boolean beginGroup(String text) {
        boolean other = !text.equals(group);
        if (other) {
            group = text;
            begin(text);
        }
        return other;
    }

    void endMesh() {
        if (node != null && !mesh.isEmpty()) {
            beginMesh(node);
        }
    }

    void add(Run run) {
        if (node == null) {
            begin(ObjScene.UNNAMED);
        }
        mesh.add(run);
    }

    private void begin(String name) {
        Limits.require(nodes.size() + 1L, Limits.NODES, "nodes");
        node = new Node(name, new ArrayList<>(1));
        nodes.add(node);
        byName.putIfAbsent(name, node);
        beginMesh(node);
    }

    private void beginMesh(Node owner) {
        mesh = new ArrayList<>(1);
        owner.meshes.add(mesh);
    }

    /** Adds the nodes under {@code parent}; {@code shown} gives the nodes that show some elements now. */
    void addTo(FormerTree.Part parent, Function<Elements, List<SceneNode>> shown) {
        for (Node former : nodes) {
            List<List<SceneNode>> parts = former.meshes.stream()
                    .flatMap(runs -> ORDER.stream().map(primitive -> nodesOf(runs, primitive, shown)))
                    .filter(now -> !now.isEmpty())
                    .toList();
            FormerTree.Part part = parent.add(former.name, parts.size() == 1 ? parts.get(0) : List.of());
            if (parts.size() > 1) {
                parts.forEach(now -> part.add("", now));
            }
        }
    }

    private static List<SceneNode> nodesOf(
            List<Run> runs, Geometry.Primitive primitive, Function<Elements, List<SceneNode>> shown) {
        return runs.stream()
                .flatMap(run -> run.kinds.stream())
                .filter(elements -> elements.primitive == primitive)
                .flatMap(elements -> shown.apply(elements).stream())
                .toList();
    }
}
