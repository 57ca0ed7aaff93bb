package dev.vitrine.draw.internal.text;

import java.util.List;

/** Text as glyphs at one size, measured but not yet drawn. Immutable. */
public record ShapedText(List<Placed> glyphs, int size, int width, int height) {
    /** A glyph with its pen's place, in pixels from the text's top left corner. */
    public record Placed(GlyphSource font, int glyph, double x, int baseline) {}
}
