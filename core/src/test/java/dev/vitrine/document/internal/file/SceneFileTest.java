package dev.vitrine.document.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.vitrine.document.Sun;
import dev.vitrine.document.internal.state.CameraState;
import dev.vitrine.document.internal.state.IndexedName;
import dev.vitrine.document.internal.state.LightOverride;
import dev.vitrine.document.internal.state.MaterialOverride;
import dev.vitrine.document.internal.state.ModelEntry;
import dev.vitrine.document.internal.state.PartEdit;
import dev.vitrine.document.internal.state.PartPath;
import dev.vitrine.document.internal.state.PlaybackState;
import dev.vitrine.document.internal.state.SavedScene;
import dev.vitrine.document.internal.state.SceneState;
import dev.vitrine.document.internal.state.SettingValues;
import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.render.SectionPlane;
import dev.vitrine.render.Shading;
import dev.vitrine.render.ToneMapping;
import dev.vitrine.scene.UpAxis;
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
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The format of scene files. */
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

    private static PartPath path(IndexedName... steps) {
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
                new IndexedName("exploded", 0),
                new IndexedName("painted", 1),
                new MaterialOverride(Rgba.hex("#c9ced6"), 0.25, 0.5, 0.75),
                Map.of(
                        new IndexedName("brass", 0),
                        MaterialOverride.ofColor(Rgba.hex("#f5a524")),
                        new IndexedName("", 2),
                        MaterialOverride.ofRoughness(0.125)),
                Map.of(
                        PartPath.ROOT,
                        PartEdit.NONE.withTransform(
                                new Matrix4d().translation(5e6 + 0.001, 2, 3).scale(2)),
                        path(new IndexedName("housing", 0), new IndexedName("bolt", 3)),
                        PartEdit.NONE.withVisible(false).withMaterial(MaterialOverride.ofOpacity(0.5)),
                        path(new IndexedName("lamp", 0)),
                        PartEdit.NONE.withLight(new LightOverride(Rgba.hex("#ffe0b0"), 40))),
                null,
                false);
        assertThat(scene.state().models()).containsExactly(pump, ModelEntry.of(1, real.resolveSibling("man.dae")));
        assertThat(scene.animations())
                .isEqualTo(Map.of(
                        0, new PlaybackState(new IndexedName("spin", 0), null, 1.5, 0.5, true),
                        1, new PlaybackState(null, real.resolve("run.dae"), 0, 1, false)));
        assertThat(scene.camera())
                .isEqualTo(new CameraState(new Vector3d(4, -5, 3), new Vector3d(0, 0, 1), 35, 10, true, UpAxis.Z));
        assertThat(scene.state().environment()).isEqualTo(real.resolve("sky.hdr"));
        assertThat(scene.state().sun()).isEqualTo(new Sun(Rgba.hex("#fff0e0"), 3, 120, 30));
        assertThat(scene.state().settings().values())
                .isEqualTo(Map.of(
                        RenderSetting.BACKGROUND,
                        Rgba.hex("#102030"),
                        RenderSetting.SKYBOX,
                        true,
                        RenderSetting.AMBIENT,
                        0.8,
                        RenderSetting.EXPOSURE,
                        1.25,
                        RenderSetting.TONE_MAPPING,
                        ToneMapping.ACES));
        assertThat(scene.display().values())
                .isEqualTo(Map.of(
                        RenderSetting.SHADING,
                        Shading.UNLIT,
                        RenderSetting.EDGES,
                        EdgeStyle.CREASES,
                        RenderSetting.AMBIENT_OCCLUSION,
                        true,
                        RenderSetting.UNIT,
                        LengthUnit.MILLIMETER));
        assertThat(scene.state().sections()).containsExactly(new SectionPlane(0.5, 0, 0, -1, 0, 0));
        assertThat(scene.state().measurements())
                .containsExactly(new Measurement(new Vector3d(0, 0, 0), new Vector3d(3, 4, 0)));
    }

    @Test
    void whatAbsentKeysStandForNeverChanges() throws IOException {
        SavedScene scene = read(Files.writeString(
                folder.resolve("a.vitrine"),
                "\uFEFF" + HEAD + "\"camera\": {\"position\": [0, 0, 1], \"target\": [0, 0, 0]}}"));
        var look = new SettingValues(Map.of(
                RenderSetting.SKYBOX,
                false,
                RenderSetting.AMBIENT,
                1.0,
                RenderSetting.EXPOSURE,
                1.0,
                RenderSetting.TONE_MAPPING,
                ToneMapping.NEUTRAL));
        var display = new SettingValues(Map.of(
                RenderSetting.SHADING,
                Shading.PBR,
                RenderSetting.EDGES,
                EdgeStyle.NONE,
                RenderSetting.AMBIENT_OCCLUSION,
                false,
                RenderSetting.UNIT,
                LengthUnit.METER));
        assertThat(scene)
                .isEqualTo(new SavedScene(
                        new SceneState(
                                List.of(),
                                look,
                                null,
                                new Sun(Rgba.WHITE, 0, -40, 50),
                                List.of(),
                                List.of(),
                                List.of(),
                                Map.of()),
                        display,
                        new CameraState(new Vector3d(0, 0, 1), new Vector3d(), 40, 0, false, UpAxis.Y),
                        Map.of(),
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
                "{\"format\": \"vitrine-scene\", \"version\": 3, \"models\": 7}",
                "a newer Vitrine saved it, in version 3",
                HEAD + "\"models\": [{\"file\": \"a\", \"parts\": [{\"path\": [], \"opacity\": 2}]}]}",
                "models[0].parts[0].opacity must be a number from 0 to 1",
                HEAD + "\"look\": {\"toneMapping\": \"agx\"}}",
                "in look.toneMapping, 'agx' is not one of aces, linear, neutral");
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
    void aFileIsOfVersion1UnlessItHoldsWhatThatLacks() throws IOException {
        Path file = Files.writeString(folder.resolve("a.vitrine"), firstRelease());
        SavedScene scene = read(file);
        SceneFile.write(scene, file);
        assertThat(file).content().contains("\"version\": 1,").doesNotContain("settings", "views");

        SceneState state = scene.state();
        for (SceneState newer : List.of(
                state.withViews(Map.of("Front", scene.camera())),
                state.withSettings(state.settings().with(RenderSetting.SHADOWS, false)),
                state.withSettings(state.settings().with(RenderSetting.BACKGROUND, Rgba.TRANSPARENT)))) {
            SceneFile.write(new SavedScene(newer, scene.display(), null, Map.of(), Map.of()), file);
            assertThat(file).content().contains("\"version\": 2,");
            assertThat(read(file).state()).isEqualTo(newer);
        }
    }

    @Test
    void aSettingOfALaterVitrineIsToldOfAndKept() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.vitrine"),
                HEAD.replace("1", "2") + "\"settings\": {\"fromLater\": {\"radius\": 0.5}, \"axes\": true}}");
        List<String> warnings = new ArrayList<>();
        SceneFile.write(SceneFile.read(file, warnings::add), file);
        assertThat(warnings).singleElement().asString().contains("fromLater", "kept");
        assertThat(file).content().contains("\"fromLater\": {\"radius\":0.5}", "\"axes\": true");
    }

    /** Users' files have these words, whatever becomes of the constants' names. */
    @Test
    void theWordsOfVersion1KeepTheirMeanings() throws IOException {
        checkWords(
                "look",
                RenderSetting.TONE_MAPPING,
                "neutral aces linear",
                ToneMapping.NEUTRAL,
                ToneMapping.ACES,
                ToneMapping.LINEAR);
        checkWords(
                "display",
                RenderSetting.SHADING,
                "pbr unlit normals uvs metallic roughness occlusion emissive",
                Shading.PBR,
                Shading.UNLIT,
                Shading.NORMALS,
                Shading.UVS,
                Shading.METALLIC,
                Shading.ROUGHNESS,
                Shading.OCCLUSION,
                Shading.EMISSIVE);
        checkWords(
                "display",
                RenderSetting.EDGES,
                "none creases triangles wireframe",
                EdgeStyle.NONE,
                EdgeStyle.CREASES,
                EdgeStyle.TRIANGLES,
                EdgeStyle.WIREFRAME);
        checkWords(
                "display",
                RenderSetting.UNIT,
                "none mm cm m km in ft",
                LengthUnit.NONE,
                LengthUnit.MILLIMETER,
                LengthUnit.CENTIMETER,
                LengthUnit.METER,
                LengthUnit.KILOMETER,
                LengthUnit.INCH,
                LengthUnit.FOOT);
    }

    private void checkWords(String owner, RenderSetting<?> setting, String words, Object... meanings)
            throws IOException {
        List<Object> read = new ArrayList<>();
        for (String word : words.split(" ", -1)) {
            SavedScene scene = read(Files.writeString(
                    folder.resolve("a.vitrine"),
                    HEAD + "\"%s\": {\"%s\": \"%s\"}}".formatted(owner, setting.name(), word)));
            read.add(scene.state().settings().plus(scene.display()).get(setting));
        }
        assertThat(read).containsExactly(meanings);
    }
}
