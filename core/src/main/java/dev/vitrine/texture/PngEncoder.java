package dev.vitrine.texture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Encodes 8-bit RGBA as PNG with the JDK's zlib, which is faster than stb's writer. */
final class PngEncoder {
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final short EIGHT_BIT_RGBA = 0x0806;
    /** Stores each byte as its difference from the one above. */
    private static final byte UP_FILTER = 2;

    private PngEncoder() {}

    static byte[] encode(int width, int height, ByteBuffer rgba) throws IOException {
        var png = new ByteArrayOutputStream();
        var out = new DataOutputStream(png);
        out.writeLong(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height).putShort(EIGHT_BIT_RGBA);
        chunk("IHDR", header.array(), out);
        chunk("IDAT", compress(width * 4, height, rgba), out);
        chunk("IEND", new byte[0], out);
        return png.toByteArray();
    }

    private static byte[] compress(int rowBytes, int height, ByteBuffer rgba) throws IOException {
        var packed = new ByteArrayOutputStream();
        var deflater = new Deflater(3);
        try (var out = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
            byte[] above = new byte[rowBytes];
            byte[] row = new byte[1 + rowBytes];
            for (int y = 0; y < height; y++) {
                rgba.get(rgba.position() + y * rowBytes, row, 1, rowBytes);
                row[0] = UP_FILTER;
                subtract(row, above);
                out.write(row);
            }
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    private static void subtract(byte[] row, byte[] above) {
        for (int i = 0; i < above.length; i++) {
            byte value = row[i + 1];
            row[i + 1] = (byte) (value - above[i]);
            above[i] = value;
        }
    }

    private static void chunk(String type, byte[] data, DataOutputStream out) throws IOException {
        var check = new CRC32();
        check.update(type.getBytes(UTF_8));
        check.update(data);
        out.writeInt(data.length);
        out.writeBytes(type);
        out.write(data);
        out.writeInt((int) check.getValue());
    }
}
