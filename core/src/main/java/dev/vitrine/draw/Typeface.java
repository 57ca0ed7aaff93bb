package dev.vitrine.draw;

import dev.vitrine.draw.internal.text.FontChain;
import dev.vitrine.draw.internal.text.FontFile;
import dev.vitrine.draw.internal.text.GlyphAtlas;
import dev.vitrine.draw.internal.text.GlyphSource;
import dev.vitrine.draw.internal.text.StrokeGlyphs;
import dev.vitrine.draw.internal.text.SystemFonts;
import java.io.IOException;
import java.nio.file.Path;

/**
 * The shapes that a {@link TextBlock} is written in. Each glyph is drawn on the host when first used at a size, and is
 * shared by all blocks of this typeface. A character that it lacks comes from the system's fonts, and shows as a box if
 * none has it. Any thread may call, and it needs no closing.
 */
public final class Typeface {
    static {
        FontChain.ACCESSOR.install(typeface -> typeface.fonts);
    }

    private static final Typeface BUILT_IN = new Typeface(StrokeGlyphs.FONT);

    private final FontChain fonts;
    private final GlyphAtlas atlas = new GlyphAtlas();

    private Typeface(GlyphSource source) {
        fonts = new FontChain(source, SystemFonts.INSTALLED);
    }

    /** Returns a plain sans-serif that needs no file. Its own characters are those of ASCII and °, µ, ×, ·, ², ³, Ø and ≈. */
    public static Typeface builtIn() {
        return BUILT_IN;
    }

    /**
     * Reads a TrueType or OpenType font, or the first of a collection. A file of another kind, one cut short and one with
     * a damaged outline are refused.
     *
     * @throws IOException with a message that is fit to show
     */
    public static Typeface read(Path file) throws IOException {
        return new Typeface(FontFile.read(file));
    }

    GlyphAtlas.Layout layOut(String text, int size) {
        return atlas.layOut(fonts.shape(text, size));
    }
}
