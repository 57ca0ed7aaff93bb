package dev.vitrine.draw.internal.text;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.gpu.GpuBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The glyphs that have been drawn, one after the other in a buffer, so that adding one changes no binding.
 * When it is full a new and larger one begins; text that was laid out before keeps the old one alive.
 */
public final class GlyphAtlas {
    private static final int FEWEST_BYTES = 1 << 20;
    /** A new buffer is no larger than this, unless one text needs more. */
    private static final int USUAL_MOST_BYTES = 1 << 24;
    /** The smallest storage buffer that Vulkan allows a device to stop at. */
    private static final int MOST_BYTES = 1 << 27;
    /** The pen's positions within a pixel for which small glyphs are drawn, so that letters are evenly spaced. */
    private static final int PHASES = 4;

    private static final int LARGEST_WITH_PHASES = 48;

    @GuardedBy("this")
    private final Map<Key, Glyph> glyphs = new HashMap<>();

    @GuardedBy("this")
    private GpuBuffer page = GpuBuffer.allocate("glyphs", FEWEST_BYTES);

    @GuardedBy("this")
    private int used;

    private record Key(GlyphSource font, int glyph, int size, int phase) {}

    /** A rectangle in pixels, and where in the buffer its coverage starts. */
    public record Glyph(int left, int top, int width, int height, int offset) {}

    /** Text as glyphs, from its top left corner. */
    public record Layout(GpuBuffer page, List<Glyph> glyphs, int width, int height) {}

    /** Returns the buffer to which glyphs are added now. */
    public synchronized GpuBuffer page() {
        return page;
    }

    /** Draws those of a text's glyphs that are new. */
    public synchronized Layout layOut(ShapedText text) {
        Layout layout = tryLayOut(text);
        for (int bytes = Math.min(2 * page.size(), USUAL_MOST_BYTES); layout == null; bytes *= 2) {
            if (bytes > MOST_BYTES) {
                throw new IllegalArgumentException(
                        "This text has too many different glyphs for a size of " + text.size() + " pixels.");
            }
            page = GpuBuffer.allocate("glyphs", bytes);
            glyphs.clear();
            used = 0;
            layout = tryLayOut(text);
        }
        return layout;
    }

    @GuardedBy("this")
    private @Nullable Layout tryLayOut(ShapedText text) {
        List<Glyph> placed = new ArrayList<>(text.glyphs().size());
        int phases = text.size() <= LARGEST_WITH_PHASES ? PHASES : 1;
        for (ShapedText.Placed at : text.glyphs()) {
            int steps = (int) Math.round(at.x() * phases);
            Glyph glyph = glyph(new Key(at.font(), at.glyph(), text.size(), Math.floorMod(steps, phases)));
            if (glyph == null) {
                return null;
            }
            if (glyph.width() > 0) {
                placed.add(new Glyph(
                        Math.floorDiv(steps, phases) + glyph.left(),
                        at.baseline() + glyph.top(),
                        glyph.width(),
                        glyph.height(),
                        glyph.offset()));
            }
        }
        return new Layout(page, placed, text.width(), text.height());
    }

    /** Returns null if the page is full. */
    @GuardedBy("this")
    private @Nullable Glyph glyph(Key key) {
        Glyph glyph = glyphs.get(key);
        if (glyph == null) {
            GlyphSource.Coverage drawn = key.font().draw(key.glyph(), key.size(), (double) key.phase() / PHASES);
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
