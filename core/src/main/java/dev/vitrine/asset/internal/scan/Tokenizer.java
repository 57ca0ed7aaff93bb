package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.TextFiles;
import dev.vitrine.asset.internal.text.NumberParser;
import java.nio.ByteBuffer;

/** Reads the words and numbers of a text without making strings of them. */
final class Tokenizer {
    private final byte[] digits = new byte[64];
    private final ByteBuffer text;
    private final int limit;
    private int start;
    private int end;

    Tokenizer(ByteBuffer text, int position) {
        this.text = text;
        limit = text.limit();
        end = position;
    }

    /** Moves to the next word, and returns whether there is one. */
    boolean next() {
        start = end;
        while (start < limit && isSpace(text.get(start))) {
            start++;
        }
        end = start;
        while (end < limit && !isSpace(text.get(end))) {
            end++;
        }
        return end > start;
    }

    /** Returns whether the word is this lower-case one, in any case. */
    boolean is(String keyword) {
        boolean same = end - start == keyword.length();
        for (int i = 0; same && i < keyword.length(); i++) {
            same = (text.get(start + i) | 0x20) == keyword.charAt(i);
        }
        return same;
    }

    /** Skips, and returns, what is left of the line. */
    String restOfLine() {
        start = end;
        while (end < limit && text.get(end) != '\n' && text.get(end) != '\r') {
            end++;
        }
        return word().strip();
    }

    String word() {
        return TextFiles.decode(text.slice(start, end - start)).replace('\u00a0', ' ');
    }

    /** Returns the place just after the word. */
    int position() {
        return end;
    }

    /** Reads the next word as a number. */
    double number() {
        if (!next()) {
            throw ImportException.cutShort("it ends where a number should follow");
        }
        if (end - start > digits.length) {
            return NumberParser.LENIENT.parse(word());
        }
        for (int i = start; i < end; i++) {
            digits[i - start] = text.get(i);
        }
        return NumberParser.LENIENT.parse(digits, 0, end - start);
    }

    /** A no-break space, in UTF-8 or a legacy code page, parts words too. */
    private static boolean isSpace(byte value) {
        return value >= 0 ? value <= ' ' : value == (byte) 0xa0 || value == (byte) 0xc2;
    }
}
