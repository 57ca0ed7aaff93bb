package dev.vitrine.studio.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.studio.Pixels;
import dev.vitrine.texture.TextureData;
import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** The real screen and keyboard. */
final class Screen {
    private Screen() {}

    static Robot robot() {
        // AWT would otherwise take screenshots through GTK, which JavaFX is using on another thread.
        System.setProperty("awt.robot.gtk", "false");
        try {
            return new Robot();
        } catch (AWTException e) {
            throw new AssertionError(e);
        }
    }

    static TextureData capture(Rectangle area) {
        return Pixels.of(robot().createScreenCapture(area));
    }

    /** Tries a check until it passes, and fails as it does after a minute. */
    static void eventually(Runnable check) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("vitrine.test.patience", 60));
        while (true) {
            try {
                check.run();
                return;
            } catch (AssertionError e) {
                if (System.nanoTime() - deadline > 0) {
                    throw new AssertionError(e.getMessage() + "\nThe screen is in " + saveScreen(), e);
                }
                LockSupport.parkNanos(100_000_000);
            }
        }
    }

    private static Path saveScreen() {
        Path file = Path.of("target", "screen-" + System.currentTimeMillis() + ".png");
        try {
            capture(new Rectangle(Toolkit.getDefaultToolkit().getScreenSize())).savePng(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toAbsolutePath();
    }

    static void awaitActive(String title) {
        eventually(() -> assertThat(xdotool("getactivewindow", "getwindowname")).contains(title));
    }

    /** Replaces the text of the field that has the focus, in any toolkit. */
    static void type(String text) {
        xdotool("key", "ctrl+a");
        xdotool("type", "--", text);
    }

    static String xdotool(String... arguments) {
        try {
            Process process = new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(arguments))
                            .toList())
                    .redirectErrorStream(true)
                    .start();
            return new String(process.getInputStream().readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
