package dev.vitrine.asset.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The files below some folders, by name: the last resort for a reference whose folders mean nothing here. */
final class FolderIndex {
    // A model may lie in a home folder, so the search is bounded.
    private static final int MAX_LEVELS = 4;
    private static final int MAX_ENTRIES = 20_000;

    private final Map<String, List<Entry>> byName = new HashMap<>();

    /** A file, and the folded parts of its path from the last to the first. */
    private record Entry(Path file, List<String> parts) {}

    FolderIndex(List<Path> folders) {
        Set<Path> seen = new HashSet<>();
        List<Path> level = folders;
        for (int depth = 0; depth < MAX_LEVELS; depth++) {
            var next = new ArrayList<Path>();
            for (Path folder : level) {
                try (Stream<Path> files = Files.list(folder)) {
                    files.limit(MAX_ENTRIES - seen.size()).filter(seen::add).forEach(file -> {
                        if (!Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                            add(file);
                        } else if (!FileBytes.name(file).startsWith(".")) {
                            next.add(file);
                        }
                    });
                } catch (IOException | UncheckedIOException e) {
                    System.getLogger(FolderIndex.class.getName()).log(System.Logger.Level.TRACE, "Not listed.", e);
                }
                if (seen.size() == MAX_ENTRIES) {
                    return;
                }
            }
            level = next;
        }
    }

    private void add(Path file) {
        List<String> parts = backwards(file.getParent() + "/" + FileBytes.name(file));
        byName.computeIfAbsent(parts.get(0), unused -> new ArrayList<>()).add(new Entry(file, parts));
    }

    /** Returns the file whose path ends most like this one, unless another is as likely. */
    Optional<Path> find(String path) {
        List<String> parts = backwards(path);
        List<Entry> left = byName.getOrDefault(parts.get(0), List.of());
        for (int i = 1; i < parts.size() && left.size() > 1; i++) {
            int at = i;
            left = left.stream()
                    .filter(entry ->
                            at < entry.parts.size() && entry.parts.get(at).equals(parts.get(at)))
                    .toList();
        }
        return left.size() == 1 ? Optional.of(left.get(0).file) : Optional.empty();
    }

    /** Returns the one file that DOS's eight and three letters, as in {@code BRICKW~1.JPG}, could stand for. */
    Optional<Path> findShortened(String path) {
        String name = backwards(path).get(0);
        String stem = FileBytes.stem(name);
        String start = stem.replaceFirst("~\\d$", "");
        List<Entry> found = byName.entrySet().stream()
                .filter(named -> stem.length() == 8 && named.getKey().startsWith(start))
                .filter(named -> FileBytes.extension(named.getKey()).equals(FileBytes.extension(name)))
                .flatMap(named -> named.getValue().stream())
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0).file) : Optional.empty();
    }

    /** Some zip programs on Windows leave backslashes in the names of entries. */
    private static List<String> backwards(String path) {
        List<String> parts = Arrays.asList(ReferenceResolver.folded(path).split("[/\\\\]", -1));
        Collections.reverse(parts);
        return parts;
    }
}
