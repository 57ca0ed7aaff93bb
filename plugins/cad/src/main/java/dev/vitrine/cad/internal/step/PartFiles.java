package dev.vitrine.cad.internal.step;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Part21File;
import dev.vitrine.cad.internal.part21.Part21Input;
import dev.vitrine.cad.internal.step.shape.Problems;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads the parts and styles of a file, and of the files that it refers to, each once. */
final class PartFiles {
    private static final int MAX_DEPTH = 64;

    private final ModelInput input;
    private final ModelBuilder model;
    private final Styles styles = new Styles();
    private final Map<String, Failures> failuresByFile = new LinkedHashMap<>();
    private final Map<String, List<Part>> rootsByFile = new HashMap<>();
    private final Set<String> reading = new HashSet<>();

    PartFiles(ModelInput input, ModelBuilder model) {
        this.input = input;
        this.model = model;
    }

    /** Returns the root parts of the model's own file. */
    List<Part> read(Part21File file) {
        reading.add(input.name().toLowerCase(Locale.ROOT));
        return read(file, "");
    }

    private List<Part> read(Part21File file, String name) {
        Failures failures = failuresByFile.computeIfAbsent(name, key -> new Failures());
        var links = new Links(file, failures);
        var products = new Products(file, links, failures);
        List<Part> roots = products.read();
        styles.read(file, links, failures);
        for (ExternalFiles.Reference reference : ExternalFiles.references(file)) {
            Part part = products.partOf(reference.definition());
            if (part != null && part.children.isEmpty() && part.members.isEmpty()) {
                try {
                    fill(part, external(reference.name()));
                } catch (IOException unreadable) {
                    failures.add(Problems.FILE, part.entity, reference.name() + ": " + unreadable.getMessage());
                }
            }
        }
        return roots;
    }

    private List<Part> external(String reference) throws IOException {
        String key = reference.toLowerCase(Locale.ROOT);
        List<Part> roots = rootsByFile.get(key);
        if (roots != null) {
            return roots;
        }
        ModelInput found = input.find(reference).orElseThrow(() -> new IOException("it is not found"));
        if (reading.size() > MAX_DEPTH || !reading.add(key)) {
            throw new IOException("it is part of a circular reference");
        }
        try {
            roots = read(Part21Input.read(found, model, StepImport.EXTENSIONS), found.name());
        } finally {
            reading.remove(key);
        }
        rootsByFile.put(key, roots);
        return roots;
    }

    /** Gives a part the shape that another file has for it: its namesake's, if that file has several. */
    private static void fill(Part part, List<Part> roots) {
        List<Part> namesakes =
                roots.stream().filter(root -> root.name.equals(part.name)).toList();
        for (Part root : namesakes.isEmpty() ? roots : namesakes) {
            part.members.addAll(root.members);
            part.children.addAll(root.children);
            root.properties.stream()
                    .filter(property ->
                            part.properties.stream().noneMatch(own -> own.name().equals(property.name())))
                    .toList()
                    .forEach(part.properties::add);
        }
    }

    Styles styles() {
        return styles;
    }

    /** Returns a sentence for each kind of failure in each file so far. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        failuresByFile.forEach((name, failures) -> failures.sentences()
                .forEach(sentence -> warnings.add(name.isEmpty() ? sentence : "In " + name + ", " + sentence)));
        return warnings;
    }
}
