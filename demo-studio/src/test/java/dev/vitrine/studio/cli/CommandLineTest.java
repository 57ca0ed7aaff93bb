package dev.vitrine.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.studio.Pixels;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.TestModels;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

// A window that stays open by mistake would otherwise hold the run up for good.
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@NeedsDevice
class CommandLineTest {
    /** Shows the plane Z = 0 from -2 to 2 in Y, at 10 pixels a unit. */
    private static final String SQUARE_ON = "--size 60x40 --camera-position 0,0,2 --camera-target 0,0,0 --fov 90";

    @TempDir
    Path folder;

    private Path square;
    private Path png;

    @BeforeEach
    void writeModel() throws IOException {
        square = TestModels.square(folder.resolve("a square.obj"));
        png = folder.resolve("new/folders/picture.png");
    }

    private TextureData render(Object model, String flags) throws IOException {
        assertThat(Outcome.of("render -d", model, flags, "-o", png)
                        .silentlyDone()
                        .out()
                        .lines())
                .containsExactly(png.toString());
        return Pixels.read(png);
    }

    private static List<JsonObject> json(Outcome outcome) {
        return outcome.out()
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    @Test
    void renderShowsTheColoursWhereTheCameraPutsThem() throws IOException {
        TextureData picture =
                render(square, SQUARE_ON + " --shading unlit --color #ff8020 --background #102030 --no-lod");

        assertThat(picture.width()).isEqualTo(60);
        for (int y = 0; y < 40; y++) {
            for (int x = 0; x < 60; x++) {
                boolean inside = x >= 20 && x < 40 && y >= 10 && y < 30;
                assertThat(picture.argb(x, y)).as("%d,%d", x, y).isEqualTo(inside ? 0xffff8020 : 0xff102030);
            }
        }
    }

    @Test
    void renderShowsNormalsOnATransparentBackground() throws IOException {
        TextureData picture = render(square, SQUARE_ON + " --shading normals --background transparent");

        assertThat(Pixels.distance(picture.argb(30, 20), 0xff8080ff)).isLessThanOrEqualTo(1);
        assertThat(picture.argb(2, 2) >>> 24).isZero();
    }

    @Test
    void theSkyboxShowsTheEnvironmentAtTheExposure() throws IOException {
        int[] white = new int[32];
        Arrays.fill(white, 0xffffffff);
        Path panorama = folder.resolve("white.png");
        TextureData.ofArgb(8, 4, white).savePng(panorama);

        Outcome.of(
                        "render",
                        square,
                        SQUARE_ON,
                        "--skybox --tone-mapping linear --exposure 0.5 --environment",
                        panorama,
                        "-o",
                        png)
                .silentlyDone();

        assertThat(Pixels.distance(Pixels.read(png).argb(2, 2), 0xffbcbcbc)).isLessThanOrEqualTo(1);
    }

    @Test
    void aClipIsChosenByNameIndexOrFile() throws IOException {
        Path figure = TestFiles.data("figure.glb");
        String flags = "--size 64x64 --shading unlit --camera-position 2,1,2 --time 0.8";
        TextureData rest = render(figure, flags);
        TextureData wave = render(figure, flags + " --animation wave");

        assertThat(Pixels.differing(rest, wave, 30)).isGreaterThan(0.005);
        assertThat(Pixels.differing(wave, render(figure, flags + " --animation 1"), 0))
                .isZero();
        assertThat(Pixels.differing(rest, render(figure, flags + " --time 0"), 0))
                .isZero();
        Outcome.of("render", figure, flags, "--animation", TestFiles.data("figure-run.glb"), "-o", png)
                .silentlyDone();
        assertThat(Pixels.differing(rest, Pixels.read(png), 30)).isGreaterThan(0.005);
        Outcome.of("render", figure, "--animation dance -o", png).failed(1, "dance", "0 'walk', 1 'wave'");
    }

    @Test
    void oneBadFileDoesNotStopTheRestAndNoPictureReplacesAnother() throws IOException {
        Path namesake = TestModels.square(folder.resolve("other/a square.obj"));
        Path out = folder.resolve("out");

        Outcome outcome = Outcome.of(
                        "render",
                        folder.resolve("gone.stl"),
                        square,
                        namesake,
                        "--size 32x32 --output-dir",
                        out,
                        "--dump-graph",
                        out.resolve("plan.dot"))
                .failed(1, "gone.stl", "does not exist", namesake.toString());

        assertThat(outcome.out().lines())
                .containsExactly(out.resolve("a square.obj.png").toString());
        TextureData framed = Pixels.read(out.resolve("a square.obj.png"));
        assertThat(framed.argb(16, 16)).isNotEqualTo(framed.argb(0, 0));
        assertThat(out.resolve("plan.dot")).content().contains("digraph", "opaque");
    }

    @Test
    void aPictureThatCannotBeWrittenFailsAndTheModelIsNeverOverwritten() {
        Outcome.of("render", square, "--size 8x8 -o", square.resolve("x.png")).failed(1, "Cannot write");
        Outcome.of("render", square, "--size 8x8 -o", square).failed(1, "the model itself");
        assertThat(square).content().startsWith("mtllib");
    }

    @Test
    void infoPrintsOneLineAFile() {
        List<JsonObject> lines = json(Outcome.of("info --json .//gone.glb", square, TestFiles.data("figure.glb"))
                .failed(1, "gone.glb"));

        assertThat(lines).hasSize(3);
        assertThat(lines.get(0).keySet()).containsExactly("file", "ok", "error");
        assertThat(lines.get(0).get("file").getAsString()).isEqualTo(".//gone.glb");
        assertThat(lines.get(0).get("ok").getAsBoolean()).isFalse();
        assertThat(lines.get(1).remove("file").getAsString()).isEqualTo(square.toString());
        assertThat(lines.get(1)).isEqualTo(JsonParser.parseString("""
                {"ok": true, "triangles": 2, "lines": 0, "points": 0, "meshes": 1, "materials": 1, "textures": 0,
                 "missingTextures": [], "joints": 0, "animations": [], "warnings": [], "unit": null, "details": {},
                 "bounds": {"min": [-1, -1, 0], "max": [1, 1, 0]}}"""));
        assertThat(lines.get(2).get("joints").getAsInt()).isEqualTo(16);
        assertThat(lines.get(2).getAsJsonArray("animations").get(1))
                .isEqualTo(JsonParser.parseString("{\"name\": \"wave\", \"seconds\": 3}"));
    }

    @Test
    void devicesMarksTheOneThatIsAskedFor() {
        List<JsonObject> devices =
                json(Outcome.of("devices --json --device SwIfT").silentlyDone());

        assertThat(devices)
                .hasSameSizeAs(Gpu.all())
                .filteredOn(device -> device.get("selected").getAsBoolean())
                .singleElement()
                .satisfies(
                        device -> assertThat(device.get("name").getAsString()).startsWith("SwiftShader"));
        Outcome.of("render", square, "--device abacus -o", png).failed(3, "abacus");
    }

    @Test
    void devicesReportsWhatABugTicketNeeds() {
        assertThat(Outcome.of("devices").silentlyDone().out())
                .contains(System.getProperty("java.runtime.version"), "Vulkan loader 1.", "VK_LAYER_KHRONOS_validation")
                .contains("SwiftShader", "vendor 0x1ae0", "(graphics compute transfer)", "host_visible")
                .contains("maxPushConstantsSize 128", "VK_KHR_swapchain");
    }

    @Test
    void devicesSucceedsIfAnyDeviceMeetsAnyProfile() throws IOException {
        // Lavapipe has geometry shaders and SwiftShader has none. No device has such images.
        Path own = Files.writeString(folder.resolve("own.json"), """
                {"profiles": {"GEOMETRY": {"api-version": "1.1.0", "capabilities": ["geometry"]},
                              "HUGE": {"api-version": "1.1.0", "capabilities": ["huge"]}},
                 "capabilities": {
                   "geometry": {"features": {"VkPhysicalDeviceFeatures": {"geometryShader": true}}},
                   "huge": {"properties": {"VkPhysicalDeviceProperties": {"limits": {"maxImageDimension2D": 1000000}}}}}}
                """);
        Path several = TestFiles.corpus("profiles/VP_LUNARG_minimum_requirements.json");

        assertThat(Outcome.of("devices --profile", own).silentlyDone().out())
                .contains("meets GEOMETRY", "falls short of GEOMETRY", "feature geometryShader", "falls short of HUGE");
        Outcome.of("devices --device swiftshader --profile", own).failed(1, "SwiftShader", "does not meet");
        assertThat(json(Outcome.of("devices --json --profile", several).silentlyDone()))
                .hasSameSizeAs(Gpu.all())
                .allSatisfy(device -> assertThat(device.getAsJsonArray("profiles"))
                        .extracting(
                                verdict -> verdict.getAsJsonObject().get("met").getAsBoolean())
                        .hasSize(5)
                        .startsWith(true, true));
        Outcome.of(
                        "devices --device swiftshader --profile",
                        several,
                        "--profile-name VP_LUNARG_minimum_requirements_1_4")
                .failed(1, "does not meet VP_LUNARG_minimum_requirements_1_4");
        Outcome.of("devices --profile", own, "--profile-name HUGE").failed(1, "No device meets");
        Outcome.of("devices --profile", several, "--profile-name other").failed(2, "other", "requirements_1_0");
        Outcome.of("devices --profile", square).failed(1, "is not a Vulkan profile file");
        Outcome.of("devices --profile", folder.resolve("none.json")).failed(1, "none.json", "no such file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            devices --profile-name P                   | --profile FILE
            devices --api-version 1.0                  | 1.1
            render                                     | MODEL
            render a.obj                               | --output-dir
            render a.obj b.obj -o x.png                | one model
            render a.obj -o x.png --output-dir y       | either
            render a.obj -o x.png --size 0x5           | 0x5
            render a.obj -o x.png --size 99999x5       | too large
            render a.obj -o x.png --color red          | red
            render a.obj -o x.png --fov 180            | 180
            render a.obj -o x.png --exposure NaN       | NaN
            render a.obj -o x.png --camera-target 1,2  | 1,2
            render a.obj -o x.png --camera-target 1,2,3 --camera-position 1,2,3 | differ
            --toolkit motif                            | motif
            a.obj b.dae c.dae                          | c.dae
            a.obj info b.obj                           | before
            example                                    | NAME
            example teapot                             | voxelizer
            example viewer -n                          | deferred
            example viewer -t -v                       | either
            example viewer --frames 0                  | --frames
            example viewer -p never                    | never
            """)
    void wrongUsageIsNamed(String arguments, String named) {
        assertThat(Outcome.of(arguments).failed(2, named).out()).isEmpty();
    }

    @Test
    void helpIsAResult() {
        assertThat(Outcome.of("--version").silentlyDone().out()).startsWith("vitrine-studio ");
        assertThat(Outcome.of("-h").silentlyDone().out()).contains("render", "info", "devices", "example", "--toolkit");
        for (String command : List.of("-h", "render -h", "info -h")) {
            String help = Outcome.of(command).silentlyDone().out();
            for (ModelFormat format : new ModelLoader().formats()) {
                assertThat(help)
                        .contains(format.name(), "." + format.extensions().get(0));
            }
        }
        assertThat(Outcome.of("example --help").silentlyDone().out()).contains("voxelizer", "--headless", "--device");
    }

    @Test
    void withNoDisplayOnlyABareStartRendersTheSample() throws Exception {
        Outcome bare = Outcome.ofProcess(folder, variables -> variables.remove("DISPLAY"));

        bare.failed(0, "no display", "vitrine-sample.png");
        assertThat(Pixels.share(Pixels.read(folder.resolve("vitrine-sample.png")), argb -> argb != 0xff30343b))
                .isBetween(0.03, 0.6);
        Outcome.ofProcess(folder, variables -> variables.remove("DISPLAY"), square)
                .failed(3, "no display");
        Outcome.ofProcess(folder, variables -> variables.remove("DISPLAY"), "example viewer")
                .failed(3, "--headless");
    }

    @Test
    void withNoDriverOnlyInfoWorks() throws Exception {
        Consumer<Map<String, String>> noDriver = variables -> Stream.of("VK_ICD_FILENAMES", "VK_DRIVER_FILES")
                .forEach(name -> variables.put(name, folder.resolve("none.json").toString()));

        assertThat(Outcome.ofProcess(folder, noDriver, "info", square).out()).contains("2 triangles");
        Outcome.ofProcess(folder, noDriver, "render", square, "-o", png).failed(3, "driver");
    }

    @Test
    void aSceneRendersAsItWasSavedButForTheFlagsAndLeavesNothingToTheNextFile() throws IOException {
        Path scene = Files.writeString(folder.resolve("a.vitrine"), """
                {"format": "vitrine-scene", "version": 1,
                 "models": [{"file": "a square.obj", "color": "#ff0000",
                             "parts": [{"path": [], "matrix": [1,0,0,0, 0,1,0,0, 0,0,1,0, 1,0,0,1]}]}],
                 "camera": {"position": [0, 0, 2], "target": [0, 0, 0], "fov": 90},
                 "look": {"background": "#0000ff"}, "display": {"shading": "unlit"},
                 "sections": [{"point": [0, 0, 0], "normal": [0, 1, 0]}]}
                """);
        Outcome.of("render --size 60x40", scene, square, "--output-dir", folder).silentlyDone();
        TextureData picture = Pixels.read(folder.resolve("a.vitrine.png"));
        assertThat(List.of(picture.argb(45, 25), picture.argb(25, 25), picture.argb(45, 15)))
                .containsExactly(0xffff0000, 0xff0000ff, 0xff0000ff);
        Outcome.of("render --size 60x40", square, "-o", png).silentlyDone();
        assertThat(folder.resolve("a square.obj.png")).hasSameBinaryContentAs(png);

        Outcome.of("render --size 60x40 --background #00ff00", scene, "-o", png).silentlyDone();
        assertThat(List.of(Pixels.read(png).argb(45, 25), Pixels.read(png).argb(25, 25)))
                .containsExactly(0xffff0000, 0xff00ff00);
        Files.delete(square);
        Outcome.of("render", scene, "-o", png).failed(1, "a.vitrine", "a square.obj");
    }

    @Test
    void validationWithoutItsLayerFails() throws Exception {
        Outcome.ofProcess(
                        folder,
                        variables -> variables.put("VK_LAYER_PATH", folder.toString()),
                        "render -d",
                        square,
                        "-o",
                        png)
                .failed(3, "validation layer");

        assertThat(png).doesNotExist();
    }
}
