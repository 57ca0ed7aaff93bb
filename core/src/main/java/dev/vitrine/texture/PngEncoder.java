package dev.vitrine.texture;

import static org.lwjgl.stb.STBImageWrite.stbi_write_png_to_func;
import static org.lwjgl.system.MemoryUtil.memAlloc;
import static org.lwjgl.system.MemoryUtil.memFree;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.lwjgl.stb.STBIWriteCallback;

/** Encodes PNG through stb, in memory, so that Java does the file handling and words its errors. */
final class PngEncoder {
    private PngEncoder() {}

    static byte[] encode(int width, int height, ByteBuffer rgba) throws IOException {
        var png = new ByteArrayOutputStream();
        ByteBuffer pixels = memAlloc(rgba.remaining()).put(rgba).flip();
        try (STBIWriteCallback sink = STBIWriteCallback.create((context, data, size) -> {
            byte[] part = new byte[size];
            STBIWriteCallback.getData(data, size).get(part);
            png.writeBytes(part);
        })) {
            if (!stbi_write_png_to_func(sink, 0, width, height, 4, pixels, width * 4)) {
                throw new IOException("There is not enough memory to encode a " + width + "x" + height + " PNG.");
            }
        } finally {
            memFree(pixels);
        }
        return png.toByteArray();
    }
}
