package dev.vitrine.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.render.ToneMapping;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.studio.Pixels;
import dev.vitrine.testing.OwnProcess;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.texture.BlockCompression;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3x2f;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The renderer and the examples at Vulkan 1.1 with no optional feature. Vulkan starts once, so this needs its own process. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@OwnProcess
class SmallestDeviceTest {

    @TempDir
    Path folder;

    @BeforeAll
    static void startVulkan() {
        assertThat(Outcome.of("devices -d --json --api-version 1.1 --no-optional-features")
                        .silentlyDone()
                        .out()
                        .lines())
                .hasSize(2)
                .allSatisfy(line -> {
                    JsonObject device = JsonParser.parseString(line).getAsJsonObject();
                    assertThat(device.get("usedApiVersion").getAsString()).isEqualTo("1.1");
                    assertThat(device.get("capabilities").toString())
                            .as("Vulkan 1.1 has multiview")
                            .isEqualTo("[\"multiview\"]");
                });
    }

    @Test
    void aProfileIsCheckedAtTheVersionInUse() {
        Outcome outcome =
                Outcome.of("devices --profile", TestFiles.corpus("profiles/VP_LUNARG_minimum_requirements.json"));

        assertThat(outcome.silentlyDone().out())
                .contains("meets VP_LUNARG_minimum_requirements_1_1", "the cap allows 1.1");
    }

    /** Without {@code drawIndirectFirstInstance}, each batch finds its instances by an offset into their buffer. */
    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void everyNodeOfManyBatchesKeepsItsPlaceAndColourThroughEdits(Gpu gpu) {
        var random = new Random(1);
        List<Geometry> shapes = Stream.generate(Shapes::square).limit(4).toList();
        List<PbrMaterial> paints =
                Stream.of("#ff0000", "#00ff00", "#0000ff").map(Shapes::unlit).toList();
        try (var view = new SceneView()) {
            view.setGpu(gpu);
            Shapes.lookAtSquare(view.camera());
            view.changeSettings(settings -> settings.withBackground(Rgba.BLACK).withToneMapping(ToneMapping.LINEAR));
            // The last two of ten rows are out of view, so culling leaves gaps in the batches.
            List<SceneNode> nodes = IntStream.range(0, 80)
                    .mapToObj(i -> view.world()
                            .add(new SceneNode(shapes.get(0), paints.get(0)))
                            .setScale(0.2, 0.2, 1)
                            .setPosition(i % 8 / 2.0 - 1.75, 1.75 - Math.floorDiv(i, 8) / 2.0, 0))
                    .toList();
            for (int round = 0; round < 6; round++) {
                nodes.forEach(node -> node.setGeometry(shapes.get(random.nextInt(4)))
                        .setMaterial(paints.get(random.nextInt(3)))
                        .setVisible(random.nextInt(4) > 0));
                TextureData picture = view.snapshot(64, 64).join();
                for (int i = 0; i < 64; i++) {
                    SceneNode node = nodes.get(i);
                    assertThat(picture.argb(i % 8 * 8 + 4, i / 8 * 8 + 4))
                            .isEqualTo(
                                    node.isVisible()
                                            ? node.material().baseColor().toArgb()
                                            : 0xff000000);
                }
            }
        }
    }

    @Test
    void theRendererAndTheExamplesDrawWhatTheyDrawWithEverythingOn() throws Exception {
        Path full = Files.createDirectory(folder.resolve("full"));
        Process everythingOn = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dvitrine.cache=" + System.getProperty("vitrine.cache", folder.toString()),
                        "-Dvitrine.root=" + TestFiles.root(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Pictures.class.getName(),
                        full.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            Pictures.draw(folder);
            assertThat(everythingOn.waitFor())
                    .as(Files.readString(folder.resolve("log")))
                    .isZero();
        } finally {
            everythingOn.destroy();
        }

        try (Stream<Path> pictures = Files.list(full)) {
            assertThat(pictures).hasSize(9).allSatisfy(file -> {
                TextureData picture = Pixels.read(folder.resolve(file.getFileName()));
                assertThat(Pixels.share(picture, argb -> argb != picture.argb(0, 0)))
                        .isGreaterThan(0.03);
                assertThat(Pixels.differing(picture, Pixels.read(file), 2)).isLessThan(0.001);
            });
        }
    }

    /** Draws the same pictures in either process. */
    static final class Pictures {
        private Pictures() {}

        public static void main(String[] arguments) {
            draw(Path.of(arguments[0]));
        }

        static void draw(Path folder) {
            Outcome.of("render --size 96x96 --output-dir", folder, TestFiles.data("sample.glb"))
                    .silentlyDone();
            Outcome.of(
                            "render --size 96x96 --animation 0 --time 0.3 --output-dir",
                            folder,
                            TestFiles.data("figure.glb"))
                    .silentlyDone();
            for (String name : List.of("viewer", "ibl", "deferred", "multiview", "voxelizer", "crowd")) {
                Outcome.of("example", name, "--headless --size 96x64 --screenshot", folder.resolve(name + ".png"))
                        .silentlyDone();
            }
            Outcome.of(
                            "example viewer --device swiftshader --headless --size 96x64 --screenshot",
                            folder.resolve("other.png"))
                    .silentlyDone();
        }
    }

    /** The order of its windows is the loader's, which varies from one process to the next. */
    @Test
    void multigpuShowsTheSameOnBothDevices() throws IOException {
        Path png = folder.resolve("both.png");
        Outcome.of("example multigpu", TestFiles.data("figure.glb"), "--headless --size 64x96 --screenshot", png)
                .silentlyDone();

        TextureData both = Pixels.read(png);
        assertThat(Pixels.share(both, argb -> argb != both.argb(0, 0))).isGreaterThan(0.05);
        assertThat(Pixels.differing(Pixels.columns(both, 0, 64), Pixels.columns(both, 64, 64), 60))
                .isLessThan(0.005);
    }

    /** The picture is red. Its own second level is blue, and would show if its blocks had reached the device. */
    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void aCompressedTextureIsUnpacked(Gpu gpu) {
        List<ByteBuffer> levels = Stream.of("00f8000000000000".repeat(4), "1f00000000000000")
                .map(hex -> ByteBuffer.wrap(HexFormat.of().parseHex(hex)))
                .toList();
        MaterialTexture tiny = MaterialTexture.of(TextureData.ofBlocks(BlockCompression.BC1, 8, 8, levels))
                .withTransform(new Matrix3x2f().scale(64));
        try (var view = new SceneView()) {
            view.setGpu(gpu);
            Shapes.lookAtSquare(view.camera());
            view.changeSettings(settings -> settings.withToneMapping(ToneMapping.LINEAR));
            view.world()
                    .add(new SceneNode(
                            Shapes.square(), Shapes.unlit("#ffffff").setTexture(PbrMaterial.Slot.BASE_COLOR, tiny)));
            assertThat(view.snapshot(16, 16).join().argb(8, 8)).isEqualTo(0xffff0000);
        }
    }

    @Test
    void anExampleThatNeedsMoreNamesIt() {
        Outcome.of("example gpucull --headless --size 8x8").failed(3, "drawIndirectFirstInstance");
    }
}
