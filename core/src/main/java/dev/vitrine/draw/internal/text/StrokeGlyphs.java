package dev.vitrine.draw.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector2d;

/** The built-in typeface: strokes of a round pen, read from strokes.txt. A line is as high as the size. */
public final class StrokeGlyphs implements GlyphSource {
    public static final StrokeGlyphs FONT = new StrokeGlyphs();

    /** The glyph for a character that no font has. All others are numbered as their characters are. */
    static final int BOX = 0x25a1;

    private static final String MIRRORED = "()[]{}<>";

    /** These are in the units of strokes.txt. */
    private static final double LINE = 22;

    private static final double CAPITAL = 14;
    private static final double SMALL = 10;
    private static final double PEN = 1.7;
    private static final double GAP = 2;
    private static final double SPACE = 5.5;

    private static final double ARC_STEP_DEGREES = 7.5;

    private final Map<Integer, Letter> letters = new HashMap<>();

    private record Letter(double width, List<List<Vector2d>> strokes) {}

    private StrokeGlyphs() {
        try (InputStream table = requireNonNull(StrokeGlyphs.class.getResourceAsStream("strokes.txt"))) {
            new String(table.readAllBytes(), UTF_8).lines().skip(1).forEach(line -> {
                String[] parts = line.split(" ", 3);
                letters.put(
                        parts[0].codePointAt(0),
                        new Letter(
                                Double.parseDouble(parts[1]),
                                Stream.of(parts[2].split(";"))
                                        .map(StrokeGlyphs::stroke)
                                        .toList()));
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Vector2d> stroke(String text) {
        List<Vector2d> points = new ArrayList<>();
        for (String step : text.split(" ", -1)) {
            double[] n =
                    Stream.of(step.split(",")).mapToDouble(Double::parseDouble).toArray();
            if (n.length == 2) {
                points.add(new Vector2d(n));
                continue;
            }
            int steps = (int) Math.ceil(Math.abs(n[5] - n[4]) / ARC_STEP_DEGREES);
            for (int i = 0; i <= steps; i++) {
                double angle = Math.toRadians(n[4] + (n[5] - n[4]) * i / steps);
                points.add(new Vector2d(n[0] + n[2] * Math.cos(angle), n[1] + n[3] * Math.sin(angle)));
            }
        }
        return points;
    }

    private Letter letter(int codePoint) {
        return requireNonNull(letters.getOrDefault(codePoint, letters.get(BOX)));
    }

    private static double pen(int size) {
        return Math.max(1, PEN * size / LINE);
    }

    /** Returns the height in whole pixels of a letter with the pen's width, so that its top is sharp. */
    private static long fitted(double height, int size) {
        return Math.round(height * size / LINE + pen(size) / 2);
    }

    @Override
    public double ascent(int size) {
        return Math.ceil(size * 0.78);
    }

    @Override
    public double lineHeight(int size) {
        return size;
    }

    @Override
    public boolean has(int codePoint) {
        return codePoint == ' ' || (codePoint != BOX && letters.containsKey(codePoint));
    }

    @Override
    public void shape(String line, int start, int end, boolean rightToLeft, int size, Pen pen) {
        int[] run = line.substring(start, end)
                .codePoints()
                .filter(c -> !FontChain.isInvisible(c))
                .toArray();
        for (int i = 0; i < run.length; i++) {
            int letter = run[rightToLeft ? run.length - 1 - i : i];
            int bracket = rightToLeft ? MIRRORED.indexOf(letter) : -1;
            int glyph = bracket >= 0
                    ? MIRRORED.charAt(bracket ^ 1)
                    : has(letter) ? letter : Character.isSpaceChar(letter) ? ' ' : BOX;
            pen.put(this, glyph, 0, 0, advance(glyph, size));
        }
    }

    /** Returns how far the pen moves after a character. */
    public double advance(int codePoint, int size) {
        return codePoint == ' ' ? SPACE * size / LINE : (letter(codePoint).width() + GAP) * size / LINE + pen(size);
    }

    @Override
    public Coverage draw(int codePoint, int size, double shift) {
        if (codePoint == ' ') {
            return Coverage.NONE;
        }
        Letter letter = letter(codePoint);
        double radius = pen(size) / 2;
        int margin = size / 8 + 1;
        int above = (int) ascent(size) + margin;
        int width = (int) advance(codePoint, size) + 2 * margin;
        int height = size + 2 * margin;
        ByteBuffer bytes = ByteBuffer.allocate(width * height);
        for (List<Vector2d> stroke : letter.strokes()) {
            List<Vector2d> pixels = stroke.stream()
                    .map(point -> new Vector2d(
                            margin + shift + radius + point.x * size / LINE, above - radius - rise(point.y, size)))
                    .toList();
            for (int i = 1; i < pixels.size(); i++) {
                ink(pixels.get(i - 1), pixels.get(i), radius, bytes, width, height);
            }
        }
        return new Coverage(-margin, -above, width, height, bytes);
    }

    private static double rise(double y, int size) {
        double small = fitted(SMALL, size) - pen(size);
        double capital = fitted(CAPITAL, size) - pen(size);
        return y <= SMALL ? y / SMALL * small : small + (y - SMALL) / (CAPITAL - SMALL) * (capital - small);
    }

    private static void ink(Vector2d from, Vector2d to, double radius, ByteBuffer bytes, int width, int height) {
        Vector2d way = to.sub(from, new Vector2d());
        double reach = radius + 1;
        for (int y = (int) Math.max(0, Math.min(from.y, to.y) - reach);
                y < Math.min(height, Math.max(from.y, to.y) + reach);
                y++) {
            for (int x = (int) Math.max(0, Math.min(from.x, to.x) - reach);
                    x < Math.min(width, Math.max(from.x, to.x) + reach);
                    x++) {
                double right = x + 0.5 - from.x;
                double down = y + 0.5 - from.y;
                double part =
                        Math.max(0, Math.min(1, (right * way.x + down * way.y) / Math.max(1e-12, way.lengthSquared())));
                double covered = Math.min(1, radius + 0.5 - Vector2d.length(right - part * way.x, down - part * way.y));
                int at = y * width + x;
                bytes.put(at, (byte) Math.max(Byte.toUnsignedInt(bytes.get(at)), Math.round(covered * 255)));
            }
        }
    }
}
