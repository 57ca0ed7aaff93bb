package dev.vitrine.cad.internal.ifc.shape;

import dev.vitrine.cad.MeshTolerance;
import dev.vitrine.cad.internal.ifc.alignment.LinearPlacements;
import dev.vitrine.cad.internal.ifc.curve.Curves;
import dev.vitrine.cad.internal.ifc.item.Items;
import dev.vitrine.cad.internal.ifc.schema.IfcFile;
import dev.vitrine.cad.internal.ifc.schema.ProductClass;
import dev.vitrine.cad.internal.ifc.schema.Relations;
import dev.vitrine.cad.internal.ifc.style.Styles;
import dev.vitrine.cad.internal.ifc.style.SurfaceStyle;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.EntityCache;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.solid.Fineness;
import dev.vitrine.cad.internal.solid.SolidMesh;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** Places products, meshes them and cuts their openings. Any thread may call. */
public final class ProductShapes {
    private static final Failures.Kind LEFT_OUT =
            new Failures.Kind("element cannot be meshed and is left out", "elements cannot be meshed and are left out");
    private static final Failures.Kind INCOMPLETE = new Failures.Kind(
            "element has an item that cannot be meshed and is left out",
            "elements have items that cannot be meshed and are left out");
    private static final Failures.Kind NO_SURFACES = new Failures.Kind(
            "object has only curves, points, text or a 2D drawing, which are not drawn",
            "objects have only curves, points, text or 2D drawings, which are not drawn");
    private static final Failures.Kind NOT_CUT =
            new Failures.Kind("opening cannot be meshed and is not cut", "openings cannot be meshed and are not cut");
    private static final Set<String> CLEARANCES = Set.of("Clearance", "Lighting");
    private static final int MOST_LEVELS = 64;

    /**
     * A product in the project's space.
     *
     * @param placement in metres, with Z up; null if it cannot be read
     * @param parts each with a style
     */
    public record Placed(@Nullable Matrix4dc placement, List<Part> parts) {}

    private final Relations relations;
    private final Styles styles;
    private final Failures failures;
    private final double metres;
    private final Contexts contexts;
    private final ObjectPlacements placements;
    private final Items items;
    private final Parts parts;
    private final Representations representations;
    private final EntityCache<List<SolidMesh>> cutters = new EntityCache<>();

    /** Unless it {@code separatesItems}, a representation's items of one style become one part. */
    public ProductShapes(IfcFile ifc, Styles styles, MeshTolerance tolerance, boolean separatesItems) {
        this.styles = styles;
        relations = ifc.relations();
        failures = ifc.failures();
        metres = ifc.units().metres();
        var fineness = new Fineness(tolerance, metres);
        var curves = new Curves(fineness, ifc.units().radians());
        contexts = new Contexts(ifc.entities(), failures);
        placements = new ObjectPlacements(
                new GridIntersections(ifc.entities(), curves, failures), new LinearPlacements(curves));
        items = new Items(ifc.entities(), curves, styles, failures);
        parts = new Parts(metres, styles, separatesItems);
        representations = new Representations(items, styles, parts, metres);
    }

    /** Returns how much memory the geometry takes that was made since the last call. */
    public long takeBytes() {
        return parts.takeBytes();
    }

    /** Returns whether a product claims to have a shape. */
    public boolean hasRepresentation(Entity product) {
        return Objects.equals(failures.attempt(LEFT_OUT, product, () -> product.isSet(6)), true);
    }

    /** Returns what can be meshed of a product, and counts what cannot. */
    public Placed of(Entity product) {
        Matrix4dc placement = failures.attempt(
                LEFT_OUT,
                product,
                () -> usable(
                        product,
                        Transforms.inMetres(contexts.world().mul(placements.of(product), new Matrix4d()), metres)));
        List<Part> meshed =
                placement == null ? null : failures.attempt(LEFT_OUT, product, () -> mesh(product, placement));
        return new Placed(placement, meshed == null ? List.of() : meshed);
    }

    private static Matrix4dc usable(Entity product, Matrix4dc transform) {
        if (!Transforms.isUsable(transform)) {
            throw product.error("has a position or a scale that is out of range");
        }
        return transform;
    }

    private List<Part> mesh(Entity product, Matrix4dc placement) {
        List<Entity> shown = contexts.representations(product);
        List<SolidMesh> openings = shown.isEmpty() ? List.of() : openings(product);
        var all = new ArrayList<Part>();
        String fault = null;
        for (Entity representation : shown) {
            Shape shape =
                    openings.isEmpty() ? representations.shape(representation) : cut(product, representation, openings);
            fault = fault != null ? fault : shape.fault();
            if (!shape.parts().isEmpty()) {
                int style = CLEARANCES.contains(representation.text(1))
                        ? styles.tag(SurfaceStyle.clearance())
                        : styles.ofProduct(product);
                for (Part part : shape.parts()) {
                    usable(product, placement.mul(part.transform(), new Matrix4d()));
                    all.add(
                            part.style() == Styles.NONE
                                    ? new Part(part.geometry(), part.transform(), style, part.source())
                                    : part);
                }
            }
        }
        if (fault != null) {
            failures.add(all.isEmpty() ? LEFT_OUT : INCOMPLETE, product, fault);
        } else if (all.isEmpty()
                && product.isSet(6)
                && !ProductClass.of(product).isHidden()) {
            failures.add(NO_SURFACES, product, "an " + ProductClass.of(product).name());
        }
        return all;
    }

    private Shape cut(Entity product, Entity representation, List<SolidMesh> openings) {
        Representations.Flattened body = representations.flattened();
        body.add(representation, new Matrix4d());
        List<ItemMesh> rest = body.meshes.stream()
                .map(item -> new ItemMesh(items.cut(product, item.mesh(), openings), item.source()))
                .toList();
        return new Shape(parts.of(rest), body.fault);
    }

    /** Returns, in a product's own space, the openings of the product and of all that it is a part of. */
    private List<SolidMesh> openings(Entity product) {
        var meshes = new ArrayList<SolidMesh>();
        var seen = new HashSet<Entity>();
        Entity owner = ProductClass.of(product).role() == ProductClass.Role.VOID ? null : product;
        for (int level = 0; owner != null && level < MOST_LEVELS; level++) {
            for (Entity opening : relations.openings().all(owner)) {
                if (seen.add(opening)) {
                    failures.run(NOT_CUT, opening, () -> {
                        Matrix4d transform = placements
                                .of(product)
                                .invertAffine(new Matrix4d())
                                .mul(placements.of(opening));
                        cutters.get(opening, this::cutter).forEach(mesh -> meshes.add(mesh.transformed(transform)));
                    });
                }
            }
            owner = relations.whole().first(owner);
        }
        return meshes;
    }

    /** An opening cuts with its first body, or else with the first representation that has surfaces. */
    private List<SolidMesh> cutter(Entity opening) {
        var candidates = new ArrayList<>(contexts.representations(opening));
        candidates.sort(
                Comparator.comparing(representation -> !representation.text(1).equals("Body")));
        Representations.Flattened solids = representations.flattened();
        for (int i = 0; i < candidates.size() && solids.meshes.isEmpty(); i++) {
            solids.add(candidates.get(i), new Matrix4d());
        }
        if (solids.fault != null) {
            failures.add(NOT_CUT, opening, solids.fault);
        }
        return solids.meshes.stream().map(ItemMesh::mesh).toList();
    }
}
