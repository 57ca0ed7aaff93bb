package dev.vitrine.asset.internal.xml;

import dev.vitrine.asset.internal.FileBytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.regex.Pattern;

/**
 * A document's characters, without the faults that exporters leave and a strict parser refuses. A byte that the encoding
 * lacks is taken as Windows-1252, a control character as a space, and an ampersand that starts none of XML's own
 * references as itself.
 */
final class XmlText extends Reader {
    /** A noncharacter that takes a literal ampersand through the parser. */
    static final char AMPERSAND = '\ufdd0';

    private static final Pattern REFERENCE = Pattern.compile("(?:amp|lt|gt|quot|apos|#\\d+|#x\\p{XDigit}+);");
    private static final int LOOKAHEAD = 16;

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(FileBytes.HEAD_BYTES).flip();
    private final CharBuffer chars =
            CharBuffer.allocate(FileBytes.HEAD_BYTES + 2 * LOOKAHEAD).flip();
    private final CharsetDecoder decoder;
    private boolean lastBytes;
    private boolean exhausted;
    private int skippedLines;

    XmlText(InputStream in) throws IOException {
        this.in = in;
        readBytes();
        decoder = XmlEncoding.of(bytes).newDecoder();
    }

    /** Returns whether the parser has asked for more than there is. */
    boolean exhausted() {
        return exhausted;
    }

    /** Passes all that comes before the root element, so that no DTD reaches the parser, and returns its lines. */
    int skipProlog() throws IOException {
        while (fill()) {
            if (take("<?")) {
                skipPast("?>");
            } else if (take("<!--")) {
                skipPast("-->");
            } else if (take("<!")) {
                skipDeclaration();
            } else if (chars.charAt(0) <= ' ' || "\ufeff]>".indexOf(chars.charAt(0)) >= 0) {
                skipOne();
            } else {
                break;
            }
        }
        return skippedLines;
    }

    /** Stops at a DOCTYPE's opening bracket, after which its declarations follow like any others. */
    private void skipDeclaration() throws IOException {
        while (fill()) {
            char next = skipOne();
            if (next == '"' || next == '\'') {
                skipPast(String.valueOf(next));
            } else if (next == '>' || next == '[') {
                return;
            }
        }
    }

    private void skipPast(String end) throws IOException {
        while (fill() && !take(end)) {
            skipOne();
        }
    }

    private char skipOne() {
        char next = chars.get();
        skippedLines += next == '\n' ? 1 : 0;
        return next;
    }

    private boolean take(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (i >= chars.remaining() || chars.charAt(i) != word.charAt(i)) {
                return false;
            }
        }
        chars.position(chars.position() + word.length());
        return true;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (!fill()) {
            exhausted = true;
            return -1;
        }
        int start = chars.position();
        int count = Math.min(length, chars.remaining() - (lastBytes ? 0 : LOOKAHEAD));
        chars.get(into, offset, count);
        for (int i = offset; i < offset + count; i++) {
            char next = into[i];
            if (next == '&') {
                int after = start + i - offset + 1;
                var rest = CharBuffer.wrap(chars.array(), after, Math.min(LOOKAHEAD, chars.limit() - after));
                into[i] = REFERENCE.matcher(rest).lookingAt() ? next : AMPERSAND;
            } else if (next < ' ' && next != '\n' && next != '\r') {
                into[i] = ' ';
            }
        }
        return count;
    }

    /** Decodes until there is more than the lookahead or the text ends, and returns whether any character is left. */
    private boolean fill() throws IOException {
        while (chars.remaining() <= LOOKAHEAD && (!lastBytes || bytes.hasRemaining())) {
            readBytes();
            chars.compact();
            CoderResult result = decoder.decode(bytes, chars, lastBytes);
            for (; result.isError() && chars.hasRemaining(); result = decoder.decode(bytes, chars, lastBytes)) {
                chars.put(new String(new byte[] {bytes.get()}, XmlEncoding.WESTERN));
            }
            chars.flip();
        }
        return chars.hasRemaining();
    }

    private void readBytes() throws IOException {
        bytes.compact();
        int wanted = bytes.remaining();
        int read = in.readNBytes(bytes.array(), bytes.position(), wanted);
        lastBytes |= read < wanted;
        bytes.position(bytes.position() + read).flip();
    }

    /** Leaves the stream open, for its owner to close. */
    @Override
    public void close() {}
}
