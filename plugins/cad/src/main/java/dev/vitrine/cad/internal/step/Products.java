package dev.vitrine.cad.internal.step;

import dev.vitrine.cad.internal.part21.CycleGuard;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Part21File;
import dev.vitrine.cad.internal.step.Part.Occurrence;
import dev.vitrine.cad.internal.step.shape.Attributes;
import dev.vitrine.cad.internal.step.shape.Body;
import dev.vitrine.cad.internal.step.shape.Problems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** Reads one file's product structure into parts. */
final class Products {
    private static final String[] DEFINITIONS = {"PRODUCT_DEFINITION", "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS"};

    private final Part21File file;
    private final Links links;
    private final Failures failures;
    private final Transforms transforms;
    private final ProductData data;
    private final Map<Entity, Part> parts = new LinkedHashMap<>();
    private final Map<Entity, Body> bodies = new LinkedHashMap<>();
    private final Set<Part> placed = new HashSet<>();
    private final CycleGuard guard = new CycleGuard();

    Products(Part21File file, Links links, Failures failures) {
        this.file = file;
        this.links = links;
        this.failures = failures;
        transforms = new Transforms(failures);
        data = new ProductData(file, failures);
    }

    /** Reads all parts, and returns those that are within no other. */
    List<Part> read() {
        List<Entity> definitions = file.ofType(DEFINITIONS);
        // Roots go first, so that a circular reference is cut where it comes back.
        readAll(definitions.stream()
                .filter(definition -> !links.isUsed(definition))
                .toList());
        readAll(definitions);
        if (bodies.isEmpty() && ExternalFiles.references(file).isEmpty()) {
            readShapesOfNoProduct();
        }
        return parts.values().stream().filter(part -> !placed.contains(part)).toList();
    }

    /** Returns the part of a product definition, if it has been read. */
    @Nullable
    Part partOf(Entity definition) {
        return parts.get(definition);
    }

    private void readAll(List<Entity> entities) {
        entities.forEach(entity -> failures.run(Problems.SHAPE, entity, () -> part(entity)));
    }

    private void readShapesOfNoProduct() {
        for (Entity representation :
                file.ofType(type -> type.endsWith("SHAPE_REPRESENTATION") && !type.startsWith("CONTEXT"))) {
            if (!links.isUsed(representation)) {
                failures.run(Problems.SHAPE, representation, () -> part(representation));
            }
        }
        if (bodies.isEmpty()) {
            for (Entity item : file.ofType(
                    "MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP", "SHELL_BASED_SURFACE_MODEL")) {
                var part = new Part(item, Attributes.nameOf(item));
                part.members.add(new Part.Member(new Body(item, transforms.fileUnits(item), failures), item));
                parts.put(item, part);
            }
        }
    }

    /** Reads a product definition, or a representation that is no product's. */
    private Part part(Entity entity) {
        Part known = parts.get(entity);
        if (known != null) {
            return known;
        }
        Part part = guard.visit(entity, () -> isDefinition(entity) ? product(entity) : shape(entity));
        parts.put(entity, part);
        return part;
    }

    private static boolean isDefinition(Entity entity) {
        return Stream.of(DEFINITIONS).anyMatch(entity::is);
    }

    private Part shape(Entity representation) {
        var part = new Part(
                representation, Transforms.partsOf(representation).text(0).strip());
        addShapes(part, Set.of(representation), new ArrayList<>());
        return part;
    }

    private Part product(Entity definition) {
        var part = new Part(definition, data.nameOf(definition));
        part.properties.addAll(data.propertiesOf(definition));
        Set<Entity> shapes = links.withRelated(links.shapesOf(definition));
        List<Entity> unplaced = new ArrayList<>();
        for (Entity usage : links.usagesIn(definition)) {
            Entity relationship = links.placementOf(usage);
            if (relationship == null) {
                unplaced.add(usage);
            } else {
                failures.run(
                        Problems.COMPONENT,
                        usage,
                        () -> addComponent(part, usage, placement(usage, relationship, shapes)));
            }
        }
        addShapes(part, shapes, unplaced);
        for (Entity usage : unplaced) {
            failures.run(Problems.COMPONENT, usage, () -> addComponent(part, usage, placementInOwnShape(usage)));
        }
        addAspects(part);
        // A product may have its exact shape and a tessellation of the same.
        if (part.members.stream().anyMatch(member -> !member.body().exactFaces().isEmpty())) {
            part.members.removeIf(member -> member.body().isTessellated());
        }
        return part;
    }

    /** Adds the faces that only a shape aspect has. Most aspects merely point at some of the part's own. */
    private void addAspects(Part part) {
        var aspects = new Part(part.entity, part.name);
        for (Entity representation : links.withRelated(links.aspectShapesOf(part.entity))) {
            itemsOf(representation).forEach(item -> addBody(aspects, item, representation));
        }
        Set<Entity> known = new HashSet<>();
        if (!aspects.members.isEmpty()) {
            part.members.forEach(member -> known.addAll(member.body().exactFaces()));
        }
        for (Part.Member member : aspects.members) {
            List<Entity> faces = member.body().exactFaces();
            if (!faces.isEmpty() && faces.stream().noneMatch(known::contains)) {
                known.addAll(faces);
                part.members.add(member);
            }
        }
    }

    private List<Entity> itemsOf(Entity representation) {
        List<Entity> items = failures.attempt(
                Problems.SHAPE,
                representation,
                () -> Attributes.members(
                        representation,
                        Transforms.partsOf(representation).values().list(1),
                        failures));
        return items == null ? List.of() : items;
    }

    private void addBody(Part part, Entity item, Entity representation) {
        if (!item.is("MAPPED_ITEM") && !Body.showsNothing(item)) {
            Body body =
                    bodies.computeIfAbsent(item, key -> new Body(item, transforms.unitsOf(representation), failures));
            part.members.add(new Part.Member(body, representation));
        }
    }

    /** Some exporters relate the assembly's shape to the component's, not the reverse. */
    private Matrix4d placement(Entity usage, Entity relationship, Set<Entity> assemblyShapes) {
        Matrix4d transform = transforms.ofRelationship(relationship);
        Entity second = Links.representation(relationship, 1);
        boolean reversed = !assemblyShapes.contains(second)
                && (assemblyShapes.contains(Links.representation(relationship, 0))
                        || links.shapesOf(Links.ends(usage).ref(4)).contains(second));
        return reversed ? transform.invertAffine() : transform;
    }

    /** Returns the transform of a usage that has a shape with a mapped item; with none, the component stays in place. */
    private Matrix4d placementInOwnShape(Entity usage) {
        for (Entity representation : links.shapesOf(usage)) {
            for (Entity item : Transforms.partsOf(representation).refs(1)) {
                if (item.is("MAPPED_ITEM")) {
                    return transforms.ofMappedItem(item, representation);
                }
            }
        }
        failures.add(Problems.UNPLACED, usage, "");
        return new Matrix4d();
    }

    private void addComponent(Part assembly, Entity usage, Matrix4d transform) {
        Attributes ends = Links.ends(usage);
        add(
                assembly,
                new Occurrence(part(ends.ref(4)), transform, usage, ends.text(1).strip()));
    }

    private void add(Part parent, Occurrence child) {
        parent.children.add(child);
        placed.add(child.part());
    }

    /** Adds the items of some representations, and takes from {@code unplaced} the usages that they place. */
    private void addShapes(Part part, Set<Entity> representations, List<Entity> unplaced) {
        Set<Entity> seen = new HashSet<>();
        for (Entity representation : representations) {
            for (Entity item : itemsOf(representation)) {
                if (item.is("MAPPED_ITEM") && seen.add(item)) {
                    failures.run(Problems.COMPONENT, item, () -> addMappedItem(part, item, representation, unplaced));
                } else if (seen.add(item)) {
                    addBody(part, item, representation);
                }
            }
            for (Entity relationship : links.placedWithin(representation)) {
                failures.run(Problems.COMPONENT, relationship, () -> {
                    Matrix4d transform = transforms.ofRelationship(relationship);
                    addPlaced(part, Links.representation(relationship, 0), transform, relationship, unplaced);
                });
            }
        }
    }

    private void addMappedItem(Part part, Entity item, Entity within, List<Entity> unplaced) {
        addPlaced(part, Transforms.sourceOf(item), transforms.ofMappedItem(item, within), item, unplaced);
    }

    /** Adds a shape that is placed within a part's: as the component whose shape it is, if there is one. */
    private void addPlaced(Part part, Entity source, Matrix4d transform, Entity placer, List<Entity> unplaced) {
        Entity owner = links.nearestOwnerOf(source);
        boolean ofComponent = owner != null && isDefinition(owner) && !owner.equals(part.entity);
        Predicate<Entity> usesOwner = usage -> Links.ends(usage).ref(4).equals(owner);
        Entity usage =
                ofComponent ? unplaced.stream().filter(usesOwner).findFirst().orElse(null) : null;
        if (usage != null) {
            unplaced.remove(usage);
        } else if (ofComponent
                && links.usagesIn(part.entity).stream()
                        .anyMatch(each -> links.placementOf(each) != null && usesOwner.test(each))) {
            // The file places this component in both ways.
            return;
        }
        String label = usage != null ? Links.ends(usage).text(1).strip() : "";
        add(part, new Occurrence(part(owner != null && ofComponent ? owner : source), transform, placer, label));
    }
}
