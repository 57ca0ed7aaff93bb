package dev.vitrine.texture;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A picture in host memory, top row first, with no padding and with straight alpha. Immutable, so any thread may use
 * it. Compared by identity: share one instance and a device keeps one copy.
 */
public final class TextureData {
    private final TexelFormat format;
    private final int width;
    private final int height;
    private final @Nullable BlockCompression compression;

    /** The mip levels' blocks, or the pixels alone. */
    private final List<ByteBuffer> stored;

    /** The pixels of a compressed picture, once somebody has asked, for as long as memory allows. */
    private volatile SoftReference<ByteBuffer> unpacked = new SoftReference<>(null);

    private TextureData(
            TexelFormat format,
            int width,
            int height,
            @Nullable BlockCompression compression,
            List<ByteBuffer> stored) {
        this.format = format;
        this.width = width;
        this.height = height;
        this.compression = compression;
        this.stored = stored;
    }

    /**
     * Wraps the remaining bytes of {@code pixels} without copying them: they must not change afterwards.
     *
     * @param format any but a depth format
     * @param width in pixels, at least 1
     * @param height in pixels, at least 1
     * @param pixels the top row first, with no padding
     * @throws IllegalArgumentException if the format or the size is not allowed, or the bytes are not exactly the
     *     picture's
     */
    public static TextureData of(TexelFormat format, int width, int height, ByteBuffer pixels) {
        if (format.isDepth()) {
            throw new IllegalArgumentException("A picture in host memory cannot have the format " + format + ".");
        }
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException(
                    "A picture must be at least 1x1 pixels, not " + width + "x" + height + ".");
        }
        if (pixels.remaining() != format.byteSize(width, height)) {
            throw new IllegalArgumentException("A " + width + "x" + height + " " + format + " picture takes "
                    + format.byteSize(width, height) + " bytes, but the buffer holds " + pixels.remaining() + ".");
        }
        return new TextureData(
                format, width, height, null, List.of(pixels.slice().asReadOnlyBuffer()));
    }

    /**
     * Wraps the remaining bytes of compressed mip levels, the largest first, without copying them. The format is
     * {@code RGBA32_FLOAT} for BC6H and else {@code RGBA8_SRGB}.
     *
     * @param compression how the blocks are encoded
     * @param width of the first level in pixels, at least 1
     * @param height of the first level in pixels, at least 1
     * @param levels one or more, each with half the sides of the one before
     * @throws IllegalArgumentException if the size does not allow that many levels, or a level's length does not fit
     *     it
     */
    public static TextureData ofBlocks(BlockCompression compression, int width, int height, List<ByteBuffer> levels) {
        if (width < 1 || height < 1 || levels.isEmpty() || levels.size() > mostLevels(width, height)) {
            throw new IllegalArgumentException(
                    "A " + width + "x" + height + " picture cannot have " + levels.size() + " mip levels.");
        }
        for (int i = 0; i < levels.size(); i++) {
            long size = compression.byteSize(Math.max(1, width >> i), Math.max(1, height >> i));
            if (levels.get(i).remaining() != size) {
                throw new IllegalArgumentException("Level " + i + " of a " + width + "x" + height + " " + compression
                        + " picture takes " + size + " bytes, but the buffer holds "
                        + levels.get(i).remaining() + ".");
            }
        }
        return new TextureData(
                compression.unpacked(),
                width,
                height,
                compression,
                levels.stream().map(level -> level.slice().asReadOnlyBuffer()).toList());
    }

    static int mostLevels(int width, int height) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(width, height));
    }

    /**
     * Copies {@code 0xAARRGGBB} pixels, as both toolkits give them, into an {@code RGBA8_SRGB} picture.
     *
     * @param width in pixels, at least 1
     * @param height in pixels, at least 1
     * @param argb the top row first, with straight alpha
     * @throws IllegalArgumentException if there is not one number for each pixel
     */
    public static TextureData ofArgb(int width, int height, int[] argb) {
        ByteBuffer rgba = ByteBuffer.allocate(argb.length * Integer.BYTES);
        for (int pixel : argb) {
            rgba.putInt(Integer.rotateLeft(pixel, 8));
        }
        return of(TexelFormat.RGBA8_SRGB, width, height, rgba.flip());
    }

    /**
     * Reads a picture's file, as {@link #decode} does. A failure's message is one sentence, fit to show.
     *
     * @param file of less than 2 GiB
     * @throws IOException if it cannot be read or decoded
     */
    public static TextureData read(Path file) throws IOException {
        try {
            if (!Files.isRegularFile(file)) {
                throw new IOException(Files.exists(file) ? "it is not a file" : "there is no such file");
            } else if (Files.size(file) > PictureDecoder.MAX_FILE_BYTES) {
                throw new IOException("it is larger than the limit of 2 GiB");
            }
            return PictureDecoder.decode(ByteBuffer.wrap(Files.readAllBytes(file)));
        } catch (IOException e) {
            String reason = e instanceof AccessDeniedException ? "permission to read it is denied" : e.getMessage();
            throw new IOException("Cannot read the picture " + file + ": " + reason + ".", e);
        }
    }

    /**
     * Decodes the remaining bytes, whose format is told by their content. PNG, JPEG, TGA, BMP, GIF, WebP, TIFF, DDS, KTX
     * and KTX2 give {@code RGBA8_SRGB}; Radiance HDR, EXR, and TIFF, DDS or KTX of floats or BC6H give
     * {@code RGBA32_FLOAT}. A side may be up to 16,384 pixels. WebP and TIFF need the module {@code java.desktop}.
     *
     * @param encoded the content of a picture's file
     * @throws IOException if it is damaged, too large or of another format
     */
    public static TextureData decode(ByteBuffer encoded) throws IOException {
        try {
            return PictureDecoder.decode(encoded);
        } catch (IOException e) {
            throw new IOException("Cannot decode the picture: " + e.getMessage() + ".", e);
        }
    }

    /** Returns an {@code RGBA8_SRGB} picture's bytes as {@code RGBA8}, as maps of normals or roughness want them. */
    public TextureData asLinear() {
        return format == TexelFormat.RGBA8_SRGB
                ? new TextureData(TexelFormat.RGBA8, width, height, compression, stored)
                : this;
    }

    /** Returns the format of {@link #pixels()}. */
    public TexelFormat format() {
        return format;
    }

    /** Returns the width in pixels. */
    public int width() {
        return width;
    }

    /** Returns the height in pixels. */
    public int height() {
        return height;
    }

    /** Returns a new read-only, little-endian view of the pixels. A compressed picture is unpacked for it. */
    public ByteBuffer pixels() {
        return sharedPixels().duplicate().order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer sharedPixels() {
        if (compression == null) {
            return stored.get(0);
        }
        ByteBuffer pixels = unpacked.get();
        if (pixels == null) {
            pixels = compression
                    .decode(blocks().get(0), width, height)
                    .asReadOnlyBuffer()
                    .order(ByteOrder.BIG_ENDIAN);
            unpacked = new SoftReference<>(pixels);
        }
        return pixels;
    }

    /** Returns how it is compressed, or {@code null} if it is not. */
    public @Nullable BlockCompression compression() {
        return compression;
    }

    /** Returns new read-only views of a compressed picture's mip levels, the largest first; of any other, none. */
    public List<ByteBuffer> blocks() {
        return compression == null
                ? List.of()
                : stored.stream()
                        .map(level -> level.duplicate().order(ByteOrder.LITTLE_ENDIAN))
                        .toList();
    }

    /** Returns the bytes that it holds, compressed or not. */
    public long byteSize() {
        return stored.stream().mapToLong(ByteBuffer::limit).sum();
    }

    /**
     * Returns one pixel of an {@code RGBA8} or {@code RGBA8_SRGB} picture as {@code 0xAARRGGBB}.
     *
     * @param x the column, from 0 at the left
     * @param y the row, from 0 at the top
     * @throws IndexOutOfBoundsException if the picture has no such pixel
     * @throws IllegalStateException if the picture has another format
     */
    public int argb(int x, int y) {
        requireRgba8();
        int index = Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width);
        return Integer.rotateRight(sharedPixels().getInt(index * Integer.BYTES), 8);
    }

    /**
     * Saves an {@code RGBA8} or {@code RGBA8_SRGB} picture as a PNG file, making missing folders.
     *
     * @param file it is replaced if it exists
     * @throws IOException if it cannot be written
     * @throws IllegalStateException if the picture has another format
     */
    public void savePng(Path file) throws IOException {
        requireRgba8();
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Files.write(file, PngEncoder.encode(width, height, pixels()));
    }

    /**
     * Writes an {@code RGBA8} or {@code RGBA8_SRGB} picture as the content of a PNG file.
     *
     * @param stream the caller closes it
     * @throws IOException if it cannot be written to
     * @throws IllegalStateException if the picture has another format
     */
    public void writePng(OutputStream stream) throws IOException {
        requireRgba8();
        stream.write(PngEncoder.encode(width, height, pixels()));
    }

    private void requireRgba8() {
        if (format != TexelFormat.RGBA8 && format != TexelFormat.RGBA8_SRGB) {
            throw new IllegalStateException("This picture is " + format + "; only RGBA8 and RGBA8_SRGB will do here.");
        }
    }

    @Override
    public String toString() {
        return width + "x" + height + " " + format;
    }
}
