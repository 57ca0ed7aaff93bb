package dev.vitrine.cad.internal.step;

import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Part21File;
import dev.vitrine.cad.internal.step.shape.Attributes;
import dev.vitrine.cad.internal.step.shape.Problems;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The references between a file's products and shapes, indexed from the end that they point to. */
final class Links {
    static final String WITH_TRANSFORMATION = "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION";

    private final Map<Entity, List<Entity>> shapes = new HashMap<>();
    private final Map<Entity, List<Entity>> aspectShapes = new HashMap<>();
    private final Map<Entity, Entity> owners = new HashMap<>();
    private final Map<Entity, List<Entity>> related = new HashMap<>();
    private final Map<Entity, List<Entity>> placedWithin = new HashMap<>();
    private final Map<Entity, List<Entity>> usages = new HashMap<>();
    private final Map<Entity, Entity> placements = new HashMap<>();
    private final Map<Entity, Entity> placed = new HashMap<>();
    private final Set<Entity> used = new HashSet<>();

    Links(Part21File file, Failures failures) {
        for (Entity link : file.ofType("SHAPE_DEFINITION_REPRESENTATION")) {
            failures.run(Problems.LINK, link, () -> addShape(link.ref(0), link.ref(1)));
        }
        for (Entity usage : file.ofType("NEXT_ASSEMBLY_USAGE_OCCURRENCE")) {
            failures.run(Problems.COMPONENT, usage, () -> {
                used.add(ends(usage).ref(4));
                add(usages, ends(usage).ref(3), usage);
            });
        }
        for (Entity link : file.ofType("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")) {
            failures.run(Problems.LINK, link, () -> {
                placements.put(link.ref(1).ref(2), link.ref(0));
                placed.put(link.ref(0), link.ref(1).ref(2));
            });
        }
        for (Entity link : file.ofType("SHAPE_REPRESENTATION_RELATIONSHIP", WITH_TRANSFORMATION)) {
            if (!placed.containsKey(link)) {
                failures.run(Problems.LINK, link, () -> addRelationship(link));
            }
        }
    }

    /** Returns a usage's id, name, description, assembly and component. */
    static Attributes ends(Entity usage) {
        return Attributes.of(usage, "PRODUCT_DEFINITION_RELATIONSHIP", 0);
    }

    /** Returns a relationship's first or second representation, for 0 or 1. */
    static Entity representation(Entity relationship, int which) {
        return Attributes.of(relationship, "REPRESENTATION_RELATIONSHIP", 0).ref(2 + which);
    }

    static void add(Map<Entity, List<Entity>> map, Entity key, Entity value) {
        map.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
    }

    private void addShape(Entity property, Entity representation) {
        Entity subject = Attributes.of(property, "PROPERTY_DEFINITION", 0).ref(2);
        if (subject.type().equals("SHAPE_ASPECT")) {
            add(aspectShapes, subject.ref(2).ref(2), representation);
        } else {
            add(shapes, subject, representation);
            owners.putIfAbsent(representation, subject);
        }
    }

    private void addRelationship(Entity link) {
        Entity first = representation(link, 0);
        Entity second = representation(link, 1);
        if (link.is(WITH_TRANSFORMATION)) {
            add(placedWithin, second, link);
            used.add(first);
        } else {
            add(related, first, second);
            add(related, second, first);
        }
    }

    /** Returns the representations of a product definition or a usage. */
    List<Entity> shapesOf(Entity subject) {
        return shapes.getOrDefault(subject, List.of());
    }

    /** Returns the representations of a product definition's shape aspects, where old files keep their surfaces. */
    List<Entity> aspectShapesOf(Entity definition) {
        return aspectShapes.getOrDefault(definition, List.of());
    }

    /** Returns the product definition or the usage that a representation is the shape of. */
    @Nullable
    Entity ownerOf(Entity representation) {
        return owners.get(representation);
    }

    /** As {@link #ownerOf}, but also by way of a representation that is related with no transform. */
    @Nullable
    Entity nearestOwnerOf(Entity representation) {
        return Stream.concat(Stream.of(representation), related.getOrDefault(representation, List.of()).stream())
                .map(owners::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Returns some representations, and all that are related to them with no transform, but those of other products. */
    Set<Entity> withRelated(List<Entity> representations) {
        Set<Entity> all = new LinkedHashSet<>(representations);
        Deque<Entity> open = new ArrayDeque<>(representations);
        while (!open.isEmpty()) {
            for (Entity other : related.getOrDefault(open.poll(), List.of())) {
                if (!owners.containsKey(other) && all.add(other)) {
                    open.add(other);
                }
            }
        }
        return all;
    }

    /** Returns the relationships that place other shapes within one, apart from those of assemblies. */
    List<Entity> placedWithin(Entity representation) {
        return placedWithin.getOrDefault(representation, List.of());
    }

    List<Entity> usagesIn(Entity assembly) {
        return usages.getOrDefault(assembly, List.of());
    }

    /** Returns the relationship that places a usage's component. */
    @Nullable
    Entity placementOf(Entity usage) {
        return placements.get(usage);
    }

    /** Returns the usage that a relationship places. */
    @Nullable
    Entity usagePlacedBy(Entity relationship) {
        return placed.get(relationship);
    }

    /** Returns whether a product definition is a component, or a representation is placed within another. */
    boolean isUsed(Entity entity) {
        return used.contains(entity);
    }
}
