package dev.vitrine.cad.internal.step;

import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Parameters;
import dev.vitrine.cad.internal.step.shape.Attributes;
import dev.vitrine.cad.internal.step.shape.Placements;
import dev.vitrine.cad.internal.step.shape.Problems;
import dev.vitrine.cad.internal.step.shape.Units;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Reads the units of representations, and the transforms that place one within another, in millimetres. */
final class Transforms {
    private final Failures failures;
    private final Map<Entity, Units> byContext = new HashMap<>();

    Transforms(Failures failures) {
        this.failures = failures;
    }

    /** Returns a representation's name, items and context. */
    static Attributes partsOf(Entity representation) {
        return Attributes.of(representation, "REPRESENTATION", 0);
    }

    Units unitsOf(Entity representation) {
        Entity context = partsOf(representation).values().findRef(2);
        Units units = context == null ? null : byContext.computeIfAbsent(context, this::assigned);
        return units != null ? units : fileUnits(representation);
    }

    /** Returns the first units that the file assigns, for a shape that has none of its own. */
    Units fileUnits(Entity shape) {
        for (Entity context : shape.file().ofType("GLOBAL_UNIT_ASSIGNED_CONTEXT")) {
            Units units = byContext.computeIfAbsent(context, this::assigned);
            if (units != null) {
                return units;
            }
        }
        failures.add(Problems.UNIT, shape, "");
        return Units.MILLIMETRES;
    }

    private @Nullable Units assigned(Entity context) {
        return failures.attempt(Problems.CONTEXT, context, () -> Units.of(context));
    }

    /** Returns the transform from a relationship's first representation to its second. */
    Matrix4d ofRelationship(Entity relationship) {
        if (!relationship.is(Links.WITH_TRANSFORMATION)) {
            return new Matrix4d();
        }
        Entity first = Links.representation(relationship, 0);
        Entity second = Links.representation(relationship, 1);
        Entity operator =
                Attributes.of(relationship, Links.WITH_TRANSFORMATION, 4).ref(0);
        if (!operator.is("ITEM_DEFINED_TRANSFORMATION")) {
            return placement(operator, second);
        }
        Entity from = operator.ref(2);
        Entity to = operator.ref(3);
        boolean swapped = !lists(first, from) && lists(first, to) && lists(second, from);
        return between(swapped ? to : from, first, swapped ? from : to, second);
    }

    private static boolean lists(Entity representation, Entity item) {
        Parameters items = partsOf(representation).values().list(1);
        return IntStream.range(0, items.size()).anyMatch(i -> items.isRef(i) && items.refId(i) == item.id());
    }

    /** Returns the representation that a mapped item repeats. */
    static Entity sourceOf(Entity mappedItem) {
        return Attributes.of(mappedItem, "MAPPED_ITEM", 1).ref(0).ref(1);
    }

    /** Returns the transform from a mapped item's source to the representation that lists it. */
    Matrix4d ofMappedItem(Entity item, Entity within) {
        Attributes mapping = Attributes.of(item, "MAPPED_ITEM", 1);
        return between(mapping.ref(0).ref(0), sourceOf(item), mapping.ref(1), within);
    }

    private Matrix4d between(Entity from, Entity source, Entity to, Entity target) {
        return placement(to, target).mul(placement(from, source).invertAffine());
    }

    private Matrix4d placement(Entity item, Entity representation) {
        Matrix4d transform = new Placements(unitsOf(representation)).transform(item);
        if (!(transform.getTranslation(new Vector3d()).length() < 1e30)) {
            throw item.error("is too far away");
        }
        return transform;
    }
}
