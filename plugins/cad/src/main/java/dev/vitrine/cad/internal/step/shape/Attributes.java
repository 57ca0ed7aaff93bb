package dev.vitrine.cad.internal.step.shape;

import dev.vitrine.cad.internal.geometry.KnotVector;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Parameters;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The attributes that one entity type declares itself. A simple instance lists them after those that it inherits, and a
 * complex one in the part for that type.
 */
public record Attributes(Parameters values, int offset) {
    public static Attributes of(Entity entity, String type, int inherited) {
        return entity.isComplex() ? new Attributes(entity.part(type), 0) : new Attributes(entity, inherited);
    }

    /** Returns the name of a representation item. */
    public static String nameOf(Entity item) {
        return item.isComplex() && !item.is("REPRESENTATION_ITEM")
                ? ""
                : of(item, "REPRESENTATION_ITEM", 0).text(0);
    }

    /** Returns the first of these types that an entity has, or an empty string. */
    public static String typeAmong(Entity entity, List<String> types) {
        return entity.isComplex()
                ? types.stream().filter(entity::is).findFirst().orElse("")
                : types.contains(entity.type()) ? entity.type() : "";
    }

    /** Returns the members of a set; one that is missing costs only itself. */
    public static List<Entity> members(Entity owner, Parameters list, Failures failures) {
        Set<Entity> members = new LinkedHashSet<>();
        for (int i = 0; i < list.size(); i++) {
            int index = i;
            failures.run(Problems.MEMBER, owner, () -> members.add(list.ref(index)));
        }
        return List.copyOf(members);
    }

    public Entity ref(int i) {
        return values.ref(offset + i);
    }

    public List<Entity> refs(int i) {
        return values.refs(offset + i);
    }

    public String text(int i) {
        return values.text(offset + i);
    }

    public double number(int i) {
        return values.number(offset + i);
    }

    int integer(int i) {
        return values.integer(offset + i);
    }

    Parameters list(int i) {
        return values.list(offset + i);
    }

    /** Returns the knots whose multiplicities and values stand at these places. */
    KnotVector knots(int degree, int count, int multiplicities, int knots) {
        return KnotVector.of(degree, count, values.numbers(offset + knots), values.integers(offset + multiplicities));
    }
}
