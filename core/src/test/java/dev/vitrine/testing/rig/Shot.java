package dev.vitrine.testing.rig;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import javax.imageio.ImageIO;

/** Pixels read from the screen, as {@code 0xRRGGBB}. */
public final class Shot {
    public static final Robot ROBOT = robot();

    private final int width;
    private final int[] pixels;

    public Shot(BufferedImage image) {
        width = image.getWidth();
        pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        Arrays.setAll(pixels, i -> pixels[i] & 0xffffff);
    }

    private static Robot robot() {
        // GTK belongs to JavaFX's thread.
        System.setProperty("awt.robot.gtk", "false");
        try {
            return new Robot();
        } catch (AWTException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Shot of(Rectangle area) {
        return new Shot(ROBOT.createScreenCapture(area));
    }

    static Path saveScreen() {
        Path file = Path.of("target", "screen-" + System.currentTimeMillis() + ".png")
                .toAbsolutePath();
        try {
            var screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
            Files.createDirectories(file.getParent());
            ImageIO.write(ROBOT.createScreenCapture(screen), "png", file.toFile());
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int at(int x, int y) {
        return pixels[y * width + x];
    }

    public int[] pixels() {
        return pixels.clone();
    }

    public int count(int rgb) {
        return (int) Arrays.stream(pixels).filter(pixel -> pixel == rgb).count();
    }

    public Set<Integer> colors() {
        Set<Integer> colors = new HashSet<>();
        for (int i = 0; i < pixels.length; i++) {
            if (i == 0 || pixels[i] != pixels[i - 1]) {
                colors.add(pixels[i]);
            }
        }
        return colors;
    }

    /** Returns the box around all pixels of a colour; it is empty if there are none. */
    public Rectangle box(int rgb) {
        var box = new Rectangle(0, 0, -1, -1);
        for (int i = 0; i < pixels.length; i++) {
            if (pixels[i] == rgb) {
                box.add(new Rectangle(i % width, i / width, 1, 1));
            }
        }
        return box;
    }
}
