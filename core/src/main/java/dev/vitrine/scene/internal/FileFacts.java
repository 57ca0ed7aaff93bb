package dev.vitrine.scene.internal;

import dev.vitrine.scene.FormerTree;
import dev.vitrine.scene.ModelUnit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a reader says of a file as a whole. The details' values are strings, truth values, numbers, lists and maps. */
public record FileFacts(
        List<String> warnings,
        List<String> missingTextures,
        @Nullable ModelUnit unit,
        Map<String, Object> details,
        FormerTree former) {
    public static FileFacts none() {
        return new FileFacts(List.of(), List.of(), null, Map.of(), new FormerTree());
    }

    public FileFacts withWarnings(List<String> all) {
        return new FileFacts(all, missingTextures, unit, details, former);
    }
}
