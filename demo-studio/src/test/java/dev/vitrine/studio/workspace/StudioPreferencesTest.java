package dev.vitrine.studio.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudioPreferencesTest {
    @TempDir
    Path folder;

    /** Users have such files. */
    @Test
    void thoseOfTheFirstReleaseOpenWholeAndKeepTheirLinkAndPermissions() throws IOException {
        Path stored = Files.writeString(folder.resolve("stored.json"), """
                {"recent":["/a/b.vitrine","/c d.stl"],"dark":false,"grid":false,"axes":false,"reload":false,\
                "tree":false,"inspector":false,"quality":"fast"}
                """);
        Files.setPosixFilePermissions(stored, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("studio.json"), stored);
        new StudioPreferences(folder).remember(Path.of("/e"));

        var preferences = new StudioPreferences(folder);
        assertThat(StudioPreferences.Switch.values()).noneMatch(preferences::isOn);
        assertThat(preferences.quality()).isEqualTo("fast");
        assertThat(preferences.recent()).containsExactly(Path.of("/e"), Path.of("/a/b.vitrine"), Path.of("/c d.stl"));
        assertThat(link).isSymbolicLink();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(stored)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void preferencesLastAndKeepWhatOtherVersionsStored() throws IOException {
        Files.writeString(
                folder.resolve("studio.json"),
                "{\"dark\": false, \"grid\": 3, \"quality\": \"best\", \"recent\": [\"/a\", {}], \"later\": [1]}");
        var first = new StudioPreferences(folder);
        IntStream.range(0, 8).forEach(i -> first.remember(Path.of("/m" + i % 2)));
        first.set(StudioPreferences.Switch.AXES, false);
        var second = new StudioPreferences(folder);
        assertThat(second.recent()).containsExactly(Path.of("/m1"), Path.of("/m0"), Path.of("/a"));
        assertThat(second.quality()).isEqualTo("best");
        assertThat(Stream.of(StudioPreferences.Switch.values()).filter(each -> !second.isOn(each)))
                .containsExactly(StudioPreferences.Switch.DARK, StudioPreferences.Switch.AXES);
        assertThat(folder.resolve("studio.json")).content().contains("\"later\":[1]");
    }

    @Test
    void preferencesWorkWhereTheyCanBeNeitherReadNorWritten() throws IOException {
        // Permissions don't stop root, but a file in the folder's way stops anyone.
        Path damaged = Files.writeString(folder.resolve("studio.json"), "{\"dark\": fa");
        for (Path place : List.of(damaged.resolve("config"), folder)) {
            var preferences = new StudioPreferences(place);
            assertThat(preferences.isOn(StudioPreferences.Switch.DARK)).isTrue();
            preferences.remember(folder);
            assertThat(preferences.recent()).containsExactly(folder);
        }
    }
}
