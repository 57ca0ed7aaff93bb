package dev.vitrine.cad.internal.ifc.schema;

import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Parallel;
import dev.vitrine.cad.internal.part21.Part21File;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The relationships between a file's objects. Each is named for what it leads to.
 *
 * @param whole from a part to what it is aggregated in
 * @param container from an element to its storey, space or the like
 * @param openings from an element to what is cut from it
 * @param host from an opening, a feature or a nested part to its element
 * @param filledOpening from a door or a window to its opening
 * @param type from an object to its type
 * @param material from an object or a type to its material or set of materials
 * @param propertySets from an object to its sets of properties and quantities
 * @param classifications from an object or a type to its classification references
 */
public record Relations(
        Links whole,
        Links container,
        Links openings,
        Links host,
        Links filledOpening,
        Links type,
        Links material,
        Links propertySets,
        Links classifications) {
    /** Reads them all. */
    public static Relations of(Part21File file, Failures failures) {
        List<Supplier<Links>> readers = List.of(
                () -> new Links(file.ofType("IFCRELAGGREGATES"), 5, 4, failures),
                () -> new Links(file.ofType("IFCRELCONTAINEDINSPATIALSTRUCTURE"), 4, 5, failures),
                () -> new Links(file.ofType("IFCRELVOIDSELEMENT"), 4, 5, failures),
                () -> new Links(
                        file.ofType(
                                "IFCRELVOIDSELEMENT", "IFCRELPROJECTSELEMENT", "IFCRELADHERESTOELEMENT", "IFCRELNESTS"),
                        5,
                        4,
                        failures),
                () -> new Links(file.ofType("IFCRELFILLSELEMENT"), 5, 4, failures),
                () -> new Links(file.ofType("IFCRELDEFINESBYTYPE"), 4, 5, failures),
                () -> new Links(file.ofType("IFCRELASSOCIATESMATERIAL"), 4, 5, failures),
                () -> new Links(file.ofType("IFCRELDEFINESBYPROPERTIES"), 4, 5, failures),
                () -> new Links(file.ofType("IFCRELASSOCIATESCLASSIFICATION"), 4, 5, failures));
        Iterator<Links> links = Parallel.map(readers, Supplier::get).iterator();
        return new Relations(
                links.next(),
                links.next(),
                links.next(),
                links.next(),
                links.next(),
                links.next(),
                links.next(),
                links.next(),
                links.next());
    }

    /** Returns the material definition of an object, or else that of its type, or null. */
    public @Nullable Entity materialOf(Entity object) {
        Entity own = material.first(object);
        Entity objectType = type.first(object);
        return own != null || objectType == null ? own : material.first(objectType);
    }
}
