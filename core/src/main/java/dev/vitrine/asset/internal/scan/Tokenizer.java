package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.TextFiles;
import java.nio.ByteBuffer;
import java.util.stream.DoubleStream;

/** Reads the words and numbers of a text without making strings of them. */
final class Tokenizer {
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();
    private static final int MAX_EXACT_DIGITS = 15;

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
        boolean negative = text.get(start) == '-';
        long digits = 0;
        int count = 0;
        int point = -1;
        int at = negative ? start + 1 : start;
        for (; at < end; at++) {
            int next = text.get(at);
            if (next >= '0' && next <= '9') {
                digits = digits * 10 + (next - '0');
                count++;
            } else if (next == '.' && point < 0) {
                point = count;
            } else {
                break;
            }
        }
        int power = (point < 0 ? 0 : point - count) + (at == end ? 0 : exponent(at));
        if (count == 0 || count > MAX_EXACT_DIGITS || Math.abs(power) >= POWERS.length) {
            return TextFiles.number(word());
        }
        double value = power < 0 ? digits / POWERS[-power] : digits * POWERS[power];
        return negative ? -value : value;
    }

    /** Returns the exponent from {@code at} to the word's end, or one out of range if something else stands there. */
    private int exponent(int at) {
        boolean plain = end - at > 2 && end - at < 6 && (text.get(at) | 0x20) == 'e';
        plain = plain && (text.get(at + 1) == '+' || text.get(at + 1) == '-');
        int value = 0;
        for (int i = at + 2; plain && i < end; i++) {
            plain = text.get(i) >= '0' && text.get(i) <= '9';
            value = value * 10 + text.get(i) - '0';
        }
        return !plain ? Short.MAX_VALUE : text.get(at + 1) == '-' ? -value : value;
    }

    /** A no-break space, in UTF-8 or a legacy code page, parts words too. */
    private static boolean isSpace(byte value) {
        return value >= 0 ? value <= ' ' : value == (byte) 0xa0 || value == (byte) 0xc2;
    }
}
