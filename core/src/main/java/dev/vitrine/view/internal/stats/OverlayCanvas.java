package dev.vitrine.view.internal.stats;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.internal.text.GlyphAtlas;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.view.host.Messages;

/** A plate with rectangles on it and words over those, and the graph that draws them. */
final class OverlayCanvas {
    private static final int TEXT_SIZE = 13;

    final RenderGraph graph = new RenderGraph("statistics");

    /** Opaque, and apart from the letters: blending and their shader would cost a software driver several times as much over the whole plate. */
    private final Quads solids = new Quads("overlay/board_solid.frag", BlendRule.REPLACE);

    private final Quads letters = new Quads("overlay/board_letter.frag", BlendRule.PREMULTIPLIED);
    private final StringBuilder words = new StringBuilder();
    private OverlayFont font = new OverlayFont(TEXT_SIZE);
    private double scale = 1;

    OverlayCanvas() {
        letters.node.bind("Glyphs", font.page);
        graph.graphics("statistics").color(graph.output()).draws(DrawNode.group(solids.node, letters.node));
    }

    /** Starts afresh, with room for a plate beneath all else. */
    void begin(double newScale) {
        scale = newScale;
        if (font.size != pixels(TEXT_SIZE)) {
            font = new OverlayFont(pixels(TEXT_SIZE));
            letters.node.bind("Glyphs", font.page);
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
        return font.lineHeight;
    }

    void fill(int x, int y, int width, int height, int argb) {
        solids.add(x, y, width, height, 0, argb);
    }

    /** Adds to the words that {@link #write} will place. */
    OverlayCanvas append(String text) {
        return append(text, text.length());
    }

    /** Adds the library's text under a key. */
    OverlayCanvas word(String key) {
        return append(Messages.get(key));
    }

    /** Likewise, with a space before it. */
    OverlayCanvas spaceAndWord(String key) {
        return append(" ").word(key);
    }

    /** Adds no more than this many letters of a text. */
    OverlayCanvas append(String text, int most) {
        words.append(text, 0, Math.min(most, text.length()));
        return this;
    }

    /** Adds a count, with commas between thousands. */
    OverlayCanvas append(long count) {
        int start = words.length();
        words.append(count);
        for (int at = words.length() - 3; at > start; at -= 3) {
            words.insert(at, ',');
        }
        return this;
    }

    /** Adds a number with one decimal. */
    OverlayCanvas appendTenths(double value) {
        long tenths = Math.round(value * 10);
        append(tenths / 10);
        words.append('.').append(tenths % 10);
        return this;
    }

    /** Adds a time in milliseconds, to a hundredth if it is less than one. */
    OverlayCanvas appendTime(double nanos) {
        long hundredths = Math.round(nanos / 1e4);
        if (hundredths < 100) {
            words.append(hundredths < 10 ? "0.0" : "0.").append(hundredths);
            return this;
        }
        return appendTenths(nanos / 1e6);
    }

    int wordsWidth() {
        return font.width(words);
    }

    /** Places what has been appended with its top left corner here, and returns where it ends. */
    int write(int left, int top, int argb) {
        int x = left;
        for (int i = 0; i < words.length(); i++) {
            char letter = words.charAt(i);
            if (letter != ' ') {
                GlyphAtlas.Glyph glyph = font.glyph(letter);
                letters.add(
                        x + glyph.left(), top + font.top(letter), glyph.width(), glyph.height(), glyph.offset(), argb);
            }
            x += font.advance(letter);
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
