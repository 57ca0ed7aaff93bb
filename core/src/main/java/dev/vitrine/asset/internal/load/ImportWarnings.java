package dev.vitrine.asset.internal.load;

import dev.vitrine.asset.internal.ImportException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;

/** The warnings of one load. They are sorted, so that their order does not depend on that of threads. */
public final class ImportWarnings {
    private static final int MAX_WARNINGS = 200;

    private final Set<String> sentences = new ConcurrentSkipListSet<>();
    private final Set<String> missingTextures = new ConcurrentSkipListSet<>();

    public void add(String sentence) {
        if (sentences.size() < MAX_WARNINGS) {
            sentences.add(sentence);
        }
    }

    public void missingTexture(String name, String reason) {
        String shown = ImportException.clause(name);
        missingTextures.add(shown);
        add("The texture " + shown + " is left out: " + reason + ".");
    }

    public List<String> sentences() {
        return List.copyOf(sentences);
    }

    public List<String> missingTextures() {
        return List.copyOf(missingTextures);
    }
}
