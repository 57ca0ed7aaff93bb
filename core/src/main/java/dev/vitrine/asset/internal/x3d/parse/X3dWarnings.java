package dev.vitrine.asset.internal.x3d.parse;

import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.WarningCounter;
import dev.vitrine.asset.internal.mesh.Triangulator;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Counts all that one load skips or guesses, so that each kind is one warning. */
public final class X3dWarnings {
    private static final int MAX_NAMES = 40;

    /** What is counted by name. */
    public enum Omission {
        NOT_DRAWN("These nodes are not drawn: "),
        NOT_RUN("The scene is shown at rest, without its animation, scripts, sensors and sounds: "),
        APPROXIMATED("These are shown only roughly: "),
        MISSING_FILE("These files are left out: ");

        private final String heading;

        Omission(String heading) {
            this.heading = heading;
        }
    }

    /** What is wrong with a file, but leaves the rest of it usable. */
    public enum Fault {
        UNDEFINED_USE(
                "USE names no complete node before it, and is left out",
                "USEs name no complete node before them, and are left out"),
        BAD_FIELD(
                "field has too few, too many or unusable values, so some are dropped or replaced by defaults",
                "fields have too few, too many or unusable values, so some are dropped or replaced by defaults"),
        BAD_INDEX(
                "face or line names a point that the file lacks, and is left out",
                "faces or lines name a point that the file lacks, and are left out"),
        BAD_ATTRIBUTE(
                "mesh lacks some of the colours, normals or texture coordinates that it names",
                "meshes lack some of the colours, normals or texture coordinates that they name"),
        LONG_METADATA("node has more metadata than is kept", "nodes have more metadata than is kept");

        private final String one;
        private final String several;

        Fault(String one, String several) {
            this.one = one;
            this.several = several;
        }
    }

    private final Map<Omission, Map<String, Long>> omissions = new EnumMap<>(Omission.class);
    private final Map<Fault, WarningCounter> faults = new EnumMap<>(Fault.class);
    private final WarningCounter crossingPolygons = Triangulator.crossingPolygons();

    public void add(Omission kind, String name) {
        omissions.computeIfAbsent(kind, unused -> new TreeMap<>()).merge(name, 1L, Long::sum);
    }

    /** Counts a fault; {@code which} completes "the first is". */
    public void add(Fault kind, String which) {
        faults.computeIfAbsent(kind, unused -> new WarningCounter(kind.one, kind.several))
                .add(which);
    }

    public WarningCounter crossingPolygons() {
        return crossingPolygons;
    }

    /** Returns the error for a scene with no shape, which names what may be the cause. */
    public ImportException nothingToShow() {
        return list(Omission.MISSING_FILE)
                .map(names -> "files that are missing or cannot be read: " + names + "; put them beside it")
                .or(() -> list(Omission.NOT_DRAWN)
                        .map(names -> "nodes that are not drawn: " + names + "; export it as meshes"))
                .or(() -> list(Omission.NOT_RUN)
                        .map(names -> "nodes that are not run: " + names + "; export it as meshes"))
                .map(rest -> new ImportException(Kind.EMPTY, "it has nothing to show but " + rest))
                .orElseGet(ImportException::nothingToShow);
    }

    /** Returns the names of one kind with their counts, such as "Fog (1), Text (3)". */
    private Optional<String> list(Omission kind) {
        return Optional.ofNullable(omissions.get(kind))
                .map(counts -> counts.entrySet().stream()
                                .limit(MAX_NAMES)
                                .map(each -> String.format(
                                        Locale.ROOT,
                                        "%s (%,d)",
                                        ImportException.clause(each.getKey()),
                                        each.getValue()))
                                .collect(Collectors.joining(", "))
                        + (counts.size() > MAX_NAMES ? " and " + (counts.size() - MAX_NAMES) + " more" : ""));
    }

    public void report(ModelBuilder model) {
        for (Omission kind : Omission.values()) {
            list(kind).ifPresent(names -> model.warn(kind.heading + names + "."));
        }
        faults.values().forEach(counter -> counter.report(model));
        crossingPolygons.report(model);
    }
}
