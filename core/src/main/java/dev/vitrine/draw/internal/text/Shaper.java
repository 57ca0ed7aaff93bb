package dev.vitrine.draw.internal.text;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_DIRECTION_LTR;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_DIRECTION_RTL;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_MEMORY_MODE_READONLY;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_SET_VALUE_INVALID;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_blob_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_add_utf16;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_clear_contents;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_get_glyph_infos;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_get_glyph_positions;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_get_length;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_guess_segment_properties;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_buffer_set_direction;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_face_collect_unicodes;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_face_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_face_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_face_get_upem;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_font_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_set_create;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_set_destroy;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_set_next_range;
import static org.lwjgl.util.harfbuzz.HarfBuzz.hb_shape;
import static org.lwjgl.util.harfbuzz.HarfBuzz.nhb_blob_create;

import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.BitSet;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.harfbuzz.hb_glyph_info_t;
import org.lwjgl.util.harfbuzz.hb_glyph_position_t;

/** A font as HarfBuzz reads it: which characters it has, and which glyphs go where. One thread at a time may call. */
final class Shaper implements AutoCloseable {
    static {
        FontLibraries.load();
    }

    /** HarfBuzz looks at five characters to either side of a run. */
    private static final int CONTEXT = 10;

    /** The native font points into it. */
    private final ByteBuffer file;

    private final long face;
    private final long font;
    private final long buffer = hb_buffer_create();

    Shaper(ByteBuffer file) {
        this.file = file;
        long blob = nhb_blob_create(memAddress(file), file.remaining(), HB_MEMORY_MODE_READONLY, NULL, NULL);
        face = hb_face_create(blob, 0);
        hb_blob_destroy(blob);
        font = hb_font_create(face);
    }

    BitSet characters() {
        var characters = new BitSet();
        long set = hb_set_create();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            hb_face_collect_unicodes(face, set);
            IntBuffer first = stack.ints(HB_SET_VALUE_INVALID);
            IntBuffer last = stack.ints(HB_SET_VALUE_INVALID);
            while (hb_set_next_range(set, first, last) && Character.isValidCodePoint(last.get(0))) {
                characters.set(first.get(0), last.get(0) + 1);
            }
        } finally {
            hb_set_destroy(set);
        }
        return characters;
    }

    /** See {@link GlyphSource#shape}. */
    void shape(GlyphSource owner, String line, int start, int end, boolean rightToLeft, int size, GlyphSource.Pen pen) {
        int from = Math.max(0, start - CONTEXT);
        ByteBuffer text = MemoryUtil.memUTF16(line.substring(from, Math.min(line.length(), end + CONTEXT)), false);
        try {
            hb_buffer_clear_contents(buffer);
            hb_buffer_add_utf16(buffer, text, start - from, end - start);
        } finally {
            MemoryUtil.memFree(text);
        }
        hb_buffer_set_direction(buffer, rightToLeft ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
        hb_buffer_guess_segment_properties(buffer);
        hb_shape(font, buffer, null);

        double scale = (double) size / hb_face_get_upem(face);
        int count = hb_buffer_get_length(buffer);
        if (count > 0) {
            hb_glyph_info_t.Buffer glyphs = requireNonNull(hb_buffer_get_glyph_infos(buffer));
            hb_glyph_position_t.Buffer places = requireNonNull(hb_buffer_get_glyph_positions(buffer));
            for (int i = 0; i < count; i++) {
                hb_glyph_position_t at = places.get(i);
                pen.put(
                        owner,
                        glyphs.get(i).codepoint(),
                        at.x_offset() * scale,
                        -at.y_offset() * scale,
                        at.x_advance() * scale);
            }
        }
    }

    @Override
    public void close() {
        try {
            hb_buffer_destroy(buffer);
            hb_font_destroy(font);
            hb_face_destroy(face);
        } finally {
            Reference.reachabilityFence(file);
        }
    }
}
