package dev.vitrine.draw.internal.text;

import static org.lwjgl.stb.STBTruetype.stbtt_GetCodepointBitmapBoxSubpixel;
import static org.lwjgl.stb.STBTruetype.stbtt_GetCodepointHMetrics;
import static org.lwjgl.stb.STBTruetype.stbtt_GetCodepointKernAdvance;
import static org.lwjgl.stb.STBTruetype.stbtt_GetFontVMetrics;
import static org.lwjgl.stb.STBTruetype.stbtt_InitFont;
import static org.lwjgl.stb.STBTruetype.stbtt_MakeCodepointBitmapSubpixel;
import static org.lwjgl.stb.STBTruetype.stbtt_ScaleForMappingEmToPixels;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.lwjgl.BufferUtils;
import org.lwjgl.stb.STBTTFontinfo;

/** A font file, read by stb_truetype. The size is that of the em. */
public final class TrueTypeGlyphs implements GlyphSource {
    private static final long MOST_FILE_BYTES = 256 << 20;
    /** In ems: a glyph that claims to be larger is damaged. */
    private static final int MOST_GLYPH_SIDE = 8;

    private static final Set<String> KINDS = Set.of("\0\1\0\0", "true", "OTTO");

    /** The native font points into it, so it must stay reachable through each call. */
    private final ByteBuffer file;

    private final STBTTFontinfo font = STBTTFontinfo.create();
    private final int[] ascent = {0};
    private final int[] descent = {0};
    private final int[] gap = {0};
    private final float perUnit;

    private TrueTypeGlyphs(byte[] bytes) throws IOException {
        int start = firstFont(ByteBuffer.wrap(bytes));
        file = BufferUtils.createByteBuffer(bytes.length).put(0, bytes);
        if (!stbtt_InitFont(font, file, start)) {
            throw new IOException("it has no outlines, or no map of Unicode characters");
        }
        stbtt_GetFontVMetrics(font, ascent, descent, gap);
        perUnit = stbtt_ScaleForMappingEmToPixels(font, 1);
        if (!Float.isFinite(perUnit)) {
            throw new IOException("it is damaged");
        }
    }

    public static TrueTypeGlyphs read(Path path) throws IOException {
        try {
            if (!Files.isRegularFile(path)) {
                throw new IOException("there is no such file");
            } else if (Files.size(path) > MOST_FILE_BYTES) {
                throw new IOException("it is larger than the limit of 256 MiB");
            }
            return new TrueTypeGlyphs(Files.readAllBytes(path));
        } catch (IOException e) {
            String reason = e instanceof AccessDeniedException ? "permission to read it is denied" : e.getMessage();
            throw new IOException("Cannot read the font " + path + ": " + reason + ".", e);
        }
    }

    /** Returns where the first font's directory starts, once all its tables are seen to lie within the file. */
    private static int firstFont(ByteBuffer bytes) throws IOException {
        try {
            int start = tag(bytes, 0).equals("ttcf") ? bytes.getInt(12) : 0;
            if (!KINDS.contains(tag(bytes, start))) {
                throw new IOException("it is neither TrueType nor OpenType");
            }
            for (int table = 0; table < bytes.getChar(start + 4); table++) {
                int entry = start + 12 + 16 * table;
                if (Integer.toUnsignedLong(bytes.getInt(entry + 8)) + Integer.toUnsignedLong(bytes.getInt(entry + 12))
                        > bytes.limit()) {
                    throw new IOException("it is cut short");
                }
            }
            return start;
        } catch (IndexOutOfBoundsException e) {
            throw new IOException("it is cut short", e);
        }
    }

    private static String tag(ByteBuffer bytes, int offset) {
        return StandardCharsets.ISO_8859_1.decode(bytes.slice(offset, 4)).toString();
    }

    @Override
    public double ascent(int size) {
        return ascent[0] * perUnit * size;
    }

    @Override
    public double lineHeight(int size) {
        return (ascent[0] - descent[0] + gap[0]) * perUnit * size;
    }

    @Override
    public double advance(int codePoint, int next, int size) {
        int[] advance = {0};
        try {
            stbtt_GetCodepointHMetrics(font, codePoint, advance, null);
            int kerning = next == 0 ? 0 : stbtt_GetCodepointKernAdvance(font, codePoint, next);
            return (advance[0] + kerning) * perUnit * size;
        } finally {
            Reference.reachabilityFence(file);
        }
    }

    @Override
    public Coverage draw(int codePoint, int size, double shift) {
        try {
            return rasterise(codePoint, size, shift);
        } finally {
            Reference.reachabilityFence(file);
        }
    }

    private Coverage rasterise(int codePoint, int size, double shift) {
        float scale = perUnit * size;
        int[] left = {0};
        int[] top = {0};
        int[] right = {0};
        int[] bottom = {0};
        stbtt_GetCodepointBitmapBoxSubpixel(font, codePoint, scale, scale, (float) shift, 0, left, top, right, bottom);
        int width = right[0] - left[0];
        int height = bottom[0] - top[0];
        if (Math.min(width, height) <= 0 || Math.max(width, height) > MOST_GLYPH_SIDE * size) {
            return Coverage.NONE;
        }
        ByteBuffer bytes = BufferUtils.createByteBuffer(width * height);
        stbtt_MakeCodepointBitmapSubpixel(font, bytes, width, height, width, scale, scale, (float) shift, 0, codePoint);
        return new Coverage(left[0], top[0], width, height, bytes);
    }
}
