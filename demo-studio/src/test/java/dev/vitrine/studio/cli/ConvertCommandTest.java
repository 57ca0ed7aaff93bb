package dev.vitrine.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import de.javagl.jgltf.model.NodeModel;
import de.javagl.jgltf.model.io.GltfModelReader;
import dev.vitrine.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertCommandTest {
    private static final Path SAMPLE = TestFiles.data("sample.glb");

    @TempDir
    Path folder;

    private static JsonObject info(Path file) {
        return JsonParser.parseString(
                        Outcome.of("info --json", file).silentlyDone().out())
                .getAsJsonObject();
    }

    @ParameterizedTest
    @ValueSource(strings = {"glb", "stl", "ply", "obj"})
    void writesEachModelThoughOneIsBad(String format) {
        Path written = folder.resolve("out/sample.glb." + format);
        Outcome outcome = Outcome.of(
                        "convert",
                        folder.resolve("none.obj"),
                        SAMPLE,
                        "--output-dir",
                        folder.resolve("out"),
                        "--format",
                        format)
                .failed(1, "none.obj", "does not exist");
        assertThat(outcome.out().lines()).containsExactly(written.toString());
        assertThat(info(written).get("triangles")).isEqualTo(info(SAMPLE).get("triangles"));
    }

    @Test
    void aStepPartIsInMillimetresAndItsGlbInMetres() {
        Path part = TestFiles.reference("cad/nist/nist_ftc_11_asme1_rb.stp");
        JsonObject step = info(part);
        assertThat(step.get("unit").getAsString()).isEqualTo("mm");
        assertThat(step.getAsJsonObject("details").get("faces").toString()).isEqualTo("6");

        Outcome.of("convert", part, "-o", folder.resolve("part.glb")).silentlyDone();
        JsonObject glb = info(folder.resolve("part.glb"));
        assertThat(glb.get("unit").getAsString()).isEqualTo("m");
        assertThat(glb.getAsJsonObject("bounds").getAsJsonArray("max").get(0).getAsDouble())
                .isBetween(0.031, 0.032);
    }

    @Test
    void anotherLibraryReadsOurGlb() throws IOException {
        Outcome.of("convert", SAMPLE, "-o", folder.resolve("a.glb")).failed(0, "not written");
        List<NodeModel> nodes =
                new GltfModelReader().read(folder.resolve("a.glb").toUri()).getNodeModels();
        assertThat(nodes.stream()
                        .flatMap(node -> node.getMeshModels().stream())
                        .flatMap(mesh -> mesh.getMeshPrimitiveModels().stream())
                        .mapToInt(primitive -> primitive.getIndices().getCount() / 3)
                        .sum())
                .isEqualTo(info(SAMPLE).get("triangles").getAsInt());
    }

    @Test
    void aSceneIsWrittenWithItsEdits() throws IOException {
        Files.writeString(folder.resolve("two.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\no a\nf 1 2 3\no b\nf 3 2 1\n");
        Path scene = Files.writeString(folder.resolve("a.vitrine"), """
                {"format": "vitrine-scene", "version": 1, "models": [{"file": "two.obj", "parts": [{"path": ["two.obj", "b"], "visible": false}]}]}
                """);
        Outcome.of("convert", scene, "-o", folder.resolve("a.stl")).silentlyDone();
        assertThat(folder.resolve("a.stl")).hasSize(84 + 50);
        assertThat(info(folder.resolve("two.obj")).get("unit").isJsonNull()).isTrue();
        Outcome.of("convert", scene, "-o", folder.resolve("two.obj")).failed(1, "is the input");
    }

    @Test
    void neverWritesOverAnInput() throws IOException {
        Path first = Files.copy(SAMPLE, folder.resolve("a.glb"));
        Path second = Files.copy(SAMPLE, folder.resolve("a.glb.glb"));
        Outcome.of("convert", first, "-o", folder.resolve("./a.glb")).failed(1, "is the input");
        Outcome.of("convert", first, second, "--format glb --output-dir", folder)
                .failed(1, "is the input");
        assertThat(List.of(first, second)).allSatisfy(file -> assertThat(file).hasSameBinaryContentAs(SAMPLE));
    }

    @Test
    void wrongFlagsAreNamed() {
        Outcome.of("convert", SAMPLE).failed(2, "-o FILE");
        Outcome.of("convert", SAMPLE, "--output-dir", folder).failed(2, "--format", "glb, obj, ply, stl");
        Outcome.of("convert", SAMPLE, "--format fbx --output-dir", folder).failed(2, "'fbx'");
        Outcome.of("convert", SAMPLE, "-o", folder.resolve("a.fbx")).failed(2, "a.fbx", "glb, obj, ply, stl");
        Outcome.of("convert", SAMPLE, "--format stl -o", folder.resolve("a.obj"))
                .failed(2, "as --format says");
        Outcome.of("convert", SAMPLE, SAMPLE, "-o", folder.resolve("a.obj")).failed(2, "-o takes one model");
        assertThat(folder).isEmptyDirectory();
    }
}
