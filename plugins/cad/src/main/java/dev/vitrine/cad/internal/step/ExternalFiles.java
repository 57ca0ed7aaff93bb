package dev.vitrine.cad.internal.step;

import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.Parameters;
import dev.vitrine.cad.internal.part21.Part21File;
import dev.vitrine.cad.internal.part21.ValueKind;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files in which an assembly's parts lie. */
final class ExternalFiles {
    /** The name of the file that has a product definition's shape. */
    record Reference(Entity definition, String name) {}

    private ExternalFiles() {}

    /** Returns a file's references to other STEP files; those to drawings and other documents are passed over. */
    static List<Reference> references(Part21File file) {
        Map<Entity, String> locations = new HashMap<>();
        for (Entity assignment : file.ofType("APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT")) {
            Entity source = assignment.findRef(2);
            String name = isStepName(assignment.text(0)) || source == null ? assignment.text(0) : source.text(0);
            entities(assignment, 3).forEach(document -> locations.put(document, name));
        }
        Set<Reference> references = new LinkedHashSet<>();
        for (Entity link : file.ofType("APPLIED_DOCUMENT_REFERENCE", "CC_DESIGN_SPECIFICATION_REFERENCE")) {
            entities(link, 2).forEach(definition -> add(definition, link.findRef(0), locations, references));
        }
        for (Entity definition : file.ofType("PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS")) {
            entities(definition, 4).forEach(document -> add(definition, document, locations, references));
        }
        return List.copyOf(references);
    }

    private static void add(
            Entity definition, @Nullable Entity document, Map<Entity, String> locations, Set<Reference> out) {
        if (document != null && !document.isComplex()) {
            Stream.of(locations.getOrDefault(document, ""), document.text(0), document.text(1))
                    .filter(ExternalFiles::isStepName)
                    .findFirst()
                    .ifPresent(name -> out.add(new Reference(definition, name.strip())));
        }
    }

    private static boolean isStepName(String name) {
        String lower = name.strip().toLowerCase(Locale.ROOT);
        return StepImport.EXTENSIONS.stream().anyMatch(extension -> lower.endsWith("." + extension));
    }

    private static List<Entity> entities(Entity owner, int index) {
        if (owner.kind(index) != ValueKind.LIST) {
            return List.of();
        }
        Parameters list = owner.list(index);
        return IntStream.range(0, list.size())
                .mapToObj(list::findRef)
                .filter(Objects::nonNull)
                .toList();
    }
}
