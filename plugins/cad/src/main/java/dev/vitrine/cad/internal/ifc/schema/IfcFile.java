package dev.vitrine.cad.internal.ifc.schema;

import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Part21File;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A file that is being read.
 *
 * @param entities its index
 * @param units those of its project
 * @param relations those between its objects
 * @param failures what is left out of it so far
 */
public record IfcFile(Part21File entities, IfcUnits units, Relations relations, Failures failures) {
    /** Reads the units and the relationships. */
    public static IfcFile of(Part21File entities) {
        var failures = new Failures();
        return new IfcFile(entities, new IfcUnits(entities, failures), Relations.of(entities, failures), failures);
    }

    /** Returns the schema without its addendum, such as {@code IFC4X3}. */
    public String schema() {
        return entities.schema().toUpperCase(Locale.ROOT).replaceFirst("_.*", "");
    }

    /** Returns the products in the file's order, with those of unknown classes that something contains. */
    public List<Entity> products() {
        Stream<Entity> unknown = Stream.of(relations.container(), relations.whole())
                .flatMap(links -> links.sources().stream())
                .filter(entity -> !ProductClass.isKnown(entity.type()) && isPlaced(entity));
        return Stream.concat(entities.ofType(ProductClass::isKnown).stream(), unknown.distinct())
                .sorted(Comparator.comparingInt(Entity::index))
                .toList();
    }

    private boolean isPlaced(Entity entity) {
        Entity placement = failures.attempt(Links.BROKEN, entity, () -> entity.findRef(5));
        return placement != null && placement.type().endsWith("PLACEMENT");
    }
}
