package dev.vitrine.cad.internal.ifc.property;

import dev.vitrine.cad.internal.ifc.schema.IfcUnits;
import dev.vitrine.cad.internal.part21.CycleGuard;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.EntityCache;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Parameters;
import dev.vitrine.cad.internal.part21.ValueKind;
import dev.vitrine.scene.NodeProperty;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads sets of properties and of quantities. Values stay in the file's units, whose symbols they carry. */
final class PropertySets {
    static final Failures.Kind UNREADABLE = new Failures.Kind(
            "property or set of properties cannot be read and is left out",
            "properties or sets of properties cannot be read and are left out");

    /** The sets whose properties are attributes, from the fifth on. A length's name ends with an asterisk. */
    private static final Map<String, List<String>> PREDEFINED = Map.of(
            "IFCDOORLININGPROPERTIES",
            List.of(
                    "LiningDepth*",
                    "LiningThickness*",
                    "ThresholdDepth*",
                    "ThresholdThickness*",
                    "TransomThickness*",
                    "TransomOffset*",
                    "LiningOffset*",
                    "ThresholdOffset*",
                    "CasingThickness*",
                    "CasingDepth*"),
            "IFCDOORPANELPROPERTIES",
            List.of("PanelDepth*", "PanelOperation", "PanelWidth", "PanelPosition"),
            "IFCWINDOWLININGPROPERTIES",
            List.of(
                    "LiningDepth*",
                    "LiningThickness*",
                    "TransomThickness*",
                    "MullionThickness*",
                    "FirstTransomOffset",
                    "SecondTransomOffset",
                    "FirstMullionOffset",
                    "SecondMullionOffset"),
            "IFCWINDOWPANELPROPERTIES",
            List.of("OperationType", "PanelPosition", "FrameDepth*", "FrameThickness*"),
            "IFCPERMEABLECOVERINGPROPERTIES",
            List.of("OperationType", "PanelPosition", "FrameDepth*", "FrameThickness*"));

    private final IfcUnits units;
    private final PropertyPool pool;
    private final Failures failures;
    private final EntityCache<List<NodeProperty>> sets = new EntityCache<>();
    private final CycleGuard guard = new CycleGuard();

    PropertySets(IfcUnits units, PropertyPool pool, Failures failures) {
        this.units = units;
        this.pool = pool;
        this.failures = failures;
    }

    /** Returns what can be read of a set. */
    List<NodeProperty> of(Entity set) {
        return sets.get(set, unused -> {
            var properties = new ArrayList<NodeProperty>();
            failures.run(UNREADABLE, set, () -> read(set, properties));
            return List.copyOf(properties);
        });
    }

    private void read(Entity set, List<NodeProperty> properties) {
        String group = set.text(2);
        List<String> attributes = PREDEFINED.get(set.type());
        if (attributes != null) {
            for (int i = 0; i < attributes.size(); i++) {
                String name = attributes.get(i);
                String unit = name.endsWith("*") ? units.symbolOfMeasure("IFCLENGTHMEASURE") : "";
                add(properties, group.isEmpty() ? set.type() : group, name.replace("*", ""), value(set, 4 + i), unit);
            }
        } else if (set.is("IFCPROPERTYSET") || set.is("IFCELEMENTQUANTITY")) {
            readAll(
                    set.list(set.is("IFCPROPERTYSET") ? 4 : 5),
                    set,
                    new Target(group, "", properties, new HashSet<>()));
        } else {
            throw set.error("is of a kind that is not read");
        }
    }

    /** Where properties go. Those within a complex one have its name as a prefix. */
    private record Target(String group, String prefix, List<NodeProperty> properties, Set<Entity> complexOnes) {}

    private void readAll(Parameters members, Entity owner, Target target) {
        for (int i = 0; i < members.size(); i++) {
            int place = i;
            failures.run(UNREADABLE, owner, () -> readProperty(members.ref(place), target));
        }
    }

    private void readProperty(Entity property, Target target) {
        String name = target.prefix() + property.text(0);
        List<NodeProperty> out = target.properties();
        String group = target.group();
        switch (property.type()) {
            case "IFCPROPERTYSINGLEVALUE" ->
                add(out, group, name, value(property, 2), unit(property, 3, property.typeName(2)));
            case "IFCPROPERTYENUMERATEDVALUE" ->
                add(
                        out,
                        group,
                        name,
                        values(property.list(2)),
                        unit(property, 4, property.list(2).typeName(0)));
            case "IFCPROPERTYLISTVALUE" ->
                add(
                        out,
                        group,
                        name,
                        values(property.list(2)),
                        unit(property, 3, property.list(2).typeName(0)));
            case "IFCPROPERTYBOUNDEDVALUE" -> {
                add(out, group, name + ".Lower", value(property, 3), unit(property, 4, property.typeName(3)));
                add(out, group, name + ".Upper", value(property, 2), unit(property, 4, property.typeName(2)));
                add(out, group, name + ".SetPoint", value(property, 5), unit(property, 4, property.typeName(5)));
            }
            case "IFCPROPERTYTABLEVALUE" -> {
                add(
                        out,
                        group,
                        name + ".Defining",
                        values(property.list(2)),
                        unit(property, 5, property.list(2).typeName(0)));
                add(
                        out,
                        group,
                        name + ".Defined",
                        values(property.list(3)),
                        unit(property, 6, property.list(3).typeName(0)));
            }
            case "IFCPROPERTYREFERENCEVALUE" ->
                add(out, group, name, property.isSet(3) ? label(property.ref(3)) : null, "");
            case "IFCCOMPLEXPROPERTY", "IFCPHYSICALCOMPLEXQUANTITY" ->
                guard.visit(property, () -> {
                    if (target.complexOnes().add(property)) {
                        readAll(
                                property.list(property.is("IFCCOMPLEXPROPERTY") ? 3 : 2),
                                property,
                                new Target(group, name + ".", out, target.complexOnes()));
                    }
                    return property;
                });
            default -> {
                if (!property.type().startsWith("IFCQUANTITY")) {
                    throw property.error("is no property");
                }
                String measure = property.type().replace("QUANTITY", "").replace("WEIGHT", "MASS") + "MEASURE";
                add(out, group, name, property.isSet(3) ? property.number(3) : null, unit(property, 2, measure));
            }
        }
    }

    private void add(List<NodeProperty> properties, String group, String name, @Nullable Object value, String unit) {
        if (value != null) {
            properties.add(pool.of(group, name, value, unit));
        }
    }

    private String unit(Entity property, int parameter, String measure) {
        return property.isRef(parameter) ? IfcUnits.symbol(property.ref(parameter)) : units.symbolOfMeasure(measure);
    }

    /** Returns the first text of what a property refers to, which is a material's or a person's name. */
    private static String label(Entity entity) {
        return IntStream.range(0, entity.size())
                .mapToObj(entity::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(entity.toString());
    }

    /** Returns a list's only value, or else all of them as one text. */
    private static @Nullable Object values(Parameters list) {
        if (list.size() <= 1) {
            return list.kind(0) == ValueKind.LIST ? null : value(list, 0);
        }
        return IntStream.range(0, list.size())
                .filter(i -> list.kind(i) != ValueKind.LIST)
                .mapToObj(i -> Objects.toString(value(list, i), ""))
                .collect(Collectors.joining(", "));
    }

    private static @Nullable Object value(Parameters parameters, int i) {
        return switch (parameters.kind(i)) {
            case TEXT -> parameters.text(i);
            case NUMBER -> number(parameters.number(i), parameters.typeName(i));
            case ENUMERATION ->
                switch (parameters.enumeration(i)) {
                    case "T" -> true;
                    case "F" -> false;
                    case "U" -> "UNKNOWN";
                    default -> parameters.enumeration(i);
                };
            case LIST -> values(parameters.list(i));
            case UNSET, REFERENCE, OTHER -> null;
        };
    }

    private static Object number(double value, String type) {
        boolean isWhole = type.endsWith("INTEGER") || type.equals("IFCCOUNTMEASURE") || type.equals("IFCTIMESTAMP");
        if (isWhole && value == Math.rint(value) && Math.abs(value) < 0x1p53) {
            return (long) value;
        }
        return value;
    }
}
