package dev.vitrine.view.internal.stats;

import dev.vitrine.draw.internal.text.FontChain;
import dev.vitrine.draw.internal.text.GlyphAtlas;
import dev.vitrine.draw.internal.text.GlyphAtlas.Glyph;
import dev.vitrine.draw.internal.text.StrokeGlyphs;
import dev.vitrine.draw.internal.text.SystemFonts;
import dev.vitrine.gpu.GpuBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The built-in font's letters at one size, laid out once, so that text that keeps changing allocates nothing. */
final class OverlayFont {
    private static final StrokeGlyphs FONT = StrokeGlyphs.FONT;
    private static final GlyphAtlas ATLAS = new GlyphAtlas();
    private static final String LETTERS =
            IntStream.rangeClosed('!', '~').mapToObj(Character::toString).collect(Collectors.joining());

    final int size;
    final GpuBuffer page;
    final int lineHeight;

    private final List<Glyph> glyphs;
    private final int[] advances = new int[LETTERS.length()];
    private final int space;

    OverlayFont(int size) {
        this.size = size;
        // A line for each: then all start on a whole pixel, and lie in one page.
        GlyphAtlas.Layout layout = ATLAS.layOut(
                new FontChain(FONT, SystemFonts.INSTALLED).shape(String.join("\n", LETTERS.split("", 0)), size));
        page = layout.page();
        glyphs = layout.glyphs();
        lineHeight = layout.height() / LETTERS.length();
        Arrays.setAll(advances, i -> (int) Math.round(FONT.advance(LETTERS.charAt(i), size)));
        space = (int) Math.ceil(FONT.advance(' ', size));
    }

    private static int index(char letter) {
        return (letter < '!' || letter > '~' ? '?' : letter) - '!';
    }

    int advance(char letter) {
        return letter == ' ' ? space : advances[index(letter)];
    }

    int width(CharSequence text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += advance(text.charAt(i));
        }
        return width;
    }

    Glyph glyph(char letter) {
        return glyphs.get(index(letter));
    }

    /** Returns how far below the top of its line a letter's glyph starts. */
    int top(char letter) {
        return glyph(letter).top() - index(letter) * lineHeight;
    }
}
