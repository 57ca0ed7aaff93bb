package dev.vitrine.asset.internal.assimp.source;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.text.NumberParser;
import java.nio.ByteBuffer;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;

/** Respells numbers as Assimp reads them. It refuses some other spellings, and silently misreads the rest. */
public final class NumberSpellings {
    /** Assimp takes a longer number in an FBX file for zero. */
    private static final int LONGEST = 31;

    /** The bytes of U+2212. */
    private static final String MINUS_SIGN = "\u00e2\u0088\u0092";

    /** One bit for each character that stands around a number, besides white space. */
    private static final long AROUND =
            ",;()<>\"':".chars().mapToLong(c -> 1L << c).sum();

    private NumberSpellings() {}

    /** Respells Fortran's exponents, a word processor's minus signs and very long fractions in a text of any syntax. */
    public static ByteBuffer plain(ByteBuffer text) {
        var splices = new Splices(text);
        boolean suspect = false;
        for (int start = 0, at = 0; at <= text.limit(); at++) {
            byte next = at < text.limit() ? text.get(at) : 0;
            if (next >= 0 && (next <= ' ' || (next < Long.SIZE && (AROUND >> next & 1) != 0))) {
                if (suspect || at - start > LONGEST) {
                    String word = FileBytes.latin1(text, start, at - start);
                    // With no point, a word such as 3d2 is more likely a name.
                    double value = word.startsWith(MINUS_SIGN) || word.contains(".") ? parse(word) : Double.NaN;
                    if (Double.isFinite(value)) {
                        splices.replace(start, at, Double.toString(value));
                    }
                }
                start = at + 1;
                suspect = false;
            } else {
                suspect |= next < 0 || ((next | 0x20) == 'd' && at > start && text.get(at - 1) <= '9');
            }
        }
        return splices.apply();
    }

    /** Returns the number that a word of one character a byte spells, or NaN if it spells none. */
    public static double parse(String word) {
        String plain = word.replace(MINUS_SIGN, "-");
        return NumberParser.LENIENT.isNumber(plain) ? NumberParser.LENIENT.parse(plain) : Double.NaN;
    }

    /** Returns up to {@code most} numbers from a range of a text, in which blanks and {@code separator} part them. */
    public static double[] list(ByteBuffer text, int from, int to, char separator, int most) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (int start = from, at = from, count = 0; at <= to && count < most; at++) {
            if (at == to || (text.get(at) & 255) <= ' ' || text.get(at) == separator) {
                if (at > start) {
                    numbers.add(parse(FileBytes.latin1(text, start, at - start)));
                    count++;
                }
                start = at + 1;
            }
        }
        return numbers.build().toArray();
    }

    public static String join(float[] numbers, String separator) {
        var text = new StringJoiner(separator);
        for (float number : numbers) {
            text.add(Float.toString(number));
        }
        return text.toString();
    }
}
