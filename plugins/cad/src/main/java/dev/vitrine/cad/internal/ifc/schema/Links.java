package dev.vitrine.cad.internal.ifc.schema;

import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Parameters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One kind of relationship, looked up from one of its sides. Immutable. */
public final class Links {
    /** Stands for a parameter where the relationship itself is meant. */
    public static final int ITSELF = -1;

    static final Failures.Kind BROKEN = new Failures.Kind(
            "relationship is damaged and is left out, wholly or in part",
            "relationships are damaged and are left out, wholly or in part");

    private final Map<Entity, List<Entity>> targets = new HashMap<>();

    /** Links each entity in one parameter of the relationships to each in another. */
    public Links(List<Entity> relationships, int from, int to, Failures failures) {
        for (Entity relationship : relationships) {
            failures.run(BROKEN, relationship, () -> {
                List<Entity> ends = side(relationship, to, failures);
                for (Entity start : side(relationship, from, failures)) {
                    targets.computeIfAbsent(start, unused -> new ArrayList<>(1)).addAll(ends);
                }
            });
        }
    }

    private static List<Entity> side(Entity relationship, int parameter, Failures failures) {
        if (parameter == ITSELF) {
            return List.of(relationship);
        } else if (relationship.isRef(parameter)) {
            return List.of(relationship.ref(parameter));
        }
        Parameters list = relationship.list(parameter);
        var entities = new ArrayList<Entity>(list.size());
        for (int i = 0; i < list.size(); i++) {
            int place = i;
            failures.run(BROKEN, relationship, () -> entities.add(list.ref(place)));
        }
        return entities;
    }

    /** Returns all that an entity is linked to, in the file's order. */
    public List<Entity> all(Entity entity) {
        return targets.getOrDefault(entity, List.of());
    }

    /** Returns the first that an entity is linked to, or null. */
    public @Nullable Entity first(Entity entity) {
        List<Entity> all = all(entity);
        return all.isEmpty() ? null : all.get(0);
    }

    /** Returns the entities that have links, in no order. */
    public Set<Entity> sources() {
        return Collections.unmodifiableSet(targets.keySet());
    }
}
