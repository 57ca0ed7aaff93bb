package dev.vitrine.texture;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Vector3f;

/** Decodes Radiance HDR: flat scanlines and both kinds of run-length packing, in all eight orientations. */
final class RadianceDecoder {
    private static final int MAX_HEADER_BYTES = 64 << 10;

    /** The first axis is that of the scanlines' order. Y points up. */
    private static final Pattern RESOLUTION =
            Pattern.compile("\n\r?\n([-+])([XY]) +(\\d{1,9}) +([-+])(?!\\2)[XY] +(\\d{1,9}) *\r?\n");

    /** To linear sRGB, column by column. */
    private static final Matrix3fc FROM_XYZ =
            new Matrix3f(3.2406f, -0.9689f, 0.0557f, -1.5372f, 1.8758f, -0.2040f, -0.4986f, 0.0415f, 1.0570f);

    private RadianceDecoder() {}

    static TextureData decode(ByteBuffer file) throws IOException {
        String header = StandardCharsets.ISO_8859_1
                .decode(file.slice(0, Math.min(file.limit(), MAX_HEADER_BYTES)))
                .toString();
        Matcher size = RESOLUTION.matcher(header);
        if (!size.find()) {
            throw new IOException("it is a Radiance picture that states no size");
        }
        boolean xyz = header.substring(0, size.start()).contains("FORMAT=32-bit_rle_xyze");
        boolean rows = size.group(2).equals("Y");
        int scanlines = Integer.parseInt(size.group(3));
        int length = Integer.parseInt(size.group(5));
        int width = rows ? length : scanlines;
        int height = rows ? scanlines : length;
        boolean mirrored = size.group(rows ? 4 : 1).equals("-");
        boolean bottomFirst = size.group(rows ? 1 : 4).equals("+");
        PictureDecoder.requireSize(width, height, TexelFormat.RGBA32_FLOAT);
        ByteBuffer packed = file.slice(size.end(), file.limit() - size.end());
        byte[] rgbe = new byte[length * 4];
        // A first pass finds a file that is cut short before memory is taken for all that it claims.
        ByteBuffer trial = packed.duplicate();
        for (int line = 0; line < scanlines; line++) {
            readScanline(trial, rgbe);
        }
        ByteBuffer pixels = PictureDecoder.allocate(width, height, TexelFormat.RGBA32_FLOAT);
        var color = new Vector3f();
        for (int line = 0; line < scanlines; line++) {
            readScanline(packed, rgbe);
            for (int i = 0; i < length; i++) {
                int x = rows ? i : line;
                int y = rows ? line : i;
                int exponent = rgbe[i * 4 + 3] & 255;
                color.set(rgbe[i * 4] & 255, rgbe[i * 4 + 1] & 255, rgbe[i * 4 + 2] & 255)
                        .mul(exponent == 0 ? 0 : Math.scalb(1f, exponent - 136));
                if (xyz) {
                    color.mul(FROM_XYZ);
                }
                pixels.position(16 * ((bottomFirst ? height - 1 - y : y) * width + (mirrored ? width - 1 - x : x)))
                        .putFloat(FloatPixels.light(color.x))
                        .putFloat(FloatPixels.light(color.y))
                        .putFloat(FloatPixels.light(color.z))
                        .putFloat(1);
            }
        }
        return TextureData.of(TexelFormat.RGBA32_FLOAT, width, height, pixels.clear());
    }

    /** Each scanline says for itself how it is packed. */
    private static void readScanline(ByteBuffer in, byte[] rgbe) throws IOException {
        int length = rgbe.length / 4;
        try {
            if (length >= 8 && in.getInt(in.position()) == (0x02020000 | length)) {
                in.getInt();
                for (int channel = 0; channel < 4; channel++) {
                    readChannel(in, rgbe, channel);
                }
            } else {
                readPixels(in, rgbe);
            }
        } catch (BufferUnderflowException e) {
            throw new IOException("it is cut short", e);
        }
    }

    private static void readChannel(ByteBuffer in, byte[] rgbe, int channel) throws IOException {
        for (int at = channel; at < rgbe.length; ) {
            int code = in.get() & 255;
            boolean run = code > 128;
            int count = run ? code - 128 : code;
            requireFit(count, (rgbe.length - at + 3) / 4);
            byte value = in.get();
            for (int i = 0; i < count; i++, at += 4) {
                rgbe[at] = run || i == 0 ? value : in.get();
            }
        }
    }

    /** In the old packing, a pixel of three ones repeats the one before it, and each further one counts 256 times more. */
    private static void readPixels(ByteBuffer in, byte[] rgbe) throws IOException {
        int shift = 0;
        for (int at = 0; at < rgbe.length; ) {
            in.get(rgbe, at, 4);
            if (at > 0 && rgbe[at] == 1 && rgbe[at + 1] == 1 && rgbe[at + 2] == 1) {
                int count = (rgbe[at + 3] & 255) << shift;
                requireFit(shift > 8 ? Integer.MAX_VALUE : count, (rgbe.length - at) / 4);
                for (int end = at + 4 * count; at < end; at++) {
                    rgbe[at] = rgbe[at - 4];
                }
                shift += 8;
            } else {
                at += 4;
                shift = 0;
            }
        }
    }

    private static void requireFit(int count, int room) throws IOException {
        if (count > room) {
            throw new IOException("it is damaged, with a run that is longer than its row");
        }
    }
}
