package dev.vitrine.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.render.Shading;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model with absurd coordinates says so, and shows the rest. */
@NeedsDevice
class OutliersTest {
    private static final int RED = 0xffff0000;

    @TempDir
    Path folder;

    private static SceneNode square(String name) {
        return new SceneNode(name, Shapes.square(), Shapes.unlit("#ff0000"));
    }

    private static Model model(SceneNode... parts) {
        var root = new SceneNode("model");
        Stream.of(parts).forEach(root::add);
        return new Model(root, List.of());
    }

    private static void assertShowsTheSquare(Model model) {
        assertThat(model.framingBounds()).isEqualTo(new Bounds3(-1, -1, 0, 1, 1, 0));
        for (Gpu gpu : TestGpus.both()) {
            var view = new SceneView();
            try {
                view.setGpu(gpu);
                view.changeSettings(
                        settings -> settings.withModelColor(Rgba.hex("#ff0000")).withShading(Shading.UNLIT));
                view.setModel(model);
                TextureData picture = view.snapshot(64, 64).join();
                assertThat(List.of(picture.argb(24, 24), picture.argb(32, 32), picture.argb(40, 40)))
                        .containsOnly(RED);
                assertThat(picture.argb(0, 0)).isNotEqualTo(RED);
            } finally {
                TestGpus.closeAndWait(view);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"ply,3e+38", "obj,-3e+38", "stl,1e+25", "ply,100000"})
    void aFarVertexInAFile(String format, String x) throws IOException {
        List<String> corners =
                List.of("-1 -1 0", "1 -1 0", "1 1 0", "-1 -1 0", "1 1 0", "-1 1 0", "1 -1 0", x + " 0 0", "1 1 0");
        String text =
                switch (format) {
                    case "ply" ->
                        "ply\nformat ascii 1.0\nelement vertex 9\nproperty float x\nproperty float y\nproperty float z\n"
                                + "element face 3\nproperty list uchar int vertex_indices\nend_header\n"
                                + String.join("\n", corners) + "\n3 0 1 2\n3 3 4 5\n3 6 7 8\n";
                    case "obj" -> "v " + String.join("\nv ", corners) + "\nf 1 2 3\nf 4 5 6\nf 7 8 9\n";
                    default ->
                        IntStream.range(0, 3)
                                .mapToObj(i -> "facet normal 0 0 1\nouter loop\nvertex "
                                        + String.join("\nvertex ", corners.subList(i * 3, i * 3 + 3))
                                        + "\nendloop\nendfacet\n")
                                .collect(Collectors.joining("", "solid part\n", "endsolid part\n"));
                };
        Model model = new ModelLoader().load(Files.writeString(folder.resolve("part." + format), text));
        assertThat(model.warnings()).singleElement().asString().contains("has a vertex at (" + x + ", 0, 0)");
        assertThat(model.bounds().radius()).isGreaterThan(1e4);
        assertShowsTheSquare(model);
    }

    @Test
    void aNodeThatIsPutFarAway() {
        Model model = model(square("lost").setPosition(0, 3e38, 0), square("sound"));
        assertThat(model.warnings())
                .singleElement()
                .asString()
                .startsWith("Node 'lost' has a vertex at (-1, 3e+38, 0)");
        assertShowsTheSquare(model);
    }

    @ParameterizedTest
    @CsvSource({"2,1e+60", "12,infinity"})
    void transformsThatMultiplyBeyondAFloat(int count, String value) {
        SceneNode top = square("endless").setScale(1e30, 1e30, 1e30);
        for (int i = 1; i < count; i++) {
            top = new SceneNode("").setScale(1e30, 1e30, 1e30).add(top);
        }
        Model model = model(square("sound"), top);
        assertThat(model.warnings())
                .singleElement()
                .asString()
                .startsWith("Node 'endless' is not drawn")
                .contains(value);
        assertShowsTheSquare(model);
    }

    @Test
    void aModelThatIsTooLargeAsAWhole() {
        assertThat(model(square("all").setScale(3e38, 3e38, 1)).warnings())
                .singleElement()
                .asString()
                .contains("too far to be drawn");
    }

    @Test
    void largeDistantAndSpreadOutModelsHaveNone() {
        SceneNode[] row = IntStream.range(0, 2000)
                .mapToObj(i -> square("").setPosition(i * 1e6, 0, 0))
                .toArray(SceneNode[]::new);
        for (Model model : List.of(
                model(square("").setScale(1e30, 1e30, 1)),
                model(square("").setPosition(5e9, 0, 0)),
                model(square(""), square("ground").setScale(1000, 1000, 1)),
                model(row))) {
            assertThat(model.warnings()).isEmpty();
            assertThat(model.framingBounds()).isEqualTo(model.bounds());
        }
    }
}
