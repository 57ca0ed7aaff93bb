package dev.vitrine.view.internal.stats;

import dev.vitrine.draw.BlendRule;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.draw.GraphicsPipeline;
import dev.vitrine.draw.internal.text.GlyphAtlas;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.render.internal.BuiltIn;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Rectangles and letters in pixels, as overlay/board.vert reads them, and the graph that draws them in one call. */
final class Board {
    static final int TEXT_SIZE = 13;

    private static final int QUAD_BYTES = 20;

    /** The draw's count goes up in these steps, so that it is seldom recorded again. */
    private static final int STEP = 256;

    private static final int SOLID = -1;
    private static final GraphicsPipeline PIPELINE = GraphicsPipeline.of(
                    BuiltIn.shader("overlay/board.vert"), BuiltIn.shader("overlay/board.frag"))
            .blend(BlendRule.PREMULTIPLIED);

    final RenderGraph graph = new RenderGraph("statistics");

    private final DrawNode node = DrawNode.draw(0).pipeline(PIPELINE);
    private final StringBuilder words = new StringBuilder();
    private ByteBuffer quads = ByteBuffer.allocate(STEP * QUAD_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private @Nullable GpuBuffer buffer;
    private Lettering lettering;
    private double scale;

    Board(double scale) {
        this.scale = scale;
        lettering = new Lettering(pixels(TEXT_SIZE));
        node.bind("Glyphs", lettering.page);
        graph.graphics("statistics").color(graph.output()).draws(node);
    }

    /** Starts afresh, with room for a plate beneath all else. */
    void begin(double newScale) {
        scale = newScale;
        if (lettering.size != pixels(TEXT_SIZE)) {
            lettering = new Lettering(pixels(TEXT_SIZE));
            node.bind("Glyphs", lettering.page);
        }
        quads.clear().position(QUAD_BYTES);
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
        put(x, y, width, height, SOLID, argb);
    }

    private void put(int x, int y, int width, int height, int glyph, int argb) {
        if (!quads.hasRemaining()) {
            quads = ByteBuffer.allocate(2 * quads.capacity())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(quads.flip());
        }
        quads.putInt(x)
                .putInt(y)
                .putInt(Math.max(0, height) << 16 | Math.max(0, width))
                .putInt(glyph)
                .putInt(argb);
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
                put(x + glyph.left(), top + lettering.top(letter), glyph.width(), glyph.height(), glyph.offset(), argb);
            }
            x += lettering.advance(letter);
        }
        words.setLength(0);
        return x;
    }

    /** Lays the plate beneath, and hands all to the device. */
    void finish(int x, int y, int width, int height, int argb) {
        while (quads.position() % (STEP * QUAD_BYTES) != 0) {
            fill(0, 0, 0, 0, 0);
        }
        int end = quads.position();
        quads.position(0);
        fill(x, y, width, height, argb);
        if (buffer == null || buffer.size() < end) {
            release();
            buffer = GpuBuffer.allocate("Quads", quads.capacity());
            node.bind("Quads", buffer);
        }
        buffer.write(0, quads.position(0).limit(end));
        node.count(end / QUAD_BYTES * 6);
    }

    void release() {
        if (buffer != null) {
            buffer.release();
        }
    }
}
