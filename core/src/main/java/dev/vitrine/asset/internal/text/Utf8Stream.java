package dev.vitrine.asset.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** The characters of a reader, as UTF-8. */
final class Utf8Stream extends InputStream {
    private final Reader text;
    private final char[] chars = new char[8192];
    private ByteBuffer encoded = ByteBuffer.allocate(0);

    Utf8Stream(Reader text) {
        this.text = text;
    }

    @Override
    public int read() throws IOException {
        return fill() ? encoded.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] dest, int offset, int length) throws IOException {
        if (length > 0 && !fill()) {
            return -1;
        }
        int count = Math.min(length, encoded.remaining());
        encoded.get(dest, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        if (!encoded.hasRemaining()) {
            int count = Math.max(0, text.read(chars, 0, chars.length - 1));
            if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
                count += Math.max(0, text.read(chars, count, 1));
            }
            encoded = UTF_8.encode(CharBuffer.wrap(chars, 0, count));
        }
        return encoded.hasRemaining();
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
