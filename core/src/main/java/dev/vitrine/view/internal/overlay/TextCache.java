package dev.vitrine.view.internal.overlay;

import dev.vitrine.draw.Typeface;
import dev.vitrine.draw.internal.text.FontChain;
import dev.vitrine.draw.internal.text.StrokeGlyphs;
import dev.vitrine.draw.internal.text.SystemFonts;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shapes a view's texts, and keeps the latest. Sizes are in logical pixels. No font is opened before the first text. */
public final class TextCache {
    private static final int MOST_KEPT = 1024;
    private static final int LARGEST_SIZE = 1024;

    private final Map<Key, OverlayText> recent = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable Typeface typeface;
    private @Nullable FontChain fonts;
    private double scale = 1;

    private record Key(String text, int size, double width, boolean builtIn) {}

    /** Starts a frame, in a typeface or else in the system's sans-serif. */
    public void begin(@Nullable Typeface chosen, double frameScale) {
        scale = frameScale;
        if (chosen != typeface) {
            typeface = chosen;
            fonts = null;
            recent.clear();
        }
    }

    public OverlayText get(String text, double size) {
        return wrapped(text, size, Double.POSITIVE_INFINITY);
    }

    /** Breaks lines between words, to keep within a width in the picture's pixels. */
    public OverlayText wrapped(String text, double size, double width) {
        return shaped(new Key(text, pixels(size), width, false));
    }

    /** Prefers the built-in font, so that a saved scene's measurements look the same on every machine. */
    public OverlayText figure(String text, double size) {
        boolean builtIn = typeface == null && text.chars().allMatch(StrokeGlyphs.FONT::has);
        return shaped(new Key(text, pixels(size), Double.POSITIVE_INFINITY, builtIn));
    }

    private OverlayText shaped(Key key) {
        String text = key.text();
        double width = key.width();
        OverlayText found = recent.get(key);
        if (found == null) {
            FontChain chain = key.builtIn() ? FontChain.ACCESSOR.open(Typeface.builtIn()) : fonts();
            found = new OverlayText(
                    chain,
                    text,
                    Double.isFinite(width) ? chain.wrap(text, key.size(), width) : chain.shape(text, key.size()));
            recent.put(key, found);
            if (recent.size() > MOST_KEPT) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return found;
    }

    /** For a caller that keeps its own text: returns the old one if it still holds. */
    public OverlayText renewed(@Nullable OverlayText old, String text, double size) {
        FontChain chain = fonts();
        return old != null && old.is(chain, text, pixels(size))
                ? old
                : new OverlayText(chain, text, chain.shape(text, pixels(size)));
    }

    private int pixels(double size) {
        return (int) Math.max(1, Math.min(LARGEST_SIZE, Math.round(size * scale)));
    }

    private FontChain fonts() {
        if (fonts == null) {
            fonts = typeface == null
                    ? new FontChain(SystemFonts.INSTALLED.sansSerif(), SystemFonts.INSTALLED)
                    : FontChain.ACCESSOR.open(typeface);
        }
        return fonts;
    }
}
