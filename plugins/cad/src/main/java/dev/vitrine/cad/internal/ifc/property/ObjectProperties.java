package dev.vitrine.cad.internal.ifc.property;

import dev.vitrine.cad.internal.ifc.schema.IfcUnits;
import dev.vitrine.cad.internal.ifc.schema.MaterialUse;
import dev.vitrine.cad.internal.ifc.schema.ProductClass;
import dev.vitrine.cad.internal.ifc.schema.Relations;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.EntityCache;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Part21File;
import dev.vitrine.cad.internal.part21.ValueKind;
import dev.vitrine.scene.NodeProperty;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers all that a file says about an object. Any thread may call. */
public final class ObjectProperties {
    private static final String MATERIALS = "Materials";

    private final Relations relations;
    private final IfcUnits units;
    private final Failures failures;
    private final PropertyPool pool = new PropertyPool();
    private final PropertySets sets;
    private final EntityCache<List<NodeProperty>> materials = new EntityCache<>();

    /** Makes the reader of one file. */
    public ObjectProperties(Relations relations, IfcUnits units, Failures failures) {
        this.relations = relations;
        this.units = units;
        this.failures = failures;
        sets = new PropertySets(units, pool, failures);
    }

    /** Returns a product's attributes, materials, classifications and property sets, with those of its type. */
    public List<NodeProperty> ofProduct(Entity product) {
        var properties = new ArrayList<NodeProperty>();
        ProductClass productClass = ProductClass.of(product);
        Entity type = relations.type().first(product);
        failures.run(PropertySets.UNREADABLE, product, () -> {
            addIdentity(product, productClass.name(), properties);
            addText(properties, "Type", type == null ? "" : type.text(2));
            addAttributes(product, productClass, properties);
        });
        Entity material = relations.materialOf(product);
        if (material != null) {
            failures.run(
                    PropertySets.UNREADABLE,
                    material,
                    () -> properties.addAll(materials.get(material, this::readMaterials)));
        }
        failures.run(PropertySets.UNREADABLE, product, () -> addClassifications(product, type, properties));
        addSets(product, type, properties);
        return List.copyOf(properties);
    }

    /** Returns what is said of the whole file: the project, the exporter and the place on a map. */
    public List<NodeProperty> ofFile(Part21File file) {
        var properties = new ArrayList<NodeProperty>();
        for (Entity project : file.ofType("IFCPROJECT").stream().limit(1).toList()) {
            failures.run(PropertySets.UNREADABLE, project, () -> {
                addIdentity(project, "IfcProject", properties);
                addText(properties, "LongName", project.text(5));
                addText(properties, "Phase", project.text(6));
            });
            addSets(project, null, properties);
        }
        addText(properties, "Schema", file.schema());
        addText(properties, "Application", file.header("FILE_NAME").text(5));
        addText(properties, "Exported", file.header("FILE_NAME").text(1));
        for (Entity conversion : file.ofType("IFCMAPCONVERSION", "IFCMAPCONVERSIONSCALED").stream()
                .limit(1)
                .toList()) {
            failures.run(PropertySets.UNREADABLE, conversion, () -> addMapConversion(conversion, properties));
        }
        return properties;
    }

    private void addIdentity(Entity object, String className, List<NodeProperty> properties) {
        addText(properties, "Class", className);
        properties.add(new NodeProperty("", "GlobalId", object.text(0)));
        addText(properties, "Name", object.text(2));
        addText(properties, "Description", object.text(3));
        addText(properties, "ObjectType", object.text(4));
    }

    private void addAttributes(Entity product, ProductClass productClass, List<NodeProperty> properties) {
        boolean isSpatial =
                productClass.role() == ProductClass.Role.SPATIAL || productClass.role() == ProductClass.Role.SPACE;
        addText(properties, isSpatial ? "LongName" : "Tag", product.text(7));
        // The predefined type's place differs by class and schema, but it is the first enumeration after the
        // composition.
        IntStream.range(8, product.size())
                .mapToObj(product::enumeration)
                .filter(item -> !item.isEmpty()
                        && !(isSpatial
                                && Set.of("COMPLEX", "ELEMENT", "PARTIAL").contains(item)))
                .findFirst()
                .filter(item -> !item.equals("NOTDEFINED"))
                .ifPresent(item -> addText(properties, "PredefinedType", item));
        if (product.is("IFCBUILDINGSTOREY")) {
            addLength(properties, "Elevation", product, 9);
        } else if (product.is("IFCSITE")) {
            addDegrees(properties, "Latitude", product.numbers(9));
            addDegrees(properties, "Longitude", product.numbers(10));
            addLength(properties, "Elevation", product, 11);
        } else if (product.type().startsWith("IFCDOOR") || product.type().startsWith("IFCWINDOW")) {
            addLength(properties, "OverallHeight", product, 8);
            addLength(properties, "OverallWidth", product, 9);
        }
        Entity container = relations.container().first(product);
        if (container != null && container.is("IFCSPACE")) {
            addText(properties, "Space", (container.text(2) + " " + container.text(7)).strip());
        }
    }

    private List<NodeProperty> readMaterials(Entity definition) {
        List<MaterialUse> uses = MaterialUse.of(definition);
        var properties = new ArrayList<NodeProperty>();
        for (int i = 0; i < uses.size(); i++) {
            String name = uses.size() == 1 ? "Material" : "Material " + (i + 1);
            properties.add(pool.of(MATERIALS, name, uses.get(i).material().text(0), ""));
            if (uses.get(i).thickness() > 0) {
                properties.add(
                        pool.of(MATERIALS, name + " thickness", uses.get(i).thickness(), lengthUnit()));
            }
        }
        return List.copyOf(properties);
    }

    private void addClassifications(Entity product, @Nullable Entity type, List<NodeProperty> properties) {
        List<Entity> own = relations.classifications().all(product);
        for (Entity reference :
                own.isEmpty() && type != null ? relations.classifications().all(type) : own) {
            if (reference.is("IFCCLASSIFICATIONREFERENCE")) {
                Entity source = reference.findRef(3);
                String system = source != null && source.is("IFCCLASSIFICATION") ? source.text(3) : "Reference";
                properties.add(
                        pool.of("Classification", system, (reference.text(1) + " " + reference.text(2)).strip(), ""));
            }
        }
    }

    /** An object's own property takes the place of its type's in the set of the same name. */
    private void addSets(Entity object, @Nullable Entity type, List<NodeProperty> properties) {
        var groups = new LinkedHashMap<String, List<NodeProperty>>();
        for (Entity set : relations.propertySets().all(object)) {
            List<NodeProperty> members = sets.of(set);
            if (!members.isEmpty()) {
                groups.computeIfAbsent(members.get(0).group(), unused -> new ArrayList<>())
                        .addAll(members);
            }
        }
        if (type != null) {
            failures.run(
                    PropertySets.UNREADABLE, type, () -> type.refs(5).forEach(set -> inherit(sets.of(set), groups)));
            relations.propertySets().all(type).forEach(set -> inherit(sets.of(set), groups));
        }
        groups.values().forEach(properties::addAll);
    }

    private static void inherit(List<NodeProperty> members, Map<String, List<NodeProperty>> groups) {
        if (!members.isEmpty()) {
            List<NodeProperty> group = groups.computeIfAbsent(members.get(0).group(), unused -> new ArrayList<>());
            Set<String> own = group.stream().map(NodeProperty::name).collect(Collectors.toSet());
            members.stream().filter(member -> !own.contains(member.name())).forEach(group::add);
        }
    }

    private void addMapConversion(Entity conversion, List<NodeProperty> properties) {
        Entity system = conversion.ref(1);
        String unit = system.isRef(6) ? IfcUnits.symbol(system.ref(6)) : lengthUnit();
        properties.add(pool.of("MapConversion", "TargetCRS", system.text(0), ""));
        List<String> names =
                List.of("Eastings", "Northings", "OrthogonalHeight", "XAxisAbscissa", "XAxisOrdinate", "Scale");
        for (int i = 0; i < names.size(); i++) {
            if (conversion.isSet(2 + i)) {
                properties.add(pool.of("MapConversion", names.get(i), conversion.number(2 + i), i < 3 ? unit : ""));
            }
        }
    }

    private void addText(List<NodeProperty> properties, String name, String text) {
        if (!text.isEmpty()) {
            properties.add(pool.of("", name, text, ""));
        }
    }

    private void addLength(List<NodeProperty> properties, String name, Entity product, int parameter) {
        if (product.kind(parameter) == ValueKind.NUMBER) {
            properties.add(pool.of("", name, product.number(parameter), lengthUnit()));
        }
    }

    /** The parts are degrees, minutes, seconds and millionths of a second. */
    private void addDegrees(List<NodeProperty> properties, String name, double[] parts) {
        if (parts.length >= 3) {
            double seconds = parts[2] + (parts.length > 3 ? parts[3] / 1e6 : 0);
            properties.add(pool.of("", name, parts[0] + parts[1] / 60 + seconds / 3600, "°"));
        }
    }

    private String lengthUnit() {
        return units.symbolOfMeasure("IFCLENGTHMEASURE");
    }
}
