package dev.vitrine.view.internal.stats;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.internal.text.GlyphAtlas;
import dev.vitrine.graph.RenderGraph;

/** A plate with rectangles on it and words over those, and the graph that draws them. */
final class Board {
    private static final int TEXT_SIZE = 13;

    final RenderGraph graph = new RenderGraph("statistics");

    /** Opaque, and apart from the letters: blending and their shader would cost a software driver several times as much over the whole plate. */
    private final Quads solids = new Quads("overlay/board_solid.frag", BlendRule.REPLACE);

    private final Quads letters = new Quads("overlay/board_letter.frag", BlendRule.PREMULTIPLIED);
    private final StringBuilder words = new StringBuilder();
    private Lettering lettering = new Lettering(TEXT_SIZE);
    private double scale = 1;

    Board() {
        letters.node.bind("Glyphs", lettering.page);
        graph.graphics("statistics").color(graph.output()).draws(DrawNode.group(solids.node, letters.node));
    }

    /** Starts afresh, with room for a plate beneath all else. */
    void begin(double newScale) {
        scale = newScale;
        if (lettering.size != pixels(TEXT_SIZE)) {
            lettering = new Lettering(pixels(TEXT_SIZE));
            letters.node.bind("Glyphs", lettering.page);
        }
        solids.clear();
        letters.clear();
        fill(0, 0, 0, 0, 0);
        words.setLength(0);
    }

    /** Turns logical pixels into the frame's. */
    int pixels(double logical) {
        return (int) Math.round(logical * Math.min(scale, 16));
    }

    int lineHeight() {
        return lettering.lineHeight;
    }

    void fill(int x, int y, int width, int height, int argb) {
        solids.add(x, y, width, height, 0, argb);
    }

    /** Adds to the words that {@link #write} will place. */
    Board say(String text) {
        return say(text, text.length());
    }

    /** Adds no more than this many letters of a text. */
    Board say(String text, int most) {
        words.append(text, 0, Math.min(most, text.length()));
        return this;
    }

    /** Adds a count, with commas between thousands. */
    Board say(long count) {
        int start = words.length();
        words.append(count);
        for (int at = words.length() - 3; at > start; at -= 3) {
            words.insert(at, ',');
        }
        return this;
    }

    /** Adds a number with one decimal. */
    Board sayTenths(double value) {
        long tenths = Math.round(value * 10);
        say(tenths / 10);
        words.append('.').append(tenths % 10);
        return this;
    }

    /** Adds a time in milliseconds, to a hundredth if it is less than one. */
    Board sayTime(double nanos) {
        long hundredths = Math.round(nanos / 1e4);
        if (hundredths < 100) {
            words.append(hundredths < 10 ? "0.0" : "0.").append(hundredths);
            return this;
        }
        return sayTenths(nanos / 1e6);
    }

    int wordsWidth() {
        return lettering.width(words);
    }

    /** Places what has been said with its top left corner here, and returns where it ends. */
    int write(int left, int top, int argb) {
        int x = left;
        for (int i = 0; i < words.length(); i++) {
            char letter = words.charAt(i);
            if (letter != ' ') {
                GlyphAtlas.Glyph glyph = lettering.glyph(letter);
                letters.add(
                        x + glyph.left(),
                        top + lettering.top(letter),
                        glyph.width(),
                        glyph.height(),
                        glyph.offset(),
                        argb);
            }
            x += lettering.advance(letter);
        }
        words.setLength(0);
        return x;
    }

    /** Lays the plate beneath, and hands all to the device. */
    void finish(int x, int y, int width, int height, int argb) {
        solids.replaceFirst(x, y, width, height, argb);
        solids.publish();
        letters.publish();
    }

    void release() {
        solids.release();
        letters.release();
    }
}
