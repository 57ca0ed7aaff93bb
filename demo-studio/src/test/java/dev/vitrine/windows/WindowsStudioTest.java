package dev.vitrine.windows;

import static java.awt.event.KeyEvent.VK_ALT;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_F4;
import static java.awt.event.KeyEvent.VK_O;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.studio.Pixels;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Shot;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The studio as a user meets it: on a scaled display, in a process of its own, known only by what the screen shows. */
@OnWindows
class WindowsStudioTest {
    /** Counts the window's pixels in which the channel is far above the two others. */
    private static long count(long window, IntUnaryOperator channel) {
        return Arrays.stream(Shot.of(Desk.bounds(window)).pixels())
                .filter(rgb ->
                        2 * channel.applyAsInt(rgb) > 120 + Pixels.red(rgb) + Pixels.green(rgb) + Pixels.blue(rgb))
                .count();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fx", "swing"})
    void showsAModelZoomsOpensAnotherThroughTheDialogAndEnds(String toolkit, @TempDir Path folder) throws Exception {
        Path red = Models.square(folder, Models.MIXED + " 1", 0xff0000);
        Path green = Models.square(folder, Models.MIXED + " 2", 0x00ff00);
        try (var studio = new Studio(1.5, folder, "--size 900x450 --toolkit", toolkit, red)) {
            long window = Desk.awaitFront("Vitrine Studio");
            Await.until(() ->
                    assertThat(count(window, Pixels::red)).as("red pixels").isGreaterThan(20_000));
            long framed = count(window, Pixels::red);

            Rectangle bounds = Desk.bounds(window);
            Shot.ROBOT.mouseMove((int) bounds.getCenterX(), (int) bounds.getCenterY());
            Shot.ROBOT.mouseWheel(1);
            // A notch changes a length by some 14 percent, whatever the display's scale.
            Await.until(() -> assertThat((double) count(window, Pixels::red) / framed)
                    .as("the area after one notch")
                    .isBetween(0.73, 0.79));

            Desk.press(toolkit.equals("swing") ? VK_ALT : VK_CONTROL, VK_O);
            Desk.awaitFront("Open Model");
            Desk.paste(green.toString());
            Desk.press(VK_ENTER);
            Await.until(() ->
                    assertThat(count(window, Pixels::green)).as("green pixels").isGreaterThan(20_000));
            Desk.awaitFront("Vitrine Studio");
            Desk.save(bounds, "studio-" + toolkit);

            Desk.press(VK_ALT, VK_F4);
            studio.requireExit(0);
            assertThat(studio.messages()).isEmpty();
        }
    }
}
