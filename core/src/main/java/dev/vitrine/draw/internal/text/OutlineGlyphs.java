package dev.vitrine.draw.internal.text;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.util.freetype.FreeType.FT_Done_FreeType;
import static org.lwjgl.util.freetype.FreeType.FT_FACE_FLAG_SCALABLE;
import static org.lwjgl.util.freetype.FreeType.FT_Init_FreeType;
import static org.lwjgl.util.freetype.FreeType.FT_LOAD_NO_BITMAP;
import static org.lwjgl.util.freetype.FreeType.FT_LOAD_NO_HINTING;
import static org.lwjgl.util.freetype.FreeType.FT_LOAD_NO_SCALE;
import static org.lwjgl.util.freetype.FreeType.FT_Load_Glyph;
import static org.lwjgl.util.freetype.FreeType.FT_New_Memory_Face;
import static org.lwjgl.util.freetype.FreeType.FT_Outline_Translate;
import static org.lwjgl.util.freetype.FreeType.FT_RENDER_MODE_LIGHT;
import static org.lwjgl.util.freetype.FreeType.FT_RENDER_MODE_NORMAL;
import static org.lwjgl.util.freetype.FreeType.FT_Render_Glyph;
import static org.lwjgl.util.freetype.FreeType.FT_Set_Pixel_Sizes;

import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.util.BitSet;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.freetype.FT_Bitmap;
import org.lwjgl.util.freetype.FT_Face;
import org.lwjgl.util.freetype.FT_GlyphSlot;

/** A font file, shaped by HarfBuzz and drawn by FreeType. The size is that of the em. */
final class OutlineGlyphs implements GlyphSource {
    static {
        FontLibraries.load();
    }

    private static final Cleaner CLEANER = Cleaner.create(task -> new Thread(task, "vitrine-fonts"));

    /** In ems: a glyph that claims to be larger is damaged. */
    private static final int MOST_GLYPH_SIDE = 16;

    /** Up to this size, heights are fitted to the pixels. Widths never are, so that shaping holds. */
    private static final int LARGEST_HINTED = 32;

    private static final int LIGHT_HINTING = FT_RENDER_MODE_LIGHT << 16;

    /** FreeType counts in 64ths of a pixel. */
    private static final int PIXEL = 64;

    private final Shaper shaper;
    private final FT_Face face;
    private final BitSet characters;
    private final double ascent;
    private final double lineHeight;

    /** Takes a direct buffer. Each font has a FreeType library of its own, so that fonts share no lock. */
    OutlineGlyphs(ByteBuffer file) throws IOException {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer made = stack.mallocPointer(1);
            if (FT_Init_FreeType(made) != 0) {
                throw new IOException("FreeType does not start");
            }
            long library = made.get(0);
            var opened = new Shaper(file);
            shaper = opened;
            CLEANER.register(this, () -> {
                FT_Done_FreeType(library);
                opened.close();
            });
            if (FT_New_Memory_Face(library, file, 0, made) != 0) {
                throw new IOException("it is damaged");
            }
            face = FT_Face.create(made.get(0));
            characters = shaper.characters();
            if ((face.face_flags() & FT_FACE_FLAG_SCALABLE) == 0 || characters.isEmpty()) {
                throw new IOException("it has no outlines, or no map of Unicode characters");
            }
            double em = Short.toUnsignedInt(face.units_per_EM());
            ascent = face.ascender() / em;
            lineHeight = face.height() / em;
            if (!(lineHeight > 0 && lineHeight <= MOST_GLYPH_SIDE && Math.abs(ascent) <= MOST_GLYPH_SIDE)) {
                throw new IOException("its line height is damaged");
            }
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    synchronized void checkOutlines() throws IOException {
        for (int glyph = 0; glyph < face.num_glyphs(); glyph++) {
            if (FT_Load_Glyph(face, glyph, FT_LOAD_NO_SCALE) != 0) {
                throw new IOException("its glyph " + glyph + " is damaged");
            }
        }
    }

    @Override
    public boolean has(int codePoint) {
        return characters.get(codePoint);
    }

    @Override
    public double ascent(int size) {
        return ascent * size;
    }

    @Override
    public double lineHeight(int size) {
        return lineHeight * size;
    }

    @Override
    public synchronized void shape(String line, int start, int end, boolean rightToLeft, int size, Pen pen) {
        shaper.shape(this, line, start, end, rightToLeft, size, pen);
    }

    @Override
    public synchronized Coverage draw(int glyph, int size, double shift) {
        int hinting = size <= LARGEST_HINTED ? LIGHT_HINTING : FT_LOAD_NO_HINTING;
        if (FT_Set_Pixel_Sizes(face, 0, size) != 0 || FT_Load_Glyph(face, glyph, FT_LOAD_NO_BITMAP | hinting) != 0) {
            return StrokeGlyphs.FONT.draw(StrokeGlyphs.BOX, size, shift);
        }
        FT_GlyphSlot slot = requireNonNull(face.glyph());
        FT_Outline_Translate(slot.outline(), Math.round(shift * PIXEL), 0);
        if (Math.max(slot.metrics().width(), slot.metrics().height()) > (long) MOST_GLYPH_SIDE * PIXEL * size
                || FT_Render_Glyph(slot, FT_RENDER_MODE_NORMAL) != 0) {
            return StrokeGlyphs.FONT.draw(StrokeGlyphs.BOX, size, shift);
        }
        FT_Bitmap bitmap = slot.bitmap();
        int width = bitmap.width();
        int height = bitmap.rows();
        if (width == 0 || height == 0) {
            return Coverage.NONE;
        }
        ByteBuffer rows = requireNonNull(bitmap.buffer(bitmap.pitch() * height));
        ByteBuffer bytes = ByteBuffer.allocate(width * height);
        for (int y = 0; y < height; y++) {
            bytes.put(y * width, rows, y * bitmap.pitch(), width);
        }
        return new Coverage(slot.bitmap_left(), -slot.bitmap_top(), width, height, bytes);
    }
}
