package dev.vitrine.draw;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.draw.internal.text.GlyphAtlas;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.Shader;
import dev.vitrine.gpu.internal.shader.ShaderText;
import dev.vitrine.texture.Rgba;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * Lines of text over whatever a graphics pass draws: add its {@link #node} last. Text, place, size and colour live in a
 * buffer, so they can change in every frame with no recording, but for when the text outgrows that buffer. Sizes are
 * in the output's pixels. Any thread may call; a change shows in the next frame, but does not ask for one.
 */
public final class TextBlock {
    private static final int LARGEST_SIZE = 1024;
    private static final int HEADER_WORDS = 16;
    private static final int GLYPH_WORDS = 4;
    private static final int FEWEST_BYTES = 4096;
    private static final GraphicsPipeline PIPELINE = GraphicsPipeline.of(shader("glyph.vert"), shader("glyph.frag"))
            .depthTest(Compare.ALWAYS)
            .depthWrite(false)
            .blend(BlendRule.ALPHA);

    private final Typeface typeface;
    private final DrawNode node = DrawNode.group().pipeline(PIPELINE).cached();

    @GuardedBy("this")
    private GpuBuffer buffer = GpuBuffer.allocate("text", FEWEST_BYTES);

    @GuardedBy("this")
    private GlyphAtlas.Layout layout;

    @GuardedBy("this")
    private String text;

    @GuardedBy("this")
    private int size = 24;

    @GuardedBy("this")
    private int argb = Rgba.WHITE.toArgb();

    @GuardedBy("this")
    private float x;

    @GuardedBy("this")
    private float y;

    @GuardedBy("this")
    private float anchorX;

    @GuardedBy("this")
    private float anchorY;

    /** Makes white text of 24 pixels in the built-in typeface, at the top left. */
    public TextBlock(String text) {
        this(text, Typeface.builtIn());
    }

    /** Makes white text of 24 pixels, at the top left. */
    public TextBlock(String text, Typeface typeface) {
        this.typeface = typeface;
        this.text = text;
        layout = typeface.layOut(text, size);
        publish(true);
    }

    /** Returns what draws it, into the pass's first colour attachment. */
    public DrawNode node() {
        return node;
    }

    /** Sets the text, which may have line breaks and tabs. It is shaped, and each line finds its own direction. */
    public synchronized TextBlock setText(String newText) {
        return newText.equals(text) ? this : layOut(newText, size);
    }

    /**
     * Sets the font's size, from 1 to 1,024 pixels.
     *
     * @throws IllegalArgumentException if it is outside that range
     */
    public synchronized TextBlock setSize(int pixels) {
        if (pixels < 1 || pixels > LARGEST_SIZE) {
            throw new IllegalArgumentException("A text's size is from 1 to 1,024 pixels, not " + pixels + ".");
        }
        return layOut(text, pixels);
    }

    /** Sets the colour. It is written sRGB-encoded, as the output holds colours. */
    public synchronized TextBlock setColor(Rgba color) {
        argb = color.toArgb();
        return publish(false);
    }

    /**
     * Moves it right and down from its anchor, to the nearest pixel.
     *
     * @param right in pixels
     * @param down in pixels
     * @throws IllegalArgumentException if either is not finite
     */
    public synchronized TextBlock setPosition(double right, double down) {
        requireFinite(right, down);
        x = (float) right;
        y = (float) down;
        return publish(false);
    }

    /**
     * Lays this point of the text on the same point of the pass: 0, 0 is the top left and 1, 1 the bottom right.
     *
     * @throws IllegalArgumentException if either is not finite
     */
    public synchronized TextBlock setAnchor(double across, double down) {
        requireFinite(across, down);
        anchorX = (float) across;
        anchorY = (float) down;
        return publish(false);
    }

    /** Returns the width of the longest line, in pixels. */
    public synchronized int width() {
        return layout.width();
    }

    /** Returns the height of all lines, in pixels. */
    public synchronized int height() {
        return layout.height();
    }

    @GuardedBy("this")
    private TextBlock layOut(String newText, int newSize) {
        GpuBuffer page = layout.page();
        layout = typeface.layOut(newText, newSize);
        text = newText;
        size = newSize;
        return publish(layout.page() != page);
    }

    /** Writes all at once, as {@code text/glyph.vert} reads it, so that no frame sees half a change. */
    @GuardedBy("this")
    private TextBlock publish(boolean newPage) {
        int count = layout.glyphs().size();
        ByteBuffer bytes = ByteBuffer.allocate((HEADER_WORDS + GLYPH_WORDS * count) * Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(6 * count).putInt(1).putInt(0).putInt(0);
        bytes.putFloat(x).putFloat(y).putFloat(anchorX).putFloat(anchorY);
        bytes.putFloat(layout.width()).putFloat(layout.height()).putInt(argb).position(HEADER_WORDS * Integer.BYTES);
        for (GlyphAtlas.Glyph glyph : layout.glyphs()) {
            bytes.putInt(glyph.left())
                    .putInt(glyph.top())
                    .putInt(glyph.height() << 16 | glyph.width())
                    .putInt(glyph.offset());
        }
        // A frame that still binds the old page must still find the old glyphs.
        boolean rebind = newPage || bytes.limit() > buffer.size();
        if (rebind) {
            buffer = GpuBuffer.allocate("text", Math.max(FEWEST_BYTES, 2 * bytes.limit()));
        }
        buffer.write(0, bytes.flip());
        if (rebind) {
            node.setChildren(List.of(
                    DrawNode.drawIndirect(buffer, 1).bind("Text", buffer).bind("Glyphs", layout.page())));
        }
        return this;
    }

    private static void requireFinite(double first, double second) {
        if (!Double.isFinite(first + second)) {
            throw new IllegalArgumentException("A text's place must be finite, not " + first + ", " + second + ".");
        }
    }

    private static Shader shader(String name) {
        return Shader.resource(TextBlock.class, ShaderText.LIBRARY + "text/" + name);
    }
}
