package dev.vitrine.asset.internal.assimp;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.scene.FormerTree;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * Scene files may name parts and materials by Assimp's own tree. This notes where a model departs from that tree, and
 * fills in the model's {@link FormerTree} if it does.
 */
final class FormerParts {
    private final Set<SceneNode> added = new HashSet<>();
    private final Map<SceneNode, Matrix4dc> transforms = new HashMap<>();

    /** What tells the materials apart in Assimp's tree, for each node that has one there. */
    private final Map<SceneNode, Object> materialKeys = new HashMap<>();

    private final Map<Object, Set<PbrMaterial>> successors = new HashMap<>();

    /** Notes a node that Assimp's tree lacks, and returns it. */
    SceneNode added(SceneNode node) {
        added.add(node);
        return node;
    }

    void hadTransform(SceneNode node, Matrix4dc transform) {
        transforms.put(node, transform);
    }

    void hadMaterial(SceneNode node, Object key, PbrMaterial now) {
        materialKeys.put(node, key);
        successors.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(now);
    }

    void fill(ModelBuilder model) {
        FormerTree tree = model.formerTree();
        boolean sameParts = added.isEmpty() && transforms.isEmpty();
        if (sameParts && successors.values().stream().allMatch(now -> now.size() == 1)) {
            return;
        }
        List<SceneNode> nodes = model.root().subtree();
        nodes.stream()
                .map(materialKeys::get)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(key -> {
                    List<PbrMaterial> now = List.copyOf(requireNonNull(successors.get(key)));
                    tree.addMaterial(now.get(0).name(), now);
                });
        var parts = new HashMap<>(Map.of(model.root(), tree.root()));
        for (SceneNode node : sameParts ? List.<SceneNode>of() : nodes.subList(1, nodes.size())) {
            FormerTree.Part parent = requireNonNull(parts.get(node.parent()));
            parts.put(
                    node,
                    added.contains(node)
                            ? parent
                            : parent.add(node.name(), List.of(node))
                                    .setTransform(transforms.getOrDefault(node, node.transform(new Matrix4d()))));
        }
    }
}
