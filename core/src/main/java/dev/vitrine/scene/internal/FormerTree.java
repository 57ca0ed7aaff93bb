package dev.vitrine.scene.internal;

import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayList;
import java.util.List;

/**
 * The tree and the materials that release 0.1 made of a file through Assimp, and what stands for each of them now. Scene
 * files of that release name parts and materials by these. A reader that builds the same tree as Assimp did leaves it
 * empty. One thread fills it, and nobody changes it after the load.
 */
public final class FormerTree {
    private final Part root = new Part("", List.of());
    private final List<Material> materials = new ArrayList<>();

    /** A node of the former tree. Namesakes are told apart by their order, so add all siblings, in the former order. */
    public static final class Part {
        private final String name;
        private final List<SceneNode> nodes;
        private final List<Part> children = new ArrayList<>(0);

        private Part(String name, List<SceneNode> nodes) {
            this.name = name;
            this.nodes = nodes;
        }

        /**
         * Adds a child and returns it.
         *
         * @param now the nodes that show, with all below them, what it showed; none if its children together say that
         */
        public Part add(String formerName, List<SceneNode> now) {
            var child = new Part(formerName, List.copyOf(now));
            children.add(child);
            return child;
        }

        public String name() {
            return name;
        }

        public List<SceneNode> nodes() {
            return nodes;
        }

        public List<Part> children() {
            return children;
        }
    }

    /** A former material, and those that are in its place. */
    public record Material(String name, List<PbrMaterial> now) {}

    /** Returns what stands for the model's root. */
    public Part root() {
        return root;
    }

    /** Adds a material. Add all or none, in the order that {@code Model.materials()} had them. */
    public void addMaterial(String formerName, List<PbrMaterial> now) {
        materials.add(new Material(formerName, List.copyOf(now)));
    }

    public List<Material> materials() {
        return materials;
    }
}
