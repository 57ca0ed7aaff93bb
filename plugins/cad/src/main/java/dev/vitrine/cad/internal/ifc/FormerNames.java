package dev.vitrine.cad.internal.ifc;

import dev.vitrine.cad.internal.ifc.schema.Axes;
import dev.vitrine.cad.internal.ifc.schema.IfcFile;
import dev.vitrine.cad.internal.ifc.schema.Links;
import dev.vitrine.cad.internal.ifc.schema.ProductClass;
import dev.vitrine.cad.internal.ifc.shape.ItemPath;
import dev.vitrine.cad.internal.ifc.shape.Part;
import dev.vitrine.cad.internal.ifc.style.Styles;
import dev.vitrine.cad.internal.ifc.style.SurfaceStyle;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.scene.FormerTree;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/**
 * Describes the tree and the materials that scene files know an IFC2x3 file by, if they were saved when Assimp read it:
 * a node {@code Class_Name_GlobalId} for each product, one for each relationship and mapped item, and one with no name for
 * each of several items.
 */
final class FormerNames {
    private static final int MOST_LEVELS = 64;

    private final IfcFile ifc;
    private final Styles styles;
    private final Map<Entity, Product> products = new LinkedHashMap<>();
    private final Links contents;
    private final Links aggregations;
    private final Set<Entity> added = new HashSet<>();
    private final Map<Integer, Set<PbrMaterial>> materials = new LinkedHashMap<>();

    FormerNames(IfcFile ifc, Styles styles, List<Product> all) {
        this.ifc = ifc;
        this.styles = styles;
        all.forEach(product -> products.put(product.entity(), product));
        // What is damaged in these has been counted where they were first read.
        var counted = new Failures();
        contents = new Links(ifc.entities().ofType("IFCRELCONTAINEDINSPATIALSTRUCTURE"), 5, 4, counted);
        aggregations = new Links(ifc.entities().ofType("IFCRELAGGREGATES"), 4, Links.ITSELF, counted);
    }

    void describe(FormerTree tree) {
        List<Product> tops = products.values().stream().filter(this::isTop).toList();
        Matrix4d turn = new Matrix4d(SpatialTree.Z_UP_TO_Y_UP).scale(ifc.units().metres());
        if (tops.size() == 1) {
            add(tops.get(0), tree.root(), turn, 0);
        } else if (!tops.isEmpty()) {
            FormerTree.Part root = tree.root().add("Root", List.of()).setTransform(turn);
            tops.forEach(top -> add(top, root, new Matrix4d(), 0));
        }
        materials.forEach((tag, now) -> tree.addMaterial(materialName(tag), List.copyOf(now)));
    }

    private boolean isTop(Product product) {
        Entity whole = ifc.relations().whole().first(product.entity());
        return product.productClass().role() == ProductClass.Role.SPATIAL && whole != null && whole.is("IFCPROJECT");
    }

    /** {@code toParent} leads from the project's space, in the file's unit, to that of the former parent. */
    private void add(Product product, FormerTree.Part parent, Matrix4dc toParent, int level) {
        Entity entity = product.entity();
        Matrix4dc placement = product.shape().placement();
        if (placement == null || level > MOST_LEVELS || !added.add(entity)) {
            return;
        }
        Matrix4d world = new Matrix4d(placement)
                .setTranslation(
                        placement.getTranslation(new Vector3d()).div(ifc.units().metres()));
        String name = product.productClass().name() + "_" + (entity.isSet(2) ? entity.text(2) : "Unnamed") + "_"
                + entity.text(0);
        boolean wasDrawn = !product.productClass().isHidden();
        FormerTree.Part part = parent.add(respelled(name), wasDrawn ? List.of(product.node()) : List.of())
                .setTransform(toParent.mul(world, new Matrix4d()));
        Matrix4dc toOwn = world.invertAffine();
        List<Integer> own = wasDrawn ? partsOf(product, source -> !source.isMapped()) : List.of();
        if (own.size() == 1) {
            noteMaterial(product, own.get(0));
        }
        addAll(contents.all(entity), part, toOwn, level);
        for (Entity aggregation : aggregations.all(entity)) {
            addAll(
                    new Links(List.of(aggregation), Links.ITSELF, 5, new Failures()).all(aggregation),
                    part.add("$RelAggregates", List.of()),
                    toOwn,
                    level);
        }
        if (wasDrawn) {
            addMappedItems(product, part);
        }
        if (own.size() > 1) {
            addItems(product, own, part);
        }
    }

    private void addAll(List<Entity> entities, FormerTree.Part parent, Matrix4dc toParent, int level) {
        entities.stream()
                .map(products::get)
                .filter(Objects::nonNull)
                .forEach(child -> add(child, parent, toParent, level + 1));
    }

    private void addMappedItems(Product product, FormerTree.Part parent) {
        List<Part> parts = product.shape().parts();
        partsOf(product, ItemPath::isMapped).stream()
                .collect(Collectors.groupingBy(
                        i -> parts.get(i).source().item(), LinkedHashMap::new, Collectors.toList()))
                .forEach((item, places) -> {
                    FormerTree.Part mapped = parent.add(
                                    "IfcMappedItem",
                                    places.size() == 1
                                            ? List.of(product.partNodes().get(places.get(0)))
                                            : List.of())
                            .setTransform(Axes.mapping(item));
                    if (places.size() == 1) {
                        noteMaterial(product, places.get(0));
                    } else {
                        addItems(product, places, mapped);
                    }
                });
    }

    /** An item whose faces have several styles has several parts now. */
    private void addItems(Product product, List<Integer> places, FormerTree.Part parent) {
        var nodes = new LinkedHashMap<Entity, List<SceneNode>>();
        for (int place : places) {
            nodes.computeIfAbsent(product.shape().parts().get(place).source().leaf(), unused -> new ArrayList<>())
                    .add(product.partNodes().get(place));
            noteMaterial(product, place);
        }
        nodes.values().forEach(now -> parent.add("", now));
    }

    private static List<Integer> partsOf(Product product, Predicate<ItemPath> test) {
        List<Part> parts = product.shape().parts();
        return IntStream.range(0, parts.size())
                .filter(i -> test.test(parts.get(i).source()))
                .boxed()
                .toList();
    }

    /** Returns the tag of the style that an item had. Only its own counted; all the rest had one material. */
    static int formerStyle(Styles styles, ItemPath source) {
        int tag = styles.ofItem(source.leaf());
        return tag == Styles.NONE ? styles.ofItem(source.item()) : tag;
    }

    private void noteMaterial(Product product, int place) {
        ItemPath source = product.shape().parts().get(place).source();
        materials
                .computeIfAbsent(formerStyle(styles, source), unused -> new LinkedHashSet<>())
                .add(Objects.requireNonNull(product.partNodes().get(place).material()));
    }

    private String materialName(int tag) {
        if (tag == Styles.NONE) {
            return "default";
        }
        String name = styles.get(tag).name();
        return name.equals(SurfaceStyle.UNNAMED) ? "IfcSurfaceStyle_Unnamed" : respelled(name);
    }

    /** Assimp dropped the spaces in a string, and left its apostrophes doubled. */
    private static String respelled(String name) {
        return name.replace(" ", "").replace("'", "''");
    }
}
