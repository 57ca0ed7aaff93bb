package dev.vitrine.asset.internal.obj;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.ReferenceResolver;
import dev.vitrine.asset.internal.Signatures;
import dev.vitrine.asset.internal.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the material libraries of an OBJ file, and finds in them the materials that it uses. */
final class MtlLibrary {
    /** What exporters write for no material. */
    private static final Pattern NO_NAME = Pattern.compile("(?i)|\\(null\\)|none|default\\w*");

    private final ModelInput input;
    private final ModelBuilder model;
    private final boolean needed;
    private final Map<String, MtlMaterial> defined = new LinkedHashMap<>();
    private final Map<String, Named> loosely = new HashMap<>();
    private boolean complete = true;

    /** A material, and the name that it gets in the model. */
    record Named(String name, MtlMaterial material) {}

    private MtlLibrary(ModelInput input, ModelBuilder model, boolean needed) {
        this.input = input;
        this.model = model;
        this.needed = needed;
    }

    /** Returns a material for each name in {@code used}, but for the empty one if its faces are to stay plain. */
    static Map<String, Named> read(Set<String> libraries, List<String> used, ModelInput input, ModelBuilder model) {
        var library = new MtlLibrary(input, model, used.stream().anyMatch(name -> !name.isEmpty()));
        libraries.forEach(library::readAll);
        if (libraries.isEmpty() && library.needed) {
            input.findSidecar("mtl").ifPresent(library::read);
        }
        return library.select(used, !libraries.isEmpty());
    }

    private Map<String, Named> select(List<String> used, boolean named) {
        defined.forEach((text, material) -> {
            String name = Statements.withoutComment(text);
            loosely.putIfAbsent(ReferenceResolver.folded(name), new Named(name, material));
        });
        var selected = new LinkedHashMap<String, Named>();
        for (String text : used) {
            Named found = find(text);
            String name = Statements.withoutComment(text);
            if (found != null) {
                selected.put(text, found);
            } else if (!name.isEmpty()) {
                selected.put(text, new Named(name, MtlMaterial.standIn()));
                if (complete
                        && (named || !defined.isEmpty())
                        && !NO_NAME.matcher(name).matches()) {
                    model.warn("The material " + ImportException.clause(name)
                            + " is not in the model's material library.");
                }
            } else if (!needed && loosely.size() == 1) {
                // Scanners write a library of one material, and never name it.
                selected.put(text, loosely.values().iterator().next());
            }
        }
        return selected;
    }

    private @Nullable Named find(String text) {
        String name = Statements.withoutComment(text);
        MtlMaterial exact = defined.getOrDefault(text, defined.get(name));
        if (exact != null) {
            return new Named(name, exact);
        }
        Named similar = loosely.get(ReferenceResolver.folded(name));
        if (similar != null) {
            return new Named(name, similar.material);
        }
        // What looked like a part of the name may be a comment after all.
        int hash = name.lastIndexOf('#');
        return hash <= 0
                ? null
                : loosely.get(ReferenceResolver.folded(name.substring(0, hash).strip()));
    }

    /** Spaces part the names of several libraries, but mostly they are part of one name. */
    private void readAll(String text) {
        String names = Statements.withoutComment(text.replaceFirst("(?i)(?<=\\.mtl)\\s*#.*", ""));
        Optional<ModelInput> whole = Stream.of(text, names, names + ".mtl")
                .distinct()
                .flatMap(name -> input.find(name).stream())
                .findFirst();
        List<String> several = List.of(names.split("(?i)(?<=\\.mtl[\"']?)\\s+", -1));
        for (String name : whole.isPresent() ? List.of(names) : several) {
            // A model that was renamed with its library still has the old name in it.
            whole.or(() -> input.find(name))
                    .or(() -> input.findSidecar("mtl"))
                    .ifPresentOrElse(this::read, () -> leaveOut(name, "it was not found; put it beside the model"));
        }
    }

    private void read(ModelInput file) {
        try (InputStream head = file.openStream();
                var statements = new Statements(file)) {
            Optional<String> placeholder =
                    Signatures.placeholder(TextFiles.recode(FileBytes.wrap(head.readNBytes(FileBytes.HEAD_BYTES))));
            if (placeholder.isPresent()) {
                leaveOut(file.name(), "it is " + placeholder.get());
                return;
            }
            parse(statements);
            if (defined.isEmpty() && needed) {
                leaveOut(file.name(), "it holds no material");
            }
        } catch (IOException | ImportException e) {
            leaveOut(file.name(), "it cannot be read");
        }
    }

    private void parse(Statements file) throws IOException {
        var current = new MtlMaterial();
        while (file.next()) {
            if (file.line.is("newmtl")) {
                current = defined.computeIfAbsent(file.line.rest(), unused -> new MtlMaterial());
            } else {
                current.read(file.line.word().toLowerCase(Locale.ROOT), file.line, name -> input.find(name)
                        .isPresent());
            }
        }
    }

    private void leaveOut(String library, String reason) {
        complete = false;
        String name = library.substring(Math.max(library.lastIndexOf('/'), library.lastIndexOf('\\')) + 1);
        model.warn("The material library " + ImportException.clause(name) + " is left out: " + reason + ".");
    }
}
