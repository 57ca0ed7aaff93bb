package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * The tree and the materials that an earlier reader made of a file, and what stands for each of them now. Scene files name
 * parts and materials by the tree that they were saved with, so a reader that replaces another fills this in to keep
 * their edits. One thread at a time may call, and nobody changes it after the load.
 */
public final class FormerTree {
    private final Part root = new Part("", List.of());
    private final List<FormerMaterial> materials = new ArrayList<>();

    /** A node of the former tree. Namesakes are told apart by their order, so add all of them, in the former order. */
    public static final class Part {
        private final String name;
        private final List<SceneNode> nodes;
        private final List<Part> children = new ArrayList<>(0);
        private @Nullable Matrix4d transform;

        private Part(String name, List<SceneNode> nodes) {
            this.name = requireNonNull(name);
            this.nodes = nodes;
        }

        /**
         * Adds a child and returns it.
         *
         * @param formerName what it was called
         * @param now the nodes that show, with all below them, what it showed; none if its children together say that
         */
        public Part add(String formerName, List<SceneNode> now) {
            var child = new Part(formerName, List.copyOf(now));
            children.add(child);
            return child;
        }

        /**
         * Sets the transform that it had, which a saved move replaces, and returns this.
         *
         * @param value to its parent's space; by default the identity
         * @throws IllegalArgumentException if a number is not finite
         */
        public Part setTransform(Matrix4dc value) {
            if (!value.isFinite()) {
                throw new IllegalArgumentException("The former transform of '" + name + "' is not finite.");
            }
            transform = new Matrix4d(value);
            return this;
        }

        /** Stores the transform that it had in {@code dest}. */
        public Matrix4d transform(Matrix4d dest) {
            return transform == null ? dest.identity() : dest.set(transform);
        }

        /** Returns what it was called. */
        public String name() {
            return name;
        }

        /** Returns the nodes that are in its place. */
        public List<SceneNode> nodes() {
            return nodes;
        }

        /** Returns a read-only view of its children. */
        public List<Part> children() {
            return Collections.unmodifiableList(children);
        }
    }

    /**
     * A material of the earlier reader.
     *
     * @param name what it was called
     * @param now those that are in its place
     */
    public record FormerMaterial(String name, List<PbrMaterial> now) {}

    /** Makes an empty one, which says that the tree and the materials are as they were. */
    public FormerTree() {}

    /** Returns what stands for the model's root. */
    public Part root() {
        return root;
    }

    /**
     * Adds a material. Add all or none, in the order that {@link Model#materials} had them.
     *
     * @param formerName what it was called
     * @param now those that are in its place
     */
    public void addMaterial(String formerName, List<PbrMaterial> now) {
        materials.add(new FormerMaterial(requireNonNull(formerName), List.copyOf(now)));
    }

    /** Returns a read-only view of the materials. */
    public List<FormerMaterial> materials() {
        return Collections.unmodifiableList(materials);
    }
}
