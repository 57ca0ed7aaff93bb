package dev.vitrine.document.internal.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks for a file that is no longer where a scene says. */
public final class MovedFiles {
    private static final int DEEPEST = 4;
    private static final int MOST_ENTRIES = 20_000;

    private MovedFiles() {}

    /** Returns the nearest file in or below a folder with the lost one's name and, unless that is 0, its size. */
    public static Optional<Path> find(Path lost, long bytes, Path folder) {
        List<Path> level = List.of(folder);
        int seen = 0;
        for (int depth = 0; depth <= DEEPEST; depth++) {
            List<Path> next = new ArrayList<>();
            for (Path place : level) {
                Path candidate = place.resolve(String.valueOf(lost.getFileName()));
                if (Files.isRegularFile(candidate)
                        && (bytes == 0 || candidate.toFile().length() == bytes)) {
                    return Optional.of(candidate);
                }
                List<Path> entries = entries(place, MOST_ENTRIES - seen);
                seen += entries.size();
                entries.stream()
                        .filter(entry -> Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS))
                        .forEach(next::add);
            }
            level = next;
        }
        return Optional.empty();
    }

    private static List<Path> entries(Path folder, int most) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.limit(most).sorted().toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }
}
