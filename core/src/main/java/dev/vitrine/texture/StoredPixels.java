package dev.vitrine.texture;

import java.io.IOException;
import java.nio.ByteBuffer;

/** A way in which DDS and KTX files store pixels uncompressed. */
sealed interface StoredPixels permits FloatPixels, PackedPixels {
    /** Unpacks rows that begin at {@code start} and are padded to a multiple of {@code alignment} bytes. */
    TextureData decode(ByteBuffer file, int start, int width, int height, int alignment) throws IOException;
}
