package dev.vitrine.asset.internal.gltf;

import dev.vitrine.asset.internal.GltfExtras;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.scene.ModelScene;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector4d;

/** The nodes of a document, and which of them its scenes show. */
final class GltfNodes {
    final List<ModelScene> scenes = new ArrayList<>();
    final int defaultScene;
    private final Json sources;
    private final List<SceneNode> nodes;
    private final int[] parents;
    private final Set<Integer> shown = new LinkedHashSet<>();
    private final SceneNode root;

    GltfNodes(Json document, SceneNode root) {
        this.root = root;
        sources = document.get("nodes");
        parents = new int[Limits.require(sources.size(), Limits.NODES, "nodes")];
        Arrays.fill(parents, -1);
        nodes = sources.items().stream().map(GltfNodes::create).toList();
        for (int i = 0; i < parents.length; i++) {
            for (Json child : sources.at(i).get("children").items()) {
                if (parents[sources.indexOf(child)] >= 0) {
                    throw child.wrong("names a node that has a parent already");
                }
                parents[child.count()] = i;
            }
        }
        int[] tops = IntStream.range(0, parents.length).map(this::top).toArray();
        for (int i = 0; i < parents.length; i++) {
            for (Json child : sources.at(i).get("children").items()) {
                nodes.get(i).add(nodes.get(child.count()));
            }
        }
        Json stated = document.get("scenes");
        var roots = new LinkedHashSet<Integer>();
        if (stated.size() == 0) {
            Arrays.stream(tops).forEach(roots::add);
            scenes.add(new ModelScene("", roots.stream().map(nodes::get).toList()));
        }
        for (Json scene : stated.items()) {
            List<Integer> own = scene.get("nodes").items().stream()
                    .map(node -> tops[sources.indexOf(node)])
                    .distinct()
                    .toList();
            roots.addAll(own);
            scenes.add(new ModelScene(
                    scene.get("name").text("Scene " + scenes.size()),
                    own.stream().map(nodes::get).toList()));
        }
        defaultScene = stated.size() > 0 && document.get("scene").exists() ? stated.indexOf(document.get("scene")) : 0;
        scenes.get(defaultScene).nodes().forEach(root::add);
        if (stated.size() > 0) {
            GltfExtras.read(stated.at(defaultScene).get("extras").value(), root);
        }
        IntStream.range(0, tops.length)
                .filter(index -> roots.contains(tops[index]))
                .forEach(shown::add);
    }

    /** Visits the nodes of all scenes. */
    void forEach(BiConsumer<Json, SceneNode> action) {
        shown.forEach(index -> action.accept(sources.at(index), nodes.get(index)));
    }

    /** Returns a node that is to act as a joint, bringing its tree into the model if the scenes left it out. */
    SceneNode joint(Json reference) {
        SceneNode top = nodes.get(top(sources.indexOf(reference)));
        if (top.parent() == null && !shown.contains(reference.count())) {
            root.add(top);
        }
        return nodes.get(reference.count());
    }

    /** Returns a node if it is in the model. */
    Optional<SceneNode> find(Json reference) {
        return Optional.of(nodes.get(sources.indexOf(reference)))
                .filter(node -> shown.contains(reference.count())
                        || nodes.get(top(reference.count())).parent() != null);
    }

    private int top(int index) {
        int top = index;
        for (int depth = 0; parents[top] >= 0; depth++) {
            top = parents[top];
            if (depth >= parents.length) {
                throw sources.at(top).wrong("is its own ancestor");
            }
            Limits.require(depth + 1L, Limits.NESTING, "levels of nodes");
        }
        return top;
    }

    private static SceneNode create(Json source) {
        var node = new SceneNode(source.get("name").text(""));
        GltfExtras.read(source.get("extras").value(), node);
        node.setVisible(
                !source.extension("KHR_node_visibility").get("visible").text("").equals("false"));
        if (source.get("matrix").exists()) {
            var matrix = new Matrix4d().set(source.get("matrix").numbers(new Matrix4d().get(new double[16])));
            return node.setTransform(matrix.setRow(3, new Vector4d(0, 0, 0, 1)));
        }
        return place(
                node,
                source.get("translation").numbers(0, 0, 0),
                source.get("rotation").numbers(0, 0, 0, 1),
                source.get("scale").numbers(1, 1, 1));
    }

    static SceneNode place(SceneNode node, double[] position, double[] rotation, double[] scale) {
        var turn = new Quaterniond(rotation[0], rotation[1], rotation[2], rotation[3]);
        return node.setPosition(position[0], position[1], position[2])
                .setRotation(turn.lengthSquared() > 0 ? turn : turn.identity())
                .setScale(scale[0], scale[1], scale[2]);
    }
}
