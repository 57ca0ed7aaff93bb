package dev.vitrine.asset.internal.load;

import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Decodes a picture's file, in this process or in a worker. */
public interface TextureDecoder {
    /** Calls the native decoders on this thread. */
    TextureDecoder IN_PROCESS = encoded -> {
        try {
            return TextureData.decode(encoded);
        } catch (IOException e) {
            throw e.getCause() instanceof IOException reason ? reason : e;
        }
    };

    /** A failure's message is the reason alone, as a clause about "it". */
    TextureData decode(ByteBuffer encoded) throws IOException;
}
