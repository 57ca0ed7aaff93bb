package dev.vitrine.cad.internal.step;

import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Parameters;
import dev.vitrine.cad.internal.part21.Part21File;
import dev.vitrine.cad.internal.part21.ValueKind;
import dev.vitrine.cad.internal.step.shape.Attributes;
import dev.vitrine.cad.internal.step.shape.Problems;
import dev.vitrine.cad.internal.step.shape.Units;
import dev.vitrine.scene.NodeProperty;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what a file says about itself and its products, as node properties. */
final class ProductData {
    private final Failures failures;
    private final Map<Entity, List<Entity>> attributes = new HashMap<>();

    ProductData(Part21File file, Failures failures) {
        this.failures = failures;
        for (Entity link : file.ofType("PROPERTY_DEFINITION_REPRESENTATION")) {
            Entity property = link.findRef(0);
            Entity subject = property == null || property.isComplex() ? null : property.findRef(2);
            if (subject != null && subject.type().equals("PRODUCT_DEFINITION_SHAPE")) {
                subject = subject.findRef(2);
            }
            if (subject != null) {
                Links.add(attributes, subject, link);
            }
        }
    }

    static List<NodeProperty> header(Part21File file) {
        List<NodeProperty> properties = new ArrayList<>();
        addText(properties, "File", "Description", texts(file.header("FILE_DESCRIPTION"), 0));
        List<String> fields = List.of(
                "Name", "Time stamp", "Author", "Organization", "Preprocessor", "Originating system", "Authorization");
        for (int i = 0; i < fields.size(); i++) {
            addText(properties, "File", fields.get(i), texts(file.header("FILE_NAME"), i));
        }
        addText(properties, "File", "Schema", file.schema());
        return properties;
    }

    private static String texts(Parameters owner, int index) {
        if (owner.kind(index) != ValueKind.LIST) {
            return owner.text(index);
        }
        Parameters list = owner.list(index);
        return IntStream.range(0, list.size())
                .mapToObj(list::text)
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining(", "));
    }

    private static void addText(List<NodeProperty> properties, String group, String name, String value) {
        if (!value.isBlank()) {
            properties.add(new NodeProperty(group, name, value.strip()));
        }
    }

    private static @Nullable Entity productOf(Entity definition) {
        Entity formation =
                Attributes.of(definition, "PRODUCT_DEFINITION", 0).values().findRef(2);
        return formation == null || formation.isComplex() ? null : formation.findRef(2);
    }

    /** Returns the product's name, or else its number; an empty string if it has neither. */
    String nameOf(Entity definition) {
        Entity product = productOf(definition);
        return product == null ? "" : (product.text(1).isBlank() ? product.text(0) : product.text(1)).strip();
    }

    List<NodeProperty> propertiesOf(Entity definition) {
        List<NodeProperty> properties = new ArrayList<>();
        Entity product = productOf(definition);
        if (product != null) {
            addText(properties, "Product", "Part number", product.text(0));
            addText(properties, "Product", "Description", product.text(2));
            addText(
                    properties,
                    "Product",
                    "Revision",
                    Attributes.of(definition, "PRODUCT_DEFINITION", 0).ref(2).text(0));
        }
        for (Entity link : attributes.getOrDefault(definition, List.of())) {
            failures.run(Problems.PROPERTY, link, () -> addAttribute(link.ref(0), link.ref(1), properties));
        }
        return properties;
    }

    private static void addAttribute(Entity property, Entity representation, List<NodeProperty> properties) {
        String group = property.text(0).toLowerCase(Locale.ROOT).contains("validation") ? "Validation" : "Attributes";
        for (Entity item : Transforms.partsOf(representation).refs(1)) {
            String name = Stream.of(Attributes.nameOf(item), property.text(0), property.text(1))
                    .filter(text -> !text.isBlank())
                    .findFirst()
                    .orElse("Value");
            if (item.is("MEASURE_REPRESENTATION_ITEM")) {
                Attributes measure = Attributes.of(item, "MEASURE_WITH_UNIT", 1);
                Entity unit = measure.values().findRef(measure.offset() + 1);
                Object value = valueOf(measure.values(), measure.offset());
                if (value != null) {
                    properties.add(new NodeProperty(group, name, value, unit == null ? "" : Units.symbol(unit)));
                }
            } else if (!item.isComplex() && item.type().endsWith("_REPRESENTATION_ITEM")) {
                Object value = valueOf(item, 1);
                if (value != null) {
                    properties.add(new NodeProperty(group, name, value));
                }
            }
        }
    }

    private static @Nullable Object valueOf(Parameters owner, int index) {
        return switch (owner.kind(index)) {
            case TEXT -> owner.text(index).isBlank() ? null : owner.text(index);
            case NUMBER -> Double.valueOf(owner.number(index));
            case ENUMERATION -> Boolean.valueOf(owner.bool(index, false));
            default -> null;
        };
    }
}
