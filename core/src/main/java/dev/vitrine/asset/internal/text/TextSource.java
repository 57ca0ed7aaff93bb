package dev.vitrine.asset.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.TextFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * Streams a text in UTF-8, UTF-16, UTF-32 or Windows-1252, by lines or by bytes. A line ends at LF, CR, CR LF or CR CR LF,
 * and also at a zero or DOS's end-of-file mark.
 */
public final class TextSource implements Closeable {
    private static final int END_OF_FILE_MARK = 0x1a;
    private static final int SIGNATURE_BYTES = 64;

    private final InputStream in;
    private final TextLine line;
    private byte[] buffer = new byte[FileBytes.HEAD_BYTES];
    private int position;
    private int limit;
    private long lineNumber;
    private boolean lineEnded = true;

    /** Takes over a stream, which stands at the text's start. */
    public TextSource(InputStream stream, NumberParser numbers) throws IOException {
        var start = new PushbackInputStream(stream, SIGNATURE_BYTES);
        byte[] head = start.readNBytes(SIGNATURE_BYTES);
        String signature = new String(head, ISO_8859_1);
        int mark = signature.startsWith("\u00ef\u00bb\u00bf") ? 3 : 0;
        start.unread(head, mark, head.length - mark);
        Charset wide = TextFiles.wideCharset(signature);
        in = wide == null ? start : new Utf8Stream(new InputStreamReader(start, wide));
        line = new TextLine(numbers);
    }

    public static TextSource open(ModelInput input, NumberParser numbers) throws IOException {
        return new TextSource(input.openStream(), numbers);
    }

    /** Returns the one object that shows each line in turn. It is valid until the next read. */
    public TextLine line() {
        return line;
    }

    /** Moves to the next line, which may be blank, and returns whether there is one. */
    public boolean nextLine() throws IOException {
        int length = 0;
        int bits = 0;
        do {
            byte[] bytes = buffer;
            int at = position + length;
            for (; at < limit && (bytes[at] > END_OF_FILE_MARK || !endsLine(bytes[at])); at++) {
                bits |= bytes[at];
            }
            length = at - position;
        } while (position + length == limit && fill());
        if (position == limit) {
            line.set(buffer, position, position);
            return false;
        }
        int ending = endingLength(length);
        lineEnded = ending > 0 && (buffer[position + length] == '\n' || buffer[position + length] == '\r');
        if (bits < 0) {
            byte[] text = TextFiles.decode(ByteBuffer.wrap(buffer, position, length))
                    .replace('\u00a0', ' ')
                    .replace('\ufeff', ' ')
                    .getBytes(UTF_8);
            line.set(text, 0, text.length);
        } else {
            line.set(buffer, position, position + length);
        }
        position += length + ending;
        lineNumber++;
        return true;
    }

    /** Returns the number of the line that {@link #nextLine} gave last, from 1. */
    public long lineNumber() {
        return lineNumber;
    }

    /** Returns false if the line has no CR or LF behind it, as the last one of a file that is cut short. */
    public boolean lineEnded() {
        return lineEnded;
    }

    /** Takes one byte, or returns -1 at the end. Bytes over 127 are for {@link TextFiles#decode}. */
    public int read() throws IOException {
        return position < limit || fill() ? buffer[position++] & 0xff : -1;
    }

    /** Returns what {@link #read} will give next. */
    public int peek() throws IOException {
        return peek(0);
    }

    private int peek(int ahead) throws IOException {
        while (position + ahead >= limit) {
            if (!fill()) {
                return -1;
            }
        }
        return buffer[position + ahead] & 0xff;
    }

    private static boolean endsLine(byte value) {
        return value == '\n' || value == '\r' || value == 0 || value == END_OF_FILE_MARK;
    }

    private int endingLength(int ahead) throws IOException {
        int first = peek(ahead);
        if (first != '\r') {
            return first < 0 ? 0 : 1;
        } else if (peek(ahead + 1) == '\n') {
            return 2;
        }
        return peek(ahead + 1) == '\r' && peek(ahead + 2) == '\n' ? 3 : 1;
    }

    /** Reads on behind what is still unread, and returns whether there was more. */
    private boolean fill() throws IOException {
        if (position > 0) {
            System.arraycopy(buffer, position, buffer, 0, limit - position);
            limit -= position;
            position = 0;
        } else if (limit == buffer.length) {
            buffer = Arrays.copyOf(buffer, Limits.require(2L * limit, Limits.FILE_BYTES, "bytes in a line"));
        }
        int count = in.readNBytes(buffer, limit, Math.min(buffer.length - limit, FileBytes.HEAD_BYTES));
        limit += count;
        return count > 0;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
