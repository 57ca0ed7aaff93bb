package dev.vitrine.asset.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.internal.ImportException;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Parses a word as the nearest double. Each syntax takes a word processor's minus sign, and gives NaN for C's and
 * Windows' spellings of infinity and NaN. Any thread may call.
 */
public enum NumberParser {
    /** As C spells numbers. */
    PLAIN(false, false),

    /** Also Fortran's exponents, as in {@code 1.5D+02}. */
    FORTRAN(true, false),

    /** Also Fortran's exponents and decimal commas. */
    LENIENT(true, true);

    private static final int MAX_DIGITS = 19;
    private static final int MAX_EXPONENT = 100_000;
    private static final Pattern NOT_FINITE = Pattern.compile("[-+]?(nan(\\(\\w*\\)|[qs]?)|inf(inity)?|1[.,]#.*)");
    private static final Pattern FINITE = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)(e[-+]?\\d++)?[fd]?");

    private final boolean fortran;
    private final boolean commas;

    NumberParser(boolean fortran, boolean commas) {
        this.fortran = fortran;
        this.commas = commas;
    }

    /** Parses UTF-8 from {@code from} to just before {@code to}, or ends the load as damaged. */
    public double parse(byte[] text, int from, int to) {
        double value = parseCommon(text, from, to);
        return Double.isNaN(value) ? parseRare(new String(text, from, to - from, UTF_8)) : value;
    }

    /** Parses the characters from {@code from} to just before {@code to}, or ends the load as damaged. */
    public double parse(char[] text, int from, int to) {
        byte[] ascii = new byte[to - from];
        for (int i = 0; i < ascii.length; i++) {
            ascii[i] = (byte) Math.min(text[from + i], Byte.MAX_VALUE);
        }
        double value = parseCommon(ascii, 0, ascii.length);
        return Double.isNaN(value) ? parseRare(new String(text, from, to - from)) : value;
    }

    /** Parses the characters from {@code from} to just before {@code to}, or ends the load as damaged. */
    public double parse(CharSequence text, int from, int to) {
        return parse(text.subSequence(from, to).toString());
    }

    /** Parses a word with no blanks around it, or ends the load as damaged. */
    public double parse(String word) {
        byte[] bytes = word.getBytes(UTF_8);
        return parse(bytes, 0, bytes.length);
    }

    /** Returns whether {@link #parse(String)} takes the word. */
    public boolean isNumber(String word) {
        String plain = respell(word);
        return FINITE.matcher(plain).matches() || NOT_FINITE.matcher(plain).matches();
    }

    /** Returns NaN for all but the usual spellings. */
    double parseCommon(byte[] text, int from, int to) {
        boolean negative = from < to && text[from] == '-';
        int first = negative || (from < to && text[from] == '+') ? from + 1 : from;
        long digits = 0;
        int significant = 0;
        int point = -1;
        int at = first;
        for (; at < to; at++) {
            int next = text[at];
            if (next >= '0' && next <= '9') {
                digits = digits * 10 + (next - '0');
                significant += significant > 0 || next != '0' ? 1 : 0;
            } else if (point < 0 && (next == '.' || (commas && next == ','))) {
                point = at;
            } else {
                break;
            }
        }
        if (at - first == (point < 0 ? 0 : 1) || significant > MAX_DIGITS || at - first > MAX_EXPONENT / 2) {
            return Double.NaN;
        }
        int power = (point < 0 ? 0 : point + 1 - at) + (at == to ? 0 : exponent(text, at, to));
        double value = power > MAX_EXPONENT / 2 ? Double.NaN : Decimals.toDouble(digits, power);
        return negative ? -value : value;
    }

    /** Returns the exponent that fills the rest of a word, or else {@link #MAX_EXPONENT}. */
    private int exponent(byte[] text, int from, int to) {
        int letter = text[from] | 0x20;
        boolean negative = from + 1 < to && text[from + 1] == '-';
        int first = negative || (from + 1 < to && text[from + 1] == '+') ? from + 2 : from + 1;
        boolean sound = (letter == 'e' || (fortran && letter == 'd')) && first < to && to - first <= 4;
        int value = 0;
        for (int at = first; sound && at < to; at++) {
            sound = text[at] >= '0' && text[at] <= '9';
            value = value * 10 + text[at] - '0';
        }
        if (!sound) {
            return MAX_EXPONENT;
        }
        return negative ? -value : value;
    }

    private double parseRare(String word) {
        String plain = respell(word);
        if (FINITE.matcher(plain).matches()) {
            return Double.parseDouble(plain);
        } else if (NOT_FINITE.matcher(plain).matches()) {
            return Double.NaN;
        }
        throw ImportException.damaged("'" + word + "' stands where a number should");
    }

    private String respell(String word) {
        String plain = word.toLowerCase(Locale.ROOT).replace('\u2212', '-');
        plain = commas ? plain.replace(',', '.') : plain;
        return fortran ? plain.replace('d', 'e') : plain;
    }
}
