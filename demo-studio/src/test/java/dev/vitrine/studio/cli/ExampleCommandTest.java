package dev.vitrine.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.studio.Pixels;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.testing.TestModels;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

// A window that stays open by mistake would otherwise hold the run up for good.
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@NeedsDevice
class ExampleCommandTest {
    private static final String SQUARE_ON = "--camera-position 0,0,2 --camera-target 0,0,0 --fov 90";
    private static final int BACKGROUND = 0xff30343b;

    @TempDir
    Path folder;

    private TextureData shoot(Object... arguments) throws IOException {
        Path png = folder.resolve("shot.png");
        Outcome outcome =
                Outcome.of(Stream.of(Stream.of("example"), Stream.of(arguments), Stream.of("-d --screenshot", png))
                        .flatMap(part -> part)
                        .toArray());
        // Sponza has height maps, which are not shown.
        String messages = outcome.err().replaceFirst(".*sponza.3ds: Bump maps that hold heights are left out.*\\R", "");
        new Outcome(outcome.status(), outcome.out(), messages).silentlyDone();
        return Pixels.read(png);
    }

    @Test
    void theSummaryGivesTheMedianAndTheNinetyNinthPercentile() {
        assertThat(FrameTimes.summarize(
                        IntStream.range(0, 200).mapToDouble(i -> 200 - i).toArray()))
                .isEqualTo("frames=200 median_ms=100.50 p99_ms=198.00");
    }

    @Test
    void headlessFramesAreASixtiethOfASecondApart() throws IOException {
        Path figure = TestFiles.data("figure.glb");
        String view = "--size 64x64 --camera-position 3,1,1 --camera-target 0,1,0";
        Outcome.of("render", figure, view, "--animation 0 --time 0.25 -o", folder.resolve("posed.png"))
                .silentlyDone();

        TextureData sixteenth = shoot("viewer", figure, view, "--headless --frames 16");

        assertThat(Pixels.differing(sixteenth, Pixels.read(folder.resolve("posed.png")), 2))
                .isZero();
        assertThat(Pixels.differing(sixteenth, shoot("viewer", figure, view, "--headless"), 30))
                .isGreaterThan(0.005);
    }

    @Test
    void aHeadlessRunRepeatsAndDumpsItsGraph() throws IOException {
        Object[] run = {
            "deferred",
            TestFiles.data("figure.glb"),
            "--headless -v --size 32x48 --frames 4 -u 25 --dump-graph",
            folder.resolve("plan.dot")
        };

        assertThat(Pixels.differing(shoot(run), shoot(run), 0)).isZero();
        assertThat(folder.resolve("plan.dot")).content().contains("prepass", "gbuffer", "lights");
        shoot(
                "deferred",
                TestFiles.data("figure.glb"),
                "-n --headless --size 32x48 --dump-graph",
                folder.resolve("plan.dot"));
        assertThat(Files.readAllLines(folder.resolve("plan.dot")))
                .noneMatch(line -> line.contains("prepass") && line.contains("label") && !line.contains("dashed"));
    }

    @Test
    void aSampleCountThatTheDeviceLacksGivesANotice() throws IOException {
        Outcome.of(
                        "example viewer",
                        TestModels.square(folder.resolve("square.obj")),
                        "--headless --size 8x8 -s 8 --device swiftshader")
                .failed(0, "8 samples", "using 4");
    }

    @Test
    void threeWindowsMakeOneWideView() throws IOException {
        Path figure = TestFiles.data("figure.glb");
        String view = "--headless --frames 3 --camera-position 0,1,2 --camera-target 0,1,0";

        TextureData wide = shoot("viewer", figure, view, "--size 72x96");

        assertThat(Pixels.share(Pixels.columns(wide, 0, 24), argb -> argb != BACKGROUND))
                .isGreaterThan(0.02);
        assertThat(Pixels.differing(shoot("viewer", figure, view, "-t --size 24x96"), wide, 8))
                .isLessThan(0.005);
    }

    @Test
    void theLeftEyeSeesNearThingsFurtherToTheRight() throws IOException {
        // The eyes are 50 / 50 apart and agree at the target. At a distance of 2, a unit is 10 pixels.
        TextureData both = shoot(
                "viewer",
                TestModels.square(folder.resolve("square.obj")),
                "--headless -v --size 60x40",
                SQUARE_ON,
                "--camera-target 0,0,-48");

        int[] starts = IntStream.range(1, 120)
                .filter(x -> both.argb(x - 1, 20) == BACKGROUND && both.argb(x, 20) != BACKGROUND)
                .toArray();
        assertThat(starts).hasSize(2);
        assertThat((double) starts[0]).isCloseTo(20 + 4.8, within(1.0));
        assertThat((double) starts[1]).isCloseTo(60 + 20 - 4.8, within(1.0));
    }

    @Test
    void everyDeviceShowsTheSameMomentOfOneWorld() throws IOException {
        TextureData all = shoot("multigpu", TestFiles.data("figure.glb"), "--headless --frames 10 --size 64x96");

        assertThat(all.width()).isEqualTo(64 * TestGpus.both().size());
        assertThat(Pixels.share(all, argb -> argb != BACKGROUND)).isGreaterThan(0.05);
        assertThat(Pixels.differing(Pixels.columns(all, 0, 64), Pixels.columns(all, 64, 64), 60))
                .isLessThan(0.005);
    }

    @ParameterizedTest
    @ValueSource(strings = {"deferred", "multiview", "voxelizer"})
    void bothDriversAgreeOnSponzaSeenFromInside(String name) throws IOException {
        Path sponza = TestFiles.corpus("sponza/sponza.3ds");

        TextureData lavapipe = shoot(name, sponza, "--headless --size 128x80 --device llvmpipe");
        TextureData swiftShader = shoot(name, sponza, "--headless --size 128x80 --device swiftshader");

        // From outside, the background would fill most of the picture.
        assertThat(Pixels.share(lavapipe, argb -> Pixels.red(argb) > 60 && Pixels.red(argb) >= Pixels.blue(argb)))
                .isGreaterThan(0.3);
        assertThat(Pixels.all(lavapipe).distinct().count()).isGreaterThan(500);
        assertThat(Pixels.differing(lavapipe, swiftShader, 32)).isLessThan(0.02);
    }

    @ParameterizedTest
    @CsvSource({"fx, viewer, 1", "swing, viewer -t -p fifo --presentation native, 3", "fx, multigpu, 2"})
    void windowsDrawTheFramesAndEnd(String toolkit, String example, int windows) throws IOException {
        Path png = folder.resolve("shot.png");

        Outcome outcome = Outcome.of(
                        "example",
                        example,
                        TestModels.square(folder.resolve("square.obj")),
                        SQUARE_ON,
                        "-d --frames 30 --size 240x160 --toolkit",
                        toolkit,
                        "--screenshot",
                        png)
                .silentlyDone();

        assertThat(outcome.out().strip()).matches("frames=30 median_ms=\\d+\\.\\d\\d p99_ms=\\d+\\.\\d\\d");
        TextureData picture = Pixels.read(png);
        assertThat(picture.width()).isEqualTo(240 * windows);
        assertThat(Pixels.share(picture, argb -> argb != BACKGROUND) * picture.width() * picture.height())
                .isCloseTo(80 * 80 * (windows == 2 ? 2 : 1), within(1.0));
    }

    @Test
    void aBadFileEndsAnExampleWithOneSentence() {
        assertThat(Outcome.of("example voxelizer --headless", folder.resolve("gone.glb"))
                        .failed(1, "gone.glb")
                        .err())
                .hasLineCount(1);
        assertThat(Outcome.of("example viewer", folder.resolve("gone.glb"))
                        .failed(1, "gone.glb")
                        .err())
                .hasLineCount(1);
    }

    @Test
    void iblShowsItsPanoramaAndDumpsTheEnvironmentGraph() throws IOException {
        Path green = folder.resolve("green.png");
        TextureData.ofArgb(2, 1, new int[] {0xff008000, 0xff008000}).savePng(green);

        TextureData shot = shoot(
                "ibl -i",
                green,
                TestModels.square(folder.resolve("square.obj")),
                "--headless --size 32x32 --dump-graph",
                folder.resolve("plan.dot"));

        assertThat(Pixels.share(shot, argb -> (argb & 0xff00ff) == 0 && (argb >> 8 & 255) > 40))
                .isGreaterThan(0.99);
        assertThat(folder.resolve("plan.dot")).content().contains("irradiance", "reflections", "brdf");
    }
}
