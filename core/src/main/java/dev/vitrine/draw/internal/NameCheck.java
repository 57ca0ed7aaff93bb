package dev.vitrine.draw.internal;

import dev.vitrine.draw.internal.tree.Settings;
import dev.vitrine.draw.internal.tree.Slot;
import dev.vitrine.gpu.internal.pipeline.Program;
import dev.vitrine.graph.internal.run.PassContext;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses a binding or constant that no shader below its node has: most likely a misspelling. */
final class NameCheck {
    private final Map<Settings, Set<Program>> programs = new LinkedHashMap<>();

    void add(Call call, @Nullable Program program) {
        for (Scope scope = call.scope(); program != null && scope != null; scope = scope.parent()) {
            programs.computeIfAbsent(scope.settings(), key -> new LinkedHashSet<>())
                    .add(program);
        }
    }

    void run(PassContext context) {
        programs.forEach((settings, below) -> {
            if (settings.values.containsKey(Slot.OPTIONAL)) {
                return;
            }
            for (Slot slot : settings.values.keySet()) {
                if (slot.kind().compareTo(Slot.Kind.CONSTANT) <= 0
                        && slot.key() instanceof String name
                        && below.stream().noneMatch(program -> program.names().contains(name))) {
                    Program example = below.iterator().next();
                    throw Sources.refusal(
                            context,
                            "a node sets '" + name + "', which no shader below it has; " + example + " has "
                                    + example.names());
                }
            }
        });
    }
}
