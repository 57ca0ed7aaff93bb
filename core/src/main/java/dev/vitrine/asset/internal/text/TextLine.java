package dev.vitrine.asset.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.internal.ImportException;

/** A cursor over the words of one line of UTF-8. It starts before the first word. */
public final class TextLine {
    private final NumberParser numbers;
    private byte[] bytes = {};
    private int lineStart;
    private int lineEnd;
    private int start;
    private int end;

    public TextLine(NumberParser numbers) {
        this.numbers = numbers;
    }

    /** Shows other text, without copying it. */
    public void set(byte[] text, int from, int to) {
        bytes = text;
        lineStart = from;
        lineEnd = to;
        start = from;
        end = from;
    }

    /** Moves to the next word, and returns whether there is one. */
    public boolean nextWord() {
        int at = end;
        while (at < lineEnd && isBlank(bytes[at])) {
            at++;
        }
        start = at;
        while (at < lineEnd && !isBlank(bytes[at])) {
            at++;
        }
        end = at;
        return end > start;
    }

    /** Returns whether the word is this lower-case one, in any case. */
    public boolean is(String keyword) {
        boolean same = end - start == keyword.length();
        for (int i = 0; same && i < keyword.length(); i++) {
            int next = bytes[start + i];
            same = (next >= 'A' && next <= 'Z' ? next | 0x20 : next) == keyword.charAt(i);
        }
        return same;
    }

    public String word() {
        return new String(bytes, start, end - start, UTF_8);
    }

    /** Returns the word's length in bytes. */
    public int wordLength() {
        return end - start;
    }

    /** Returns one of the word's bytes. */
    public byte byteAt(int index) {
        return bytes[start + index];
    }

    /** Returns whether {@link #number} takes the word. */
    public boolean isNumber() {
        return !Double.isNaN(numbers.parseCommon(bytes, start, end)) || numbers.isNumber(word());
    }

    /** Returns the word as a number, or ends the load as damaged. */
    public double number() {
        return numbers.parse(bytes, start, end);
    }

    /** Moves to the next word and returns it as a number, or ends the load. */
    public double nextNumber() {
        if (!nextWord()) {
            throw ImportException.cutShort("the line '" + text() + "' lacks a number");
        }
        return number();
    }

    /** Returns what follows the word, with no blanks around it. */
    public String rest() {
        return new String(bytes, end, lineEnd - end, UTF_8).strip();
    }

    /** Returns the whole line, with no blanks around it. */
    public String text() {
        return new String(bytes, lineStart, lineEnd - lineStart, UTF_8).strip();
    }

    /** Returns whether the line's last character, blanks aside, is this one. */
    public boolean endsWith(char last) {
        int at = lineEnd;
        while (at > lineStart && isBlank(bytes[at - 1])) {
            at--;
        }
        return at > lineStart && bytes[at - 1] == last;
    }

    /** Ends the line at the first '#' behind the word, other than one in Windows' spellings such as 1.#IND. */
    public void dropComment() {
        for (int at = end; at < lineEnd; at++) {
            if (bytes[at] == '#' && !isInNumber(at)) {
                lineEnd = at;
            }
        }
    }

    private boolean isInNumber(int at) {
        return at - lineStart >= 2
                && at + 1 < lineEnd
                && bytes[at - 2] == '1'
                && (bytes[at - 1] == '.' || bytes[at - 1] == ',')
                && !isBlank(bytes[at + 1]);
    }

    private static boolean isBlank(byte value) {
        return (value & 0xff) <= ' ';
    }
}
