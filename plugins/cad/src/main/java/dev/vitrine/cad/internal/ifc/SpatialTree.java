package dev.vitrine.cad.internal.ifc;

import dev.vitrine.cad.internal.ifc.schema.IfcFile;
import dev.vitrine.cad.internal.ifc.schema.Relations;
import dev.vitrine.cad.internal.ifc.shape.Part;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Parallel;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** Hangs products under their storeys, buildings and sites, parts under their wholes, and openings under their elements. */
final class SpatialTree {
    static final Matrix4dc Z_UP_TO_Y_UP = new Matrix4d(1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1);
    private static final int MOST_LEVELS = 64;
    private static final Failures.Kind MISPLACED = new Failures.Kind(
            "object is within itself or nested too deeply, and is listed at the top",
            "objects are within themselves or nested too deeply, and are listed at the top");

    private final List<Product> products;
    private final Relations relations;
    private final Failures failures;
    private final Map<Entity, Product> byEntity = new HashMap<>();
    private final Map<Entity, List<Product>> children = new HashMap<>();
    private final Set<Entity> added = new HashSet<>();

    SpatialTree(List<Product> products, IfcFile ifc) {
        this.products = products;
        relations = ifc.relations();
        failures = ifc.failures();
        products.forEach(product -> byEntity.put(product.entity(), product));
    }

    void addTo(SceneNode root) {
        var tops = new ArrayList<Product>();
        for (Product product : products) {
            Entity parent = parent(product);
            (parent == null ? tops : children.computeIfAbsent(parent, unused -> new ArrayList<>())).add(product);
        }
        tops.forEach(product -> add(product, root, new Matrix4d(), 0));
        for (Product product : products) {
            if (!added.contains(product.entity())) {
                failures.add(MISPLACED, product.entity(), "");
                add(product, root, new Matrix4d(), 0);
            }
        }
    }

    /** What stands in a space goes beside it, or it would be hidden with it. */
    private @Nullable Entity parent(Product product) {
        Entity next = owner(product.entity());
        for (int level = 0; next != null && level < MOST_LEVELS; level++) {
            Product parent = byEntity.get(next);
            if (parent != null && (parent.node().isVisible() || !product.node().isVisible())) {
                return next;
            }
            next = owner(next);
        }
        return null;
    }

    private @Nullable Entity owner(Entity entity) {
        return Stream.of(relations.whole(), relations.container(), relations.host(), relations.filledOpening())
                .map(links -> links.first(entity))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private void add(Product product, SceneNode parent, Matrix4dc parentWorld, int level) {
        if (level >= MOST_LEVELS || !added.add(product.entity())) {
            return;
        }
        Parallel.checkCancelled();
        Matrix4dc placement = product.shape().placement();
        Matrix4dc own = placement == null ? parentWorld : Z_UP_TO_Y_UP.mul(placement, new Matrix4d());
        List<Part> parts = product.shape().parts();
        Matrix4d world = attach(
                product.node(),
                parent,
                parentWorld,
                parts.size() == 1 ? own.mul(parts.get(0).transform(), new Matrix4d()) : own);
        for (int i = 0; parts.size() > 1 && i < parts.size(); i++) {
            attach(
                    product.partNodes().get(i),
                    product.node(),
                    world,
                    own.mul(parts.get(i).transform(), new Matrix4d()));
        }
        children.getOrDefault(product.entity(), List.of())
                .forEach(child -> add(child, product.node(), world, level + 1));
    }

    /**
     * Adds a node where it belongs, and returns where it then is. A node rounds its rotation to floats, which over the
     * length of a map coordinate is decimetres, so its children are placed against what it has kept.
     */
    private static Matrix4d attach(SceneNode node, SceneNode parent, Matrix4dc parentWorld, Matrix4dc world) {
        node.setTransform(parentWorld.invertAffine(new Matrix4d()).mul(world));
        parent.add(node);
        return parentWorld.mul(node.transform(new Matrix4d()), new Matrix4d());
    }
}
