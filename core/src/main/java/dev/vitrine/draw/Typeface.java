package dev.vitrine.draw;

import dev.vitrine.draw.internal.text.GlyphAtlas;
import dev.vitrine.draw.internal.text.GlyphSource;
import dev.vitrine.draw.internal.text.StrokeGlyphs;
import dev.vitrine.draw.internal.text.TrueTypeGlyphs;
import java.io.IOException;
import java.nio.file.Path;

/**
 * The shapes that a {@link TextBlock} is written in. Each glyph is drawn on the host when first used at a size, and is
 * shared by all blocks of this typeface. Any thread may call, and it needs no closing.
 */
public final class Typeface {
    private static final Typeface BUILT_IN = new Typeface(new StrokeGlyphs());

    final GlyphAtlas atlas;

    private Typeface(GlyphSource source) {
        atlas = new GlyphAtlas(source);
    }

    /** Returns a plain sans-serif that needs no file. It has the ASCII characters and °, µ, × and ·. */
    public static Typeface builtIn() {
        return BUILT_IN;
    }

    /**
     * Reads a TrueType or OpenType font, or the first of a collection. A file of another kind, or one cut short, is
     * refused; but outlines are read unchecked by native code, so give it only fonts that you trust.
     *
     * @throws IOException with a message that is fit to show
     */
    public static Typeface read(Path file) throws IOException {
        return new Typeface(TrueTypeGlyphs.read(file));
    }
}
