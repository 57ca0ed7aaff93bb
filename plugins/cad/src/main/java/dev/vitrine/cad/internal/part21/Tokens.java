package dev.vitrine.cad.internal.part21;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds where tokens end. A line may break anywhere, even within a number or a keyword. Positions past the end of the
 * text read as zero.
 */
final class Tokens {
    private final ByteBuffer bytes;
    private final int length;

    Tokens(ByteBuffer bytes) {
        this.bytes = bytes;
        length = bytes.limit();
    }

    int length() {
        return length;
    }

    int at(int position) {
        return position < length ? bytes.get(position) & 0xff : 0;
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetter(int c) {
        return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
    }

    static boolean isLineBreak(int c) {
        return c == '\n' || c == '\r';
    }

    static boolean isInKeyword(int c) {
        return isLetter(c) || isDigit(c) || c == '_' || c == '-' || c == '!';
    }

    /** Returns the first position from this one on that is neither white space nor in a comment. */
    int skipSpace(int from) {
        int p = from;
        while (p < length) {
            int c = at(p);
            if (c <= ' ') {
                p++;
            } else if (c == '/' && at(p + 1) == '*') {
                p = commentEnd(p);
            } else {
                break;
            }
        }
        return p;
    }

    int commentEnd(int start) {
        for (int p = start + 2; p < length; p++) {
            if (at(p) == '*' && at(p + 1) == '/') {
                return p + 2;
            }
        }
        return length;
    }

    /**
     * Returns the position after a string's closing apostrophe. Exporters forget to double those within a string, so one
     * closes it only where a parameter can end.
     */
    int stringEnd(int start) {
        for (int p = start + 1; p < length; p++) {
            if (at(p) != '\'') {
                continue;
            }
            if (at(p + 1) == '\'' && !endsWithShiftedApostrophe(p)) {
                p++;
                continue;
            }
            int next = p + 1;
            while (next < length && at(next) <= ' ') {
                next++;
            }
            int c = at(next);
            if (c == ',' || c == ')' || (c == '/' && at(next + 1) == '*')) {
                return p + 1;
            }
        }
        return length;
    }

    /** The apostrophe in {@code \S\'}, which spells a section sign, is not doubled. */
    private boolean endsWithShiftedApostrophe(int p) {
        return p >= 3
                && at(p - 1) == '\\'
                && at(p - 2) == 'S'
                && at(p - 3) == '\\'
                && (at(p + 2) == ',' || at(p + 2) == ')');
    }

    int keywordEnd(int start) {
        int p = start;
        for (int c = at(p); isInKeyword(c) || isLineBreak(c); c = at(p)) {
            p++;
        }
        return p;
    }

    /** Returns the keyword that starts here, in capitals. */
    String keyword(int start) {
        int end = keywordEnd(start);
        var letters = new byte[end - start];
        int count = 0;
        for (int p = start; p < end; p++) {
            int c = at(p);
            if (!isLineBreak(c)) {
                letters[count++] = (byte) (isLetter(c) ? c & ~0x20 : c);
            }
        }
        return new String(letters, 0, count, StandardCharsets.ISO_8859_1);
    }

    /** Returns the digits that start here as a number, or -1 if there are none or too many. */
    long digits(int start) {
        long value = 0;
        int count = 0;
        for (int p = start; ; p++) {
            int c = at(p);
            if (isDigit(c)) {
                value = value * 10 + (c - '0');
                count++;
            } else if (!isLineBreak(c)) {
                return count == 0 || count > 18 ? -1 : value;
            }
        }
    }

    /** Returns where the comma or bracket after a parameter is, or -1 if the statement ends first. */
    int parameterEnd(int start) {
        int depth = 0;
        for (int p = start; p < length; p++) {
            switch (at(p)) {
                case '(' -> depth++;
                case ')' -> {
                    if (depth-- == 0) {
                        return p;
                    }
                }
                case ',' -> {
                    if (depth == 0) {
                        return p;
                    }
                }
                case '\'' -> p = stringEnd(p) - 1;
                case '/' -> p = at(p + 1) == '*' ? commentEnd(p) - 1 : p;
                case ';', '=' -> {
                    return -1;
                }
                default -> {}
            }
        }
        return -1;
    }

    /** Returns where each parameter of the list whose bracket is here starts, or null if the list does not close. */
    int @Nullable [] split(int open) {
        int p = skipSpace(open + 1);
        var starts = new int[at(p) == ')' ? 0 : 4];
        if (starts.length == 0) {
            return starts;
        }
        for (int count = 0; ; ) {
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, count * 3);
            }
            starts[count++] = p;
            int end = parameterEnd(p);
            if (end < 0) {
                return null;
            } else if (at(end) == ')') {
                return count == starts.length ? starts : Arrays.copyOf(starts, count);
            }
            p = skipSpace(end + 1);
        }
    }

    byte[] copy(int start, int end) {
        var copy = new byte[end - start];
        bytes.get(start, copy);
        return copy;
    }
}
