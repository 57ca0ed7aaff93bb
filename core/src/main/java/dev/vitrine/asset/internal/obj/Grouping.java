package dev.vitrine.asset.internal.obj;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.MemoryBudget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows the "o", "g" and "usemtl" statements, which sort the elements into runs. */
final class Grouping {
    /** Some files change material at every face. Beyond this many runs, one with an earlier group and material joins it. */
    private static final int MAX_SEPARATE_RUNS = 4096;

    final List<Run> runs = new ArrayList<>();
    final FormerNodes former = new FormerNodes();

    private final ModelBuilder model;
    private final Map<Key, Run> latest = new HashMap<>();
    private Run.Group group = new Run.Group(null, null);
    private String material = "";
    private boolean groupIsNew;
    private @Nullable Run run;

    private record Key(Run.Group group, String material) {}

    Grouping(ModelBuilder model) {
        this.model = model;
    }

    void beginObject(String text) {
        String name = Statements.withoutComment(text);
        if (!name.isEmpty()) {
            former.beginObject(text);
            // A group that was named just before its object has that object's elements.
            group = new Run.Group(name, groupIsNew && !"default".equals(group.name()) ? group.name() : null);
            run = null;
        }
    }

    void beginGroup(String text) {
        String name = Statements.withoutComment(text);
        var next = new Run.Group(group.object(), name.isEmpty() ? null : name);
        if (former.beginGroup(text) || !next.equals(group)) {
            run = null;
        }
        group = next;
        groupIsNew = true;
    }

    void useMaterial(String name) {
        if (!name.equals(material)) {
            former.endMesh();
            material = name;
            run = null;
        }
    }

    /** Returns the run that the next element belongs to. */
    Run current() {
        groupIsNew = false;
        if (run == null) {
            var key = new Key(group, material);
            run = runs.size() < MAX_SEPARATE_RUNS ? null : latest.get(key);
            if (run == null) {
                Limits.require(runs.size() + 1L, Limits.NODES, "nodes");
                model.reserveMemory(MemoryBudget.NODE_BYTES);
                run = new Run(group, material);
                runs.add(run);
                latest.put(key, run);
                former.add(run);
            }
        }
        return run;
    }
}
