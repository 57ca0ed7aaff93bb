package dev.vitrine.studio.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.SectionPlane;
import dev.vitrine.render.Shading;
import dev.vitrine.render.ToneMapping;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.studio.document.Display;
import dev.vitrine.studio.document.Finish;
import dev.vitrine.studio.document.Lamp;
import dev.vitrine.studio.document.Look;
import dev.vitrine.studio.document.ModelEntry;
import dev.vitrine.studio.document.Name;
import dev.vitrine.studio.document.PartEdit;
import dev.vitrine.studio.document.PartPath;
import dev.vitrine.studio.document.Playing;
import dev.vitrine.studio.document.SavedScene;
import dev.vitrine.studio.document.SceneDocument;
import dev.vitrine.studio.document.Sun;
import dev.vitrine.studio.document.Viewpoint;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Measurement;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the studio keeps on disk. */
class SceneFileTest {
    private static final String HEAD = "{\"format\": \"vitrine-scene\", \"version\": 1, ";

    @TempDir
    Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("scene-file").toRealPath();
    }

    @AfterProperty
    void deleteFolder() throws IOException {
        Files.deleteIfExists(folder.resolve("a.vitrine"));
        Files.delete(folder);
    }

    private static SavedScene read(Path file) throws IOException {
        return SceneFile.read(file, warning -> {
            throw new AssertionError(warning);
        });
    }

    private static String firstRelease() throws IOException {
        try (InputStream stored = SceneFileTest.class.getResourceAsStream("version-1.vitrine")) {
            return new String(stored.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static PartPath path(Name... steps) {
        return new PartPath(List.of(steps));
    }

    /** That file has every key, and never changes: users have such files. */
    @Test
    void aFileOfVersion1OpensWhole() throws IOException {
        Path real = folder.toRealPath();
        SavedScene scene = read(Files.writeString(folder.resolve("a.vitrine"), firstRelease()));
        var pump = new ModelEntry(
                0,
                real.resolve("models/pump é.glb"),
                123_456,
                new Name("exploded", 0),
                new Name("painted", 1),
                new Finish(Rgba.hex("#c9ced6"), 0.25, 0.5, 0.75),
                Map.of(
                        new Name("brass", 0),
                        Finish.ofColor(Rgba.hex("#f5a524")),
                        new Name("", 2),
                        Finish.ofRoughness(0.125)),
                Map.of(
                        PartPath.ROOT,
                        PartEdit.NONE.withTransform(
                                new Matrix4d().translation(5e6 + 0.001, 2, 3).scale(2)),
                        path(new Name("housing", 0), new Name("bolt", 3)),
                        PartEdit.NONE.withVisible(false).withFinish(Finish.ofOpacity(0.5)),
                        path(new Name("lamp", 0)),
                        PartEdit.NONE.withLight(new Lamp(Rgba.hex("#ffe0b0"), 40))));
        assertThat(scene.document().models()).containsExactly(pump, ModelEntry.of(1, real.resolveSibling("man.dae")));
        assertThat(scene.animations())
                .isEqualTo(Map.of(
                        0, new Playing(new Name("spin", 0), null, 1.5, 0.5, true),
                        1, new Playing(null, real.resolve("run.dae"), 0, 1, false)));
        assertThat(scene.camera())
                .isEqualTo(new Viewpoint(new Vector3d(4, -5, 3), new Vector3d(0, 0, 1), 35, 10, true, UpAxis.Z));
        assertThat(scene.document().look())
                .isEqualTo(new Look(
                        Rgba.hex("#102030"),
                        real.resolve("sky.hdr"),
                        true,
                        0.8,
                        1.25,
                        ToneMapping.ACES,
                        new Sun(new Lamp(Rgba.hex("#fff0e0"), 3), 120, 30)));
        assertThat(scene.display())
                .isEqualTo(new Display(Shading.UNLIT, EdgeStyle.CREASES, true, LengthUnit.MILLIMETER));
        assertThat(scene.document().sections()).containsExactly(new SectionPlane(0.5, 0, 0, -1, 0, 0));
        assertThat(scene.document().measurements())
                .containsExactly(new Measurement(new Vector3d(0, 0, 0), new Vector3d(3, 4, 0)));
    }

    @Test
    void whatAbsentKeysStandForNeverChanges() throws IOException {
        SavedScene scene = read(Files.writeString(
                folder.resolve("a.vitrine"),
                "\uFEFF" + HEAD + "\"camera\": {\"position\": [0, 0, 1], \"target\": [0, 0, 0]}}"));
        var look = new Look(null, null, false, 1, 1, ToneMapping.NEUTRAL, new Sun(new Lamp(Rgba.WHITE, 0), -40, 50));
        assertThat(scene)
                .isEqualTo(new SavedScene(
                        new SceneDocument(List.of(), look, List.of(), List.of()),
                        new Display(Shading.PBR, EdgeStyle.NONE, false, LengthUnit.METER),
                        new Viewpoint(new Vector3d(0, 0, 1), new Vector3d(), 40, 0, false, UpAxis.Y),
                        Map.of()));
    }

    @Property(tries = 150, seed = "8")
    void anySceneComesBackAsItWasSaved(@ForAll long seed) throws IOException {
        SavedScene scene = new RandomScenes(seed, folder).scene();
        Path file = folder.resolve("a.vitrine");
        SceneFile.write(scene, file);
        String text = Files.readString(file);
        assertThat(text).doesNotContain(folder.toString());
        assertThat(read(file)).isEqualTo(scene);
        SceneFile.write(read(file), file);
        assertThat(Files.readString(file)).isEqualTo(text);
    }

    @Property(tries = 400, seed = "8")
    void aCorruptFileOpensOrIsRefusedInASentence(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        String text = firstRelease();
        List<MatchResult> values = Pattern.compile("(?<=: )(\"[^\"]*\"|[-\\w.]+|\\[[^\\[\\]{\n]*])")
                .matcher(text)
                .results()
                .toList();
        MatchResult value = values.get(random.nextInt(values.size()));
        List<String> others = List.of(
                "null", "[]", "{}", "-1", "1e999", "0", "\"\"", "true", "[0, 0, 0]", "\"\\u0000\"", "", "[[]]", "0.5");
        Path file = Files.writeString(
                folder.resolve("a.vitrine"),
                text.substring(0, value.start())
                        + others.get(random.nextInt(others.size()))
                        + text.substring(value.end()));
        try {
            SavedScene scene = SceneFile.read(file, warning -> {});
            assertThat(scene.camera().camera().fieldOfView()).isPositive();
        } catch (IOException refusal) {
            assertThat(refusal.getMessage())
                    .startsWith("Cannot open " + file)
                    .endsWith(".")
                    .doesNotContain("Exception", "\n");
        }
    }

    @Test
    void aDamagedOrNewerFileIsRefusedByNameAndLeftAlone() throws IOException {
        Map<String, String> reasons = Map.of(
                "",
                "it is empty",
                "solid cube",
                "damaged or cut short at line 1",
                "[1]",
                "not a Vitrine scene",
                "{\"asset\": {}}",
                "not a Vitrine scene",
                "[".repeat(100_000),
                "damaged or cut short",
                firstRelease().substring(0, 300),
                "damaged or cut short at line",
                firstRelease() + "{}",
                "damaged or cut short",
                "{\"format\": \"vitrine-scene\", \"version\": 2, \"models\": 7}",
                "a newer Vitrine saved it, in version 2",
                HEAD + "\"models\": [{\"file\": \"a\", \"parts\": [{\"path\": [], \"opacity\": 2}]}]}",
                "models[0].parts[0].opacity must be a number from 0 to 1",
                HEAD + "\"look\": {\"toneMapping\": \"agx\"}}",
                "look.toneMapping must be one of aces, linear, neutral");
        for (Map.Entry<String, String> bad : reasons.entrySet()) {
            Path file = Files.writeString(folder.resolve("bad.vitrine"), bad.getKey());
            assertThatIOException()
                    .isThrownBy(() -> read(file))
                    .withMessageContainingAll("bad.vitrine", bad.getValue());
            assertThat(Files.readString(file)).isEqualTo(bad.getKey());
        }
        Path binary = Files.write(folder.resolve("bad.vitrine"), new byte[] {-1, -2, 0});
        assertThatIOException().isThrownBy(() -> read(binary)).withMessageContaining("not UTF-8");
        assertThatIOException()
                .isThrownBy(() -> read(folder.resolve("none.vitrine")))
                .withMessageContaining("no such file");
    }

    @Test
    void aMisspeltKeyIsToldOf() throws IOException {
        List<String> warnings = new ArrayList<>();
        SceneFile.read(
                Files.writeString(
                        folder.resolve("a.vitrine"),
                        HEAD + "\"models\": [{\"file\": \"a\", \"colour\": \"#ff0000\"}]}"),
                warnings::add);
        assertThat(warnings).singleElement().asString().contains("models[0].colour");
    }

    @Test
    void savingReplacesTheFileWholeAndKeepsItsLinkAndPermissions() throws IOException {
        Path file =
                Files.writeString(Files.createDirectory(folder.resolve("real")).resolve("a.vitrine"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.vitrine"), file);
        SavedScene scene = new RandomScenes(1, folder.toRealPath()).scene();
        try (InputStream readerMeanwhile = Files.newInputStream(file)) {
            SceneFile.write(scene, link);
            assertThat(readerMeanwhile).hasContent("old");
        }
        assertThat(link).isSymbolicLink();
        assertThat(read(file)).isEqualTo(scene).isEqualTo(read(link));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
        assertThat(file.getParent().toFile().list()).containsExactly("a.vitrine");
        assertThatIOException()
                .isThrownBy(() -> SceneFile.write(scene, file.getParent()))
                .withMessageContaining("not a plain file");
        assertThatIOException()
                .isThrownBy(() -> SceneFile.write(scene, folder.resolve("no/a.vitrine")))
                .withMessageContaining("no such file or folder");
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
