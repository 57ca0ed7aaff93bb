package dev.vitrine.studio.desktop;

import java.util.Optional;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.studio.Pixels;
import dev.vitrine.studio.TestModels;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.Presentation;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user does in the studio, in either toolkit: real clicks and keys, judged by the pixels on the screen. */
abstract class StudioVisits {
    static final int BACKGROUND = 0xff30343b;

    @TempDir
    Path folder;

    ViewWindow window;

    abstract Desktop desktop();

    abstract Rectangle viewportOnScreen();

    /** Clicks the button with this text, once there is one. */
    abstract void click(String text);

    /** Types a colour's six digits into the colour dialog. */
    abstract void typeColor(String hex);

    abstract String status();

    abstract String messages();

    @AfterEach
    void close() {
        if (window != null) {
            window.close();
        }
    }

    void start(Path... files) {
        Desktop.Studio studio = desktop().studio(Presentation.COMPOSITED, List.of(files), (name, gpu) -> Optional.of("No " + name));
        window = studio.window();
        window.show(new Placement(Placement.Style.PLACED, 800, 50, 1100, 400));
        studio.opened().join();
        Screen.awaitActive("Vitrine Studio");
        Screen.eventually(() -> assertThat(viewportOnScreen().width).isEqualTo(1100));
    }

    /** Returns the square in the middle of the viewport. */
    TextureData picture() {
        Rectangle area = viewportOnScreen();
        return Screen.capture(new Rectangle(area.x + (area.width - area.height) / 2, area.y, area.height, area.height));
    }

    void awaitShare(IntPredicate test, double least, double most) {
        Screen.eventually(() -> assertThat(Pixels.share(picture(), test)).isBetween(least, most));
    }

    private void choose(String action, Path file) {
        click(action + "…");
        Screen.awaitActive(action);
        typeFile(file);
        Screen.awaitActive("Vitrine Studio");
    }

    void typeFile(Path file) {
        Screen.type(file.toString());
        Screen.xdotool("key", "Return");
    }

    private void pick(String action, String hex) {
        Screen.awaitActive("Vitrine Studio");
        click(action + "…");
        Screen.awaitActive(action);
        typeColor(hex);
    }

    private static boolean isWhite(int argb) {
        return Pixels.red(argb) > 180 && Pixels.green(argb) > 180 && Pixels.blue(argb) > 180;
    }

    private static boolean isRed(int argb) {
        return Pixels.red(argb) > 150 && Pixels.green(argb) < 70 && Pixels.blue(argb) < 70;
    }

    private static boolean isWarm(int argb) {
        return Pixels.red(argb) > 120 && Pixels.red(argb) > Pixels.blue(argb) + 30;
    }

    @Test
    void theSampleGivesWayToAModelWhoseColoursChangeAsTheyArePicked() throws IOException {
        start();
        awaitShare(StudioVisits::isWarm, 0.02, 0.4);
        choose("Open Model", TestModels.square(folder.resolve("square.obj")));
        awaitShare(StudioVisits::isWhite, 0.3, 0.8);
        assertThat(status()).startsWith("2 triangles");

        pick("Model Colour", "ff0000");
        awaitShare(StudioVisits::isRed, 0.3, 0.8);
        click("OK");
        pick("Model Colour", "0000ff");
        awaitShare(argb -> Pixels.blue(argb) > 150 && Pixels.red(argb) < 70, 0.3, 0.8);
        click("Cancel");
        awaitShare(StudioVisits::isRed, 0.3, 0.8);
        pick("Model Colour", "00ff00");
        click("Reset");
        click("OK");
        awaitShare(StudioVisits::isWhite, 0.3, 0.8);
        assertThat(window.view().settings().modelColor()).isNull();

        pick("Background Colour", "1e9650");
        awaitShare(argb -> argb == 0xff1e9650, 0.2, 0.7);
        Screen.xdotool("key", "Escape");
        awaitShare(argb -> argb == BACKGROUND, 0.2, 0.7);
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
        TextureData standing = picture();
        click("Bounding Box");
        Screen.eventually(
                () -> assertThat(Pixels.differing(standing, picture(), 30)).isBetween(0.003, 0.1));
        click("Bounding Box");
        Screen.eventually(
                () -> assertThat(Pixels.differing(standing, picture(), 0)).isZero());

        choose("Open Animation", TestFiles.corpus("people/wmale1_run.dae"));

        Screen.eventually(() -> assertThat(status()).contains("52 joints"));
        Screen.eventually(
                () -> assertThat(Pixels.differing(standing, picture(), 30)).isBetween(0.03, 0.3));
        TextureData running = picture();
        assertThat(Pixels.share(running, StudioVisits::isWarm)).isBetween(0.03, 0.3);
        Screen.eventually(
                () -> assertThat(Pixels.differing(running, picture(), 30)).isGreaterThan(0.02));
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
