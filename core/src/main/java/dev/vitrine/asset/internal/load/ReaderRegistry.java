package dev.vitrine.asset.internal.load;

import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.internal.FileBytes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The readers that a load chooses among.
 *
 * @param all in order of precedence: of equal scores, the first wins
 * @param problems a clause for each service that could not be had
 */
public record ReaderRegistry(List<RegisteredReader> all, List<String> problems) {
    /** Returns the readers of these classes, as a worker is asked for them. */
    public static ReaderRegistry ofClasses(List<String> classNames) {
        return new ReaderRegistry(classNames.stream().map(ReaderServices::named).toList(), List.of());
    }

    /** Returns these readers behind some others. */
    public ReaderRegistry behind(List<RegisteredReader> others) {
        var joined = new ArrayList<>(others);
        joined.addAll(all);
        return new ReaderRegistry(joined, problems);
    }

    /**
     * Returns each format once, with the extensions of all its readers, sorted by name. Zips are among them, since the
     * loader looks into those itself.
     */
    public List<ModelFormat> formats() {
        var byName = new LinkedHashMap<String, Set<String>>();
        Stream.concat(Archives.FORMATS.stream(), all.stream().flatMap(reader -> reader.formats().stream()))
                .forEach(format -> byName.computeIfAbsent(format.name(), unused -> new LinkedHashSet<>())
                        .addAll(format.extensions()));
        return byName.entrySet().stream()
                .map(format -> new ModelFormat(format.getKey(), List.copyOf(format.getValue())))
                .sorted(Comparator.comparing(ModelFormat::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** Returns each extension once, sorted. Every load asks, the first too, so this links no lambda. */
    public List<String> extensions() {
        var formats = new ArrayList<>(Archives.FORMATS);
        for (RegisteredReader reader : all) {
            formats.addAll(reader.formats());
        }
        var extensions = new TreeSet<String>();
        for (ModelFormat format : formats) {
            extensions.addAll(format.extensions());
        }
        return List.copyOf(extensions);
    }

    /**
     * Returns the reader for a file that none has scored: it will say what is wrong, or read a format that has no
     * signature. The last in precedence is taken, since a reader that overrides it has just declined the file.
     */
    public Optional<RegisteredReader> byExtension(String name) {
        return all.stream()
                .filter(reader -> reader.formats().stream()
                        .flatMap(format -> format.extensions().stream())
                        .anyMatch(extension -> FileBytes.hasExtension(name, extension)))
                .reduce((first, second) -> second);
    }

    /** Returns whether a worker has all that it takes to choose among them, and to say why none fits. */
    public boolean areAllBuiltInWorkerReaders() {
        for (RegisteredReader reader : all) {
            if (!reader.isBuiltIn() || !reader.needsWorker()) {
                return false;
            }
        }
        return problems.isEmpty();
    }
}
