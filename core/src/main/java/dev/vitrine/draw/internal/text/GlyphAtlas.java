package dev.vitrine.draw.internal.text;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.gpu.GpuBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The glyphs of one font that have been drawn, one after the other in a buffer, so that adding one changes no binding.
 * When it is full a new one begins; text that was laid out before keeps the old one alive.
 */
public final class GlyphAtlas {
    private static final int FEWEST_BYTES = 1 << 20;
    /** The smallest storage buffer that Vulkan allows a device to stop at. */
    private static final int MOST_BYTES = 1 << 27;
    /** The pen's positions within a pixel for which small glyphs are drawn, so that letters are evenly spaced. */
    private static final int PHASES = 4;

    private static final int LARGEST_WITH_PHASES = 48;
    private static final int TAB_SPACES = 4;

    @GuardedBy("this")
    private final GlyphSource source;

    @GuardedBy("this")
    private final Map<Key, Glyph> glyphs = new HashMap<>();

    @GuardedBy("this")
    private GpuBuffer page = GpuBuffer.allocate("glyphs", FEWEST_BYTES);

    @GuardedBy("this")
    private int used;

    private record Key(int codePoint, int size, int phase) {}

    /** A rectangle in pixels, and where in the buffer its coverage starts. */
    public record Glyph(int left, int top, int width, int height, int offset) {}

    /** Text as glyphs, from its top left corner. */
    public record Layout(GpuBuffer page, List<Glyph> glyphs, int width, int height) {}

    public GlyphAtlas(GlyphSource source) {
        this.source = source;
    }

    public synchronized Layout layOut(String text, int size) {
        Layout layout = tryLayOut(text, size);
        for (int bytes = FEWEST_BYTES; layout == null; bytes *= 2) {
            if (bytes > MOST_BYTES) {
                throw new IllegalArgumentException(
                        "This text has too many different glyphs for a size of " + size + " pixels.");
            }
            page = GpuBuffer.allocate("glyphs", bytes);
            glyphs.clear();
            used = 0;
            layout = tryLayOut(text, size);
        }
        return layout;
    }

    @GuardedBy("this")
    private @Nullable Layout tryLayOut(String text, int size) {
        List<Glyph> placed = new ArrayList<>();
        int phases = size <= LARGEST_WITH_PHASES ? PHASES : 1;
        int lineHeight = (int) Math.round(source.lineHeight(size));
        int top = 0;
        double widest = 0;
        for (String line : text.lines().toList()) {
            int baseline = top + (int) Math.round(source.ascent(size));
            int[] letters = line.codePoints().toArray();
            double pen = 0;
            for (int i = 0; i < letters.length; i++) {
                if (letters[i] == '\t') {
                    double stop = Math.max(1, TAB_SPACES * source.advance(' ', 0, size));
                    pen = (Math.floor(pen / stop + 1e-3) + 1) * stop;
                    continue;
                }
                int steps = (int) Math.round(pen * phases);
                Glyph glyph = glyph(new Key(letters[i], size, Math.floorMod(steps, phases)));
                if (glyph == null) {
                    return null;
                }
                if (glyph.width() > 0) {
                    placed.add(new Glyph(
                            Math.floorDiv(steps, phases) + glyph.left(),
                            baseline + glyph.top(),
                            glyph.width(),
                            glyph.height(),
                            glyph.offset()));
                }
                pen += source.advance(letters[i], i + 1 < letters.length ? letters[i + 1] : 0, size);
            }
            widest = Math.max(widest, pen);
            top += lineHeight;
        }
        return new Layout(page, placed, (int) Math.ceil(widest), top);
    }

    /** Returns null if the page is full. */
    @GuardedBy("this")
    private @Nullable Glyph glyph(Key key) {
        Glyph glyph = glyphs.get(key);
        if (glyph == null) {
            GlyphSource.Coverage drawn = source.draw(key.codePoint(), key.size(), (double) key.phase() / PHASES);
            if (drawn.bytes().remaining() > page.size() - used) {
                return null;
            }
            glyph = new Glyph(drawn.left(), drawn.top(), drawn.width(), drawn.height(), used);
            page.write(used, drawn.bytes());
            used += drawn.bytes().remaining();
            glyphs.put(key, glyph);
        }
        return glyph;
    }
}
