package dev.vitrine.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.render.Shading;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every row of reference/reported/expected.tsv, but for IFC, which the CAD plug-in's tests have. */
class ReportedFilesTest {
    private static final int SIDE = 160;
    private static final Map<String, Integer> SHIFTS = Map.of("red", 16, "green", 8, "blue", 0);

    static Stream<Arguments> rows() throws IOException {
        return Files.readAllLines(TestFiles.reference("reported/expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .filter(row -> !row[0].matches("(ifc|hdr|fbx-version-6).*"))
                .map(row -> Arguments.of(row[0], row[1]));
    }

    static Stream<Arguments> colouredRows() throws IOException {
        return rows().filter(row -> row.get()[1].toString().contains("unlit colours"));
    }

    private static Model load(String file) throws LoadException {
        return Models.LOADER.load(TestFiles.reference("reported/" + file));
    }

    private static Stream<SceneNode> shown(SceneNode node) {
        return node.isVisible()
                ? Stream.concat(Stream.of(node), node.children().stream().flatMap(ReportedFilesTest::shown))
                : Stream.empty();
    }

    private static int drawn(Model model, String kind) {
        return shown(model.root())
                .map(SceneNode::geometry)
                .filter(geometry ->
                        geometry != null && geometry.primitive().name().equalsIgnoreCase(kind))
                .mapToInt(Geometry::primitiveCount)
                .sum();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("rows")
    void hasItsCountsAndItsSize(String file, String expected) throws IOException {
        Model model = load(file);
        assertThat(expected).containsPattern("^(triangles|lines|points|size) ");
        for (String clause : expected.split("; ", -1)) {
            String[] words = clause.split(" ", -1);
            switch (words[0]) {
                case "triangles", "lines", "points" ->
                    assertThat(drawn(model, words[0])).as(clause).isEqualTo(Integer.parseInt(words[1]));
                case "textures" -> assertThat(Models.textures(model)).hasSize(Integer.parseInt(words[1]));
                case "size" ->
                    assertThat(Models.size(model.bounds()))
                            .containsExactly(
                                    Stream.of(words[1].split("x", -1))
                                            .mapToDouble(Double::parseDouble)
                                            .toArray(),
                                    within(0.1));
                case "with" -> assertThat(model.warnings()).as(clause).hasSize(1);
                case "see-through," ->
                    assertThat(model.materials())
                            .anyMatch(material -> material.alphaMode() == PbrMaterial.AlphaMode.BLEND
                                    && Math.abs(material.baseColor().alpha() - Double.parseDouble(words[2])) < 0.01);
                default -> {}
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("colouredRows")
    @NeedsDevice
    void showsItsColours(String file, String expected) throws IOException {
        Model model = load(file);
        String names = expected.replaceFirst(".*unlit colours ([a-z, ]+).*", "$1");
        Map<String, Long> shares = colours(model, 0);
        assertThat(main(shares)).containsExactlyInAnyOrder(names.split(", ", -1));
        if (expected.contains("no blends")) {
            assertThat(shares).doesNotContainKey("other");
        }
        if (expected.contains("from -Z, blue")) {
            assertThat(main(colours(model, 1))).containsExactly("red");
            assertThat(main(colours(model, -1))).containsExactly("blue");
        }
    }

    /** Returns the colours of at least a twentieth of the model's pixels. */
    private static List<String> main(Map<String, Long> counts) {
        long all = counts.values().stream().mapToLong(Long::longValue).sum();
        return counts.keySet().stream()
                .filter(name -> !name.equals("other") && counts.get(name) * 20 >= all)
                .toList();
    }

    /** Counts an unlit picture's pixels by their colours, from the default camera, or from one side along Z. */
    private static Map<String, Long> colours(Model model, int side) {
        try (var view = new SceneView()) {
            view.setGpu(TestGpus.lavapipe());
            view.changeSettings(settings ->
                    settings.withShading(Shading.UNLIT).withSamples(1).withBackground(Rgba.TRANSPARENT));
            view.setModel(model);
            var camera = new SceneCamera();
            if (side != 0) {
                camera.lookAt(new Vector3d(0, 0, side), new Vector3d());
            }
            view.setCamera(camera.frame(model.bounds(), 1));
            TextureData picture = view.snapshot(SIDE, SIDE).join();
            return IntStream.range(0, SIDE * SIDE)
                    .map(i -> picture.argb(i % SIDE, i / SIDE))
                    .filter(argb -> argb >>> 24 != 0)
                    .mapToObj(ReportedFilesTest::nameOf)
                    .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        }
    }

    private static String nameOf(int argb) {
        return SHIFTS.keySet().stream()
                .filter(name -> SHIFTS.keySet().stream()
                        .allMatch(other -> other.equals(name)
                                || (argb >> SHIFTS.get(name) & 255) > 2 * (argb >> SHIFTS.get(other) & 255) + 20))
                .findFirst()
                .orElse("other");
    }

    @Test
    void theConesTipPointsUp() throws IOException {
        Model model = load("x3d-cone/kiosk.x3d");
        SceneNode node = shown(model.root())
                .filter(each -> each.geometry() != null)
                .findFirst()
                .orElseThrow();
        float[] positions = Models.array(node.geometry().positions());
        Vector3d middle = model.bounds().center(new Vector3d());
        assertThat(IntStream.range(0, positions.length / 3)
                        .mapToObj(i -> node.worldTransform(new Matrix4d())
                                .transformPosition(
                                        new Vector3d(positions[i * 3], positions[i * 3 + 1], positions[i * 3 + 2])))
                        .filter(point -> point.y > model.bounds().maxY() - 0.01))
                .isNotEmpty()
                .allMatch(point -> Math.hypot(point.x - middle.x, point.z - middle.z) < 0.2);
    }

    @Test
    void aPanoramaWithoutPackingHasThePackedOnesPixels() throws IOException {
        TextureData flat = TextureData.read(TestFiles.reference("reported/hdr-uncompressed/flat.hdr"));
        TextureData packed = TextureData.read(TestFiles.reference("reported/hdr-uncompressed/packed.hdr"));
        assertThat(flat.width()).isEqualTo(packed.width());
        assertThat(flat.pixels()).isEqualTo(packed.pixels());
    }

    @Test
    void fbx6IsRefusedByName() {
        assertThatThrownBy(() -> load("fbx-version-6/bench.fbx"))
                .isInstanceOf(LoadException.class)
                .hasMessageContaining("FBX");
    }
}
