package dev.vitrine.gpu.internal.profile;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the profiles of a file, and finds those that they require in it or in the files beside it. */
public final class ProfileReader {
    private final Path path;
    private final ProfileFile file;
    private final List<String> unreadable = new ArrayList<>();
    private @Nullable List<ProfileFile> neighbours;

    public ProfileReader(Path path) throws IOException {
        this.path = path;
        file = ProfileFile.read(path);
    }

    /** Returns what Vitrine itself needs. */
    public static Profile builtIn() {
        String name = "VP_VITRINE_minimum";
        try (InputStream in =
                requireNonNull(ProfileReader.class.getResourceAsStream("/dev/vitrine/profiles/" + name + ".json"))) {
            ProfileFile.Declared declared = new ProfileFile(name, in).declared(name);
            return new Profile(name, declared.version(), declared.needs());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the file's profiles' names, in its order. */
    public List<String> names() {
        return List.copyOf(file.names());
    }

    public Profile read(String name) throws IOException {
        if (!file.names().contains(name)) {
            throw new IllegalArgumentException(
                    path + " has no profile '" + name + "'; choose from " + String.join(", ", names()) + ".");
        }
        List<ProfileFile.Declared> all = new ArrayList<>();
        gather(name, file, new HashSet<>(Set.of(name)), all);
        return new Profile(
                name,
                Collections.max(all.stream().map(ProfileFile.Declared::version).toList()),
                all.stream().flatMap(declared -> declared.needs().stream()).toList());
    }

    private void gather(String name, ProfileFile home, Set<String> seen, List<ProfileFile.Declared> dest)
            throws IOException {
        ProfileFile.Declared declared = home.declared(name);
        dest.add(declared);
        for (String required : declared.required()) {
            if (seen.add(required)) {
                gather(required, home.names().contains(required) ? home : find(required, name), seen, dest);
            }
        }
    }

    private ProfileFile find(String required, String requirer) throws IOException {
        for (ProfileFile neighbour : neighbours()) {
            if (neighbour.names().contains(required)) {
                return neighbour;
            }
        }
        throw new IOException(requirer + " requires the profile " + required + ", which no file beside " + path
                + " has; put its file there."
                + unreadable.stream()
                        .filter(reason -> reason.contains(required))
                        .map(" "::concat)
                        .collect(Collectors.joining()));
    }

    private List<ProfileFile> neighbours() throws IOException {
        if (neighbours == null) {
            neighbours = new ArrayList<>(List.of(file));
            try (Stream<Path> all =
                    Files.list(requireNonNull(path.toAbsolutePath().getParent()))) {
                for (Path other : all.filter(ProfileReader::isJson).sorted().toList()) {
                    try {
                        neighbours.add(ProfileFile.read(other));
                    } catch (IOException e) {
                        // Most likely it is some other JSON, and of no interest.
                        unreadable.add(String.valueOf(e.getMessage()));
                    }
                }
            }
        }
        return neighbours;
    }

    private static boolean isJson(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".json") && Files.isRegularFile(file);
    }
}
