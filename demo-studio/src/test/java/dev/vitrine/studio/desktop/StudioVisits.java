package dev.vitrine.studio.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.studio.Pixels;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.TestModels;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.Presentation;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user does in the studio, in either toolkit: real clicks and keys, judged by the pixels on the screen. */
@NeedsDevice
abstract class StudioVisits {
    static final int BACKGROUND = 0xff30343b;

    @TempDir
    Path folder;

    ViewWindow window;

    abstract Desktop desktop();

    abstract Rectangle viewportOnScreen();

    /** Clicks the button with this text, once there is one. */
    abstract void click(String text);

    /** Gives the command that the Swing viewer has a button with this text for. */
    abstract void command(String text);

    abstract String status();

    abstract String messages();

    @AfterEach
    void close() {
        if (window != null) {
            window.close();
        }
    }

    void start(Path... files) {
        start(new Placement(Placement.Style.PLACED, 800, 50, 1100, 400), files);
        Screen.eventually(() -> assertThat(viewportOnScreen().width).isEqualTo(1100));
    }

    void start(Placement placement, Path... files) {
        Desktop.Studio studio =
                desktop().studio(Presentation.COMPOSITED, List.of(files), (name, gpu) -> Optional.of("No " + name));
        window = studio.window();
        window.show(placement);
        studio.opened().join();
        Screen.awaitActive("Vitrine Studio");
    }

    /** Returns where the screen shows a point of the world. */
    Point onScreen(double x, double y, double z) {
        Vector2dc pixel =
                window.view().tools().project(new Vector3d(x, y, z)).orElseThrow(() -> new AssertionError("no frame"));
        Rectangle area = viewportOnScreen();
        return new Point(area.x + (int) pixel.x(), area.y + (int) pixel.y());
    }

    void awaitColor(double x, double y, double z, IntPredicate test) {
        Screen.eventually(() -> assertThat(Screen.capture(new Rectangle(onScreen(x, y, z), new Dimension(1, 1)))
                        .argb(0, 0))
                .matches(test::test));
    }

    void clickAt(double x, double y, double z) {
        Point place = onScreen(x, y, z);
        Screen.xdotool("mousemove", "" + place.x, "" + place.y, "click", "1");
    }

    /** Returns the square in the middle of the viewport. */
    TextureData picture() {
        Rectangle area = viewportOnScreen();
        return Screen.capture(new Rectangle(area.x + (area.width - area.height) / 2, area.y, area.height, area.height));
    }

    /** Returns that square at one size, though an animation bar may come to take some of its room. */
    TextureData thumbnail() {
        TextureData whole = picture();
        int side = whole.width();
        return TextureData.ofArgb(
                250,
                250,
                IntStream.range(0, 250 * 250)
                        .map(i -> whole.argb(i % 250 * side / 250, i / 250 * side / 250))
                        .toArray());
    }

    void awaitShare(IntPredicate test, double least, double most) {
        Screen.eventually(() -> assertThat(Pixels.share(picture(), test)).isBetween(least, most));
    }

    void choose(String action, Path file) {
        command(action + "…");
        Screen.awaitActive(action);
        typeFile(file);
        Screen.awaitActive("Vitrine Studio");
    }

    void typeFile(Path file) {
        Screen.type(file.toString());
        Screen.xdotool("key", "Return");
    }

    static boolean isWhite(int argb) {
        return Pixels.red(argb) > 180 && Pixels.green(argb) > 180 && Pixels.blue(argb) > 180;
    }

    static boolean isRed(int argb) {
        return Pixels.red(argb) > 150 && Pixels.green(argb) < 70 && Pixels.blue(argb) < 70;
    }

    static boolean isWarm(int argb) {
        return Pixels.red(argb) > 120 && Pixels.red(argb) > Pixels.blue(argb) + 30;
    }

    @Test
    void aBadFileLeavesTheModelAndItsWarningsCanBeRead() throws IOException {
        Path square = TestModels.square(folder.resolve("square.obj"));
        Files.writeString(folder.resolve("white.mtl"), "newmtl white\nKd 1 1 1\nmap_Kd lost.png\n");
        start(square);

        choose("Open Model", Files.writeString(folder.resolve("torn.glb"), "glTF"));

        Screen.eventually(() -> assertThat(status()).startsWith("Cannot load").contains("torn.glb"));
        awaitShare(StudioVisits::isWhite, 0.2, 0.8);
        click("2 messages");
        Screen.awaitActive("Messages");
        assertThat(messages()).contains("torn.glb", "lost.png");
        Screen.xdotool("key", "Escape");
        Screen.awaitActive("Vitrine Studio");
    }

    @Test
    void aManRunsToAClipFromAnotherFile() {
        start(TestFiles.corpus("people/wmale1_lod1.dae"));
        awaitShare(StudioVisits::isWarm, 0.03, 0.3);
        // The picture is refined after the last change, and then the render thread ends.
        Screen.eventually(() -> assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().equals("vitrine-render")));
        TextureData standing = thumbnail();
        command("Bounding Box");
        Screen.eventually(
                () -> assertThat(Pixels.differing(standing, thumbnail(), 30)).isBetween(0.003, 0.1));
        command("Bounding Box");
        Screen.eventually(
                () -> assertThat(Pixels.differing(standing, thumbnail(), 0)).isZero());

        choose("Open Animation", TestFiles.corpus("people/wmale1_run.dae"));

        Screen.eventually(() -> assertThat(status()).contains("52 joints"));
        Screen.eventually(
                () -> assertThat(Pixels.differing(standing, thumbnail(), 30)).isBetween(0.03, 0.3));
        TextureData running = thumbnail();
        assertThat(Pixels.share(running, StudioVisits::isWarm)).isBetween(0.03, 0.3);
        Screen.eventually(
                () -> assertThat(Pixels.differing(running, thumbnail(), 30)).isGreaterThan(0.02));
    }

    @Test
    void theBottleShowsItsYellowBodyAndItsRedCap() {
        start(TestFiles.corpus("gltf-samples/WaterBottle/glTF/WaterBottle.gltf"));

        awaitShare(argb -> Pixels.green(argb) > 100 && Pixels.green(argb) > Pixels.blue(argb) + 30, 0.04, 0.3);
        awaitShare(argb -> Pixels.red(argb) > 50 && Pixels.red(argb) > 2 * Pixels.green(argb), 0.005, 0.1);
    }

    @Test
    void sponzasFlatWallsShowTheirStones() {
        start(TestFiles.corpus("sponza/sponza.3ds"));

        Screen.eventually(() -> {
            // Without its texture, a wall's neighbouring pixels would be alike.
            TextureData seen = picture();
            assertThat(Pixels.differing(Pixels.columns(seen, 0, 200), Pixels.columns(seen, 2, 200), 3))
                    .isGreaterThan(0.15);
            assertThat(Pixels.share(seen, argb -> argb == BACKGROUND)).isBetween(0.05, 0.7);
        });
        assertThat(status()).contains("66,454 triangles", "11 textures");
    }
}
