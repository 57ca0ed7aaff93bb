package dev.vitrine.asset.internal.x3d.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.text.NumberParser;

/** Splits a field's text into numbers, which blanks or commas part. */
final class NumberText {
    private final byte[] text;
    private int start;
    private int end;

    NumberText(byte[] text) {
        this.text = text;
    }

    double[] doubles() {
        double[] values = new double[count()];
        for (int i = 0; next(); i++) {
            values[i] = NumberParser.FORTRAN.parse(text, start, end);
        }
        return values;
    }

    int[] ints() {
        int[] values = new int[count()];
        for (int i = 0; next(); i++) {
            boolean hexadecimal = end - start > 2 && text[start] == '0' && (text[start + 1] | 0x20) == 'x';
            values[i] = hexadecimal ? hexadecimal() : whole(NumberParser.FORTRAN.parse(text, start, end));
        }
        return values;
    }

    /**
     * Returns whether commas stand for decimal points in tuples of this width. "1,5" is legal as two numbers, so it goes by
     * where commas between digits fall: those that part numbers fall between all of a tuple's, or between tuples. A
     * single whole tuple has none.
     */
    boolean hasDecimalCommas(int width) {
        boolean chained = false;
        boolean insideTuple = false;
        boolean betweenTuples = false;
        boolean leadingZero = false;
        boolean joined = false;
        for (int i = 0; next(); i++) {
            for (int at = start; at < end; at++) {
                if (text[at] == '.') {
                    return false;
                }
            }
            boolean wasJoined = joined;
            joined = start > 1 && text[start - 1] == ',' && isDigit(start - 2) && isDigit(start);
            chained |= joined && wasJoined;
            insideTuple |= joined && (width == 1 || i % width != 0);
            betweenTuples |= joined && i % width == 0;
            leadingZero |= joined && text[start] == '0' && isDigit(start + 1);
        }
        return count() != width && (leadingZero || (!chained && insideTuple && (width != 2 || betweenTuples)));
    }

    private boolean isDigit(int at) {
        return at < text.length && text[at] >= '0' && text[at] <= '9';
    }

    /** A pixel of four components fills all 32 bits. Any other number that is no int is out of every range. */
    private static int whole(double value) {
        long whole = (long) value;
        return whole == value && whole >= Integer.MIN_VALUE && whole < 1L << 32 ? (int) whole : Integer.MAX_VALUE;
    }

    private int hexadecimal() {
        String word = new String(text, start, end - start, UTF_8);
        try {
            return Integer.parseUnsignedInt(word.substring(2), 16);
        } catch (NumberFormatException e) {
            throw ImportException.damaged("'" + word + "' stands where a number should")
                    .causedBy(e);
        }
    }

    private int count() {
        int count = 0;
        boolean inWord = false;
        for (byte next : text) {
            boolean letter = !isSeparator(next);
            count += letter && !inWord ? 1 : 0;
            inWord = letter;
        }
        return count;
    }

    private boolean next() {
        int at = end;
        while (at < text.length && isSeparator(text[at])) {
            at++;
        }
        start = at;
        while (at < text.length && !isSeparator(text[at])) {
            at++;
        }
        end = at;
        return start < end;
    }

    /** The last two are the bytes of a no-break space. */
    private static boolean isSeparator(byte value) {
        return value <= ','
                && (value >= 0 ? value <= ' ' || value == ',' : value == (byte) 0xc2 || value == (byte) 0xa0);
    }
}
