package dev.vitrine.asset.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that a model names, though the names were right on its author's machine only. It returns regular
 * files alone, and never looks at a network address. Any thread may call.
 */
public final class ReferenceResolver {
    private static final List<String> USUAL_FOLDERS =
            List.of("textures", "texture", "tex", "maps", "images", "materials", "../textures", "../maps", "../images");
    private static final List<String> PICTURE_TYPES = List.of("png", "jpg", "jpeg", "tga", "dds", "bmp", "ktx2");
    private static final Pattern REMOTE = Pattern.compile("//.*|/\\?\\?/.*|[a-zA-Z][\\w+.-]+://.*", Pattern.DOTALL);
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");
    private static final int MAX_NAME_LENGTH = 4096;

    private final Path folder;
    private final String stem;
    private final boolean shortNames;
    private final List<Path> searchFolders;
    private final @Nullable Path confinement;
    private final Map<Path, Map<String, Path>> listings = new ConcurrentHashMap<>();
    private @Nullable FolderIndex index;

    /** Makes the references of {@code model}; {@code confinement} is a real path. */
    public ReferenceResolver(Path model, List<Path> searchFolders, @Nullable Path confinement) {
        folder = requireNonNull(model.toAbsolutePath().getParent());
        stem = FileBytes.stem(FileBytes.name(model));
        shortNames = FileBytes.extension(FileBytes.name(model)).equals("3ds");
        this.searchFolders = searchFolders;
        this.confinement = confinement;
    }

    /** Returns the file that a name most likely means. */
    public Optional<Path> find(String reference) {
        return find(spellings(reference).toList(), file -> true);
    }

    /** As {@link #find}, but from an unlikely folder only a file of about this size: many models name their data alike. */
    public Optional<Path> findOfSize(String reference, long bytes) {
        return find(spellings(reference).toList(), file -> {
            try {
                return Math.abs(Files.size(file) - bytes) < Integer.BYTES;
            } catch (IOException e) {
                return false;
            }
        });
    }

    /** As {@link #find}, but also takes a picture of that name in another format, as converted ones are. */
    public Optional<Path> findPicture(String reference) {
        List<String> names = spellings(reference).toList();
        return find(
                        Stream.concat(names.stream(), names.stream().flatMap(name -> PICTURE_TYPES.stream()
                                        .map(type -> FileBytes.stem(name) + "." + type)))
                                .toList(),
                        file -> true)
                .or(() -> names.stream()
                        .filter(name -> shortNames || name.contains("~"))
                        .flatMap(name -> index().findShortened(name).stream())
                        .filter(this::allowed)
                        .findFirst());
    }

    /** Returns the file beside the model that has the model's name, and this extension. */
    public Optional<Path> findSidecar(String extension) {
        return walk(folder, List.of(stem + "." + extension))
                .filter(this::allowed)
                .findFirst();
    }

    private Optional<Path> find(List<String> names, Predicate<Path> plausible) {
        return names.stream()
                .flatMap(this::candidates)
                .filter(this::allowed)
                .findFirst()
                .or(() -> names.stream()
                        .flatMap(name -> Stream.concat(index().find(name).stream(), above(name)))
                        .filter(plausible)
                        .filter(this::allowed)
                        .findFirst());
    }

    private Stream<Path> above(String name) {
        return walk(folder, List.of("..", name.substring(name.lastIndexOf('/') + 1)));
    }

    private static Stream<String> spellings(String reference) {
        return reference.length() > MAX_NAME_LENGTH
                ? Stream.empty()
                : Stream.concat(Stream.of(reference, unescape(reference)), TextFiles.inOtherCodePages(reference))
                        .map(ReferenceResolver::normalize)
                        .distinct();
    }

    private synchronized FolderIndex index() {
        if (index == null) {
            index = new FolderIndex(
                    Stream.concat(Stream.of(folder), searchFolders.stream()).toList());
        }
        return index;
    }

    /** Returns the folders near the model in which textures are often kept. */
    public Stream<Path> usualFolders() {
        return USUAL_FOLDERS.stream().flatMap(other -> walk(folder, parts(other)));
    }

    /** Undoes the percent escapes of a URI, and leaves any other percent sign. */
    public static String unescape(String uri) {
        return ESCAPES.matcher(uri).replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), UTF_8)));
    }

    private static String normalize(String reference) {
        return reference
                .strip()
                .replaceAll("^[\"']|[\"']$", "")
                .replace('\\', '/')
                .replaceFirst("(?i)^file:(//)?(/(?=[a-z]:))?", "")
                .replaceFirst("(?i)^[a-z]:(?!/)", "");
    }

    /** The name as it stands, then ever shorter ends of it in each likely folder. */
    private Stream<Path> candidates(String name) {
        List<String> parts = parts(name);
        Stream<Path> usual = Stream.concat(
                Stream.of(stem + ".fbm", stem).flatMap(other -> walk(folder, parts(other))), usualFolders());
        Stream<Path> nearby = Stream.concat(Stream.concat(Stream.of(folder), searchFolders.stream()), usual)
                .flatMap(base -> IntStream.range(0, parts.size())
                        .boxed()
                        .flatMap(from -> walk(base, parts.subList(from, parts.size()))));
        return REMOTE.matcher(name).matches() ? nearby : Stream.concat(exactly(folder, name), nearby);
    }

    private static List<String> parts(String name) {
        return Arrays.stream(name.split("/", -1))
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .toList();
    }

    private static Stream<Path> exactly(Path base, String name) {
        try {
            return Stream.of(base.resolve(name)).filter(Files::exists);
        } catch (InvalidPathException e) {
            return Stream.empty();
        }
    }

    private Stream<Path> walk(Path base, List<String> parts) {
        Path at = base;
        for (int i = 0; at != null && i < parts.size(); i++) {
            String part = parts.get(i);
            if (part.equals("..")) {
                at = at.getParent();
            } else {
                Map<String, Path> entries = listings.computeIfAbsent(at, ReferenceResolver::list);
                at = entries.getOrDefault(part, entries.get(folded(part)));
            }
        }
        return Stream.ofNullable(at);
    }

    private static Map<String, Path> list(Path folder) {
        var entries = new HashMap<String, Path>();
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            files.sorted().forEach(file -> {
                String name = FileBytes.name(file);
                entries.put(name, file);
                entries.putIfAbsent(folded(name), file);
            });
        } catch (IOException | UncheckedIOException e) {
            return Map.of();
        }
        return entries;
    }

    /** Drops letter case, the two ways to store an accent, and the underscores that download sites put for spaces. */
    public static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replace(' ', '_');
    }

    private boolean allowed(Path file) {
        try {
            boolean inArchive = !file.getFileSystem().equals(FileSystems.getDefault());
            return Files.isRegularFile(file)
                    && (confinement == null || inArchive || file.toRealPath().startsWith(confinement));
        } catch (IOException e) {
            return false;
        }
    }
}
