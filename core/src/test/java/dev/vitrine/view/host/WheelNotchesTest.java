package dev.vitrine.view.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.view.host.NativeWindow.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The events' numbers are worked out from the sources of JavaFX 21 and OpenJDK. */
class WheelNotchesTest {
    @ParameterizedTest
    @CsvSource({
        "GTK, X11, 40, 40, 1, 1",
        "GTK at 200%, X11, -20, 40, 2, -1",
        "Windows at 125%, WINDOWS, 32, 40, 1.25, 1",
        "Windows set to one line, WINDOWS, 13, 13, 1, 1",
        "Windows set to ten lines at 200%, WINDOWS, 66.5, 133, 2, 1",
        "an eighth of a notch on Windows, WINDOWS, 5, 40, 1, 0.125",
        "a slow notch on a Retina screen, MACOS, -1.00006103515625, 10, 2, -1",
        "a fast turn on macOS, MACOS, 35.0006103515625, 10, 2, 3.50006103515625",
        "an application's own event, MACOS, 40, 1, 2, 1"
    })
    void aNotchOfJavaFxIsOneEverywhere(
            String name, Kind system, double delta, double multiplier, double scale, double notches) {
        assertThat(WheelNotches.ofJavaFx(system, delta, multiplier, scale))
                .as(name)
                .isCloseTo(notches, within(1e-9));
    }

    @Test
    void aSlowNotchOnMacOsIsWholeAndATrackpadsPixelsAreNot() {
        assertThat(WheelNotches.ofRotation(Kind.MACOS, 6554 / 65536.0)).isEqualTo(1);
        for (double pixels = -30; pixels <= 30; pixels += 0.5) {
            assertThat(WheelNotches.ofRotation(Kind.MACOS, pixels * 0.1)).isEqualTo(pixels * 0.1);
            assertThat(WheelNotches.ofJavaFx(Kind.MACOS, (float) (pixels * 0.1) * 10.0, 10, 2))
                    .isCloseTo(pixels * 0.1, within(1e-6));
        }
    }
}
