package dev.vitrine.texture;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memFloatBuffer;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.stream.Stream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.tinyexr.EXRBox2i;
import org.lwjgl.util.tinyexr.EXRHeader;
import org.lwjgl.util.tinyexr.EXRImage;
import org.lwjgl.util.tinyexr.EXRTile;
import org.lwjgl.util.tinyexr.EXRVersion;
import org.lwjgl.util.tinyexr.TinyEXR;

/** Reads the colours of an OpenEXR file of one part, in rows or in tiles, through tinyexr. */
final class ExrDecoder {
    /** Every channel is unpacked, used or not. */
    private static final long MAX_UNPACKED_BYTES = 4L << 30;

    private final ByteBuffer pixels;
    private final int width;
    private final int height;

    /** The file's channel for red, green, blue and alpha; -1 for no alpha. */
    private final int[] channels;

    private ExrDecoder(EXRHeader header) throws IOException {
        EXRBox2i window = header.data_window();
        width = window.max_x() - window.min_x() + 1;
        height = window.max_y() - window.min_y() + 1;
        PictureDecoder.requireSize(width, height, TexelFormat.RGBA32_FLOAT);
        if (4L * width * height * header.num_channels() > MAX_UNPACKED_BYTES) {
            throw new IOException("its " + header.num_channels() + " channels take more than the limit of 4 GiB");
        }
        var names = new ArrayList<String>();
        for (int i = 0; i < header.num_channels(); i++) {
            boolean whole = header.channels().get(i).pixel_type() == TinyEXR.TINYEXR_PIXELTYPE_UINT;
            names.add(whole ? "" : header.channels().get(i).nameString());
            if (!whole) {
                header.requested_pixel_types().put(i, TinyEXR.TINYEXR_PIXELTYPE_FLOAT);
            }
        }
        boolean grey = !names.contains("R");
        channels = (grey ? Stream.of("Y", "Y", "Y", "A") : Stream.of("R", "G", "B", "A"))
                .mapToInt(names::indexOf)
                .toArray();
        if (channels[0] < 0 || channels[1] < 0 || channels[2] < 0) {
            throw new IOException("it is an EXR file with neither R, G and B nor Y; save one layer alone");
        }
        pixels = PictureDecoder.allocate(width, height, TexelFormat.RGBA32_FLOAT);
    }

    /** Decodes a file that lies in native memory. */
    static TextureData decode(ByteBuffer file) throws IOException {
        try (MemoryStack stack = stackPush()) {
            EXRVersion version = EXRVersion.calloc(stack);
            EXRHeader header = EXRHeader.calloc(stack);
            EXRImage image = EXRImage.calloc(stack);
            PointerBuffer error = stack.callocPointer(1);
            check(TinyEXR.ParseEXRVersionFromMemory(version, file));
            if (version.multipart() || version.non_image()) {
                throw new IOException("it is a deep or multi-part EXR file, which is not supported");
            }
            try {
                check(TinyEXR.ParseEXRHeaderFromMemory(header, version, file, error));
                var decoder = new ExrDecoder(header);
                check(TinyEXR.LoadEXRImageFromMemory(image, header, file, error));
                try {
                    return decoder.gather(header, image);
                } finally {
                    TinyEXR.FreeEXRImage(image);
                }
            } finally {
                TinyEXR.FreeEXRHeader(header);
                if (error.get(0) != 0) {
                    TinyEXR.nFreeEXRErrorMessage(error.get(0));
                }
            }
        }
    }

    private TextureData gather(EXRHeader header, EXRImage image) {
        if (header.tiled()) {
            for (EXRTile tile : requireNonNull(image.tiles())) {
                copy(
                        tile.images(header.num_channels()),
                        tile.offset_x() * header.tile_size_x(),
                        tile.offset_y() * header.tile_size_y(),
                        header.tile_size_x(),
                        header.tile_size_y());
            }
        } else {
            copy(requireNonNull(image.images()), 0, 0, width, height);
        }
        return TextureData.of(TexelFormat.RGBA32_FLOAT, width, height, pixels);
    }

    /** Interleaves a rectangle's planes, and undoes the format's premultiplied alpha. */
    private void copy(PointerBuffer planes, int left, int top, int columns, int rows) {
        FloatBuffer alphas = channels[3] < 0 ? null : memFloatBuffer(planes.get(channels[3]), columns * rows);
        for (int channel = 0; channel < 3; channel++) {
            FloatBuffer plane = memFloatBuffer(planes.get(channels[channel]), columns * rows);
            for (int y = 0; y < Math.min(rows, height - top); y++) {
                for (int x = 0; x < Math.min(columns, width - left); x++) {
                    float alpha = alphas == null ? 1 : alphas.get(y * columns + x);
                    float value = plane.get(y * columns + x) / (alpha > 0 ? alpha : 1);
                    int at = ((top + y) * width + left + x) * 16;
                    pixels.putFloat(at + channel * 4, FloatPixels.light(value)).putFloat(at + 12, alpha);
                }
            }
        }
    }

    private static void check(int result) throws IOException {
        if (result != TinyEXR.TINYEXR_SUCCESS) {
            throw new IOException(
                    "it is damaged or cut short, or an EXR file in DWA compression, which is not supported");
        }
    }
}
