package dev.vitrine.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.Playback;
import dev.vitrine.testing.TestFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorpusTest {
    static Stream<String> models() throws IOException {
        Path corpus = TestFiles.corpus("");
        try (Stream<Path> files = Files.walk(corpus)) {
            return files
                    .filter(Files::isRegularFile)
                    .map(file -> corpus.relativize(file).toString())
                    .filter(name -> !name.startsWith("awkward") && !name.matches(".*Compatibility_0[45].gltf"))
                    .filter(name -> ModelLoader.extensions().contains(FileBytes.extension(name)))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyModelLoadsWithItsTextures(String name) throws IOException {
        Model model = Models.corpus(name);
        assertThat(model.bounds().radius()).isPositive().isFinite();
        assertThat(model.missingTextures()).isEmpty();
        assertThat(model.root().name()).isEqualTo(Path.of(name).getFileName().toString());
        assertThat(model.root().transform(new Matrix4d()).equals(new Matrix4d(), 0))
                .isTrue();
    }

    static Stream<String> awkward() throws IOException {
        return Files.readAllLines(TestFiles.corpus("awkward/expected.tsv")).stream()
                .skip(1);
    }

    @ParameterizedTest
    @MethodSource("awkward")
    void awkwardFilesGiveTheirExpectedResult(String line) throws IOException {
        String[] row = line.split("\t", -1);
        // Through a URI, a name keeps its bytes in any locale.
        Path file = Path.of(URI.create(
                URI.create(TestFiles.corpus("awkward").toUri() + row[0]).toASCIIString()));
        if (!row[6].equals("-")) {
            Models.assertOneSentence(catchThrowable(() -> Models.LOADER.load(file)), row[6]);
            return;
        }
        Model model = Models.LOADER.load(file);
        assertThat(List.of(
                        Models.triangles(model),
                        Models.count(model, Geometry.Primitive.POINTS),
                        Models.textures(model).size(),
                        model.missingTextures().size()))
                .isEqualTo(Arrays.stream(row, 1, 5).map(Integer::valueOf).toList());
        double side = Double.parseDouble(row[5]);
        assertThat(Models.size(model.bounds())).containsExactly(new double[] {side, side, side}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"04,version 2.1", "05,FAKE_materials_quantumRendering"})
    void incompatibleGltfIsRefused(String number, String cause) {
        Path file = TestFiles.corpus("gltf-conformance/Compatibility/Compatibility_" + number + ".gltf");
        Models.assertOneSentence(catchThrowable(() -> Models.LOADER.load(file)), cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3DS/fels.3ds",
                "3MF/box.3mf",
                "BVH/01_01.bvh",
                "Collada/teapot_instancenodes.DAE",
                "DXF/wuson.dxf",
                "FBX/animation_with_skeleton.fbx",
                "FBX/embedded_ascii/box.FBX",
                "IFC/AC14-FZK-Haus.ifc",
                "LWO/LWOB/ConcavePolygon.lwo",
                "OFF/Wuson.off",
                "PLY/pond.0.ply",
                "STL/Spider_binary.stl",
                "X/Testwuson.X"
            })
    void halfAFileIsCalledCutShort(String name) throws IOException {
        byte[] whole = Files.readAllBytes(TestFiles.corpus("formats/" + name));
        Models.assertOneSentence(
                catchThrowable(() -> Models.load(name, Arrays.copyOf(whole, whole.length / 2))), "cut short");
    }

    @Test
    void theManRunsUprightToAClipFromAnotherFile() throws IOException {
        Model man = Models.corpus("people/wmale1_lod1.dae");
        List<AnimationClip> clips = Models.LOADER.loadClips(TestFiles.corpus("people/wmale1_run.dae"));
        assertThat(clips).extracting(AnimationClip::name).containsExactly("wmale1_run");
        assertThat(Models.textures(man)).hasSize(2);
        Playback playback = man.play(clips.get(0));
        var strides = new DoubleSummaryStatistics();
        for (double time = 0; time < clips.get(0).seconds(); time += 0.05) {
            playback.seek(time);
            assertThat(Models.size(man.root().bounds())[1]).isBetween(1.35, 1.8);
            assertThat(place(man, "head").y - place(man, "pelvis").y).isGreaterThan(0.45);
            strides.accept(place(man, "foot_l").z - place(man, "foot_r").z);
        }
        assertThat(strides.getMin()).isLessThan(-0.3);
        assertThat(strides.getMax()).isGreaterThan(0.3);
    }

    private static Vector3d place(Model model, String joint) {
        return Models.node(model, joint).worldTransform(new Matrix4d()).getTranslation(new Vector3d());
    }

    @Test
    void sponzaStandsUprightWithItsTextures() throws IOException {
        Model sponza = Models.corpus("sponza/sponza.3ds");
        assertThat(Models.triangles(sponza)).isEqualTo(66_454);
        assertThat(Models.textures(sponza)).hasSizeGreaterThan(10);
        assertThat(sponza.bounds().minY()).isBetween(-1.0, 0.0);
        assertThat(sponza.bounds().minZ()).isCloseTo(-sponza.bounds().maxZ(), within(0.1));
    }

    @Test
    void instancesShareTheirGeometryAndRepeatedMaterialsAreOne() throws IOException {
        List<Geometry> teapots = Models.geometries(Models.corpus("formats/Collada/teapot_instancenodes.DAE"));
        assertThat(teapots).hasSize(2).containsOnly(teapots.get(0));
        assertThat(Models.corpus("formats/IFC/AC14-FZK-Haus.ifc").materials()).hasSizeLessThan(20);
    }

    @Test
    void readsEmbeddedTexturesLightsAndTheNamesOfClips() throws IOException {
        assertThat(Models.textures(Models.corpus("formats/FBX/embedded_ascii/box.FBX")))
                .hasSize(1);
        assertThat(Models.corpus("formats/Collada/cube_UTF16LE.dae").root().subtree())
                .filteredOn(node -> node.light() != null)
                .hasSize(2);
        assertThat(Models.corpus("formats/Collada/library_animation_clips.dae").clips())
                .extracting(AnimationClip::name)
                .containsExactly("bend", "turn");
    }
}
