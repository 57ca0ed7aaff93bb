package dev.vitrine.draw.internal.text;

import dev.vitrine.draw.Typeface;
import dev.vitrine.gpu.internal.Accessor;
import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A font, and those that stand in for what it lacks: the system's, and last the built-in one, which has the box. */
public record FontChain(GlyphSource first, SystemFonts fallback) {
    public static final Accessor<Typeface, FontChain> ACCESSOR = new Accessor<>();

    private static final Pattern GRAPHEME = Pattern.compile("\\X");

    /** A stretch of a line in one font and one script. */
    record Run(int start, int end, GlyphSource font) {}

    /** Splits a part of a line into runs, in the order of its characters. A letter and its marks stay together. */
    List<Run> runs(String line, int start, int end) {
        if (isPlain(line, start, end)) {
            return List.of(new Run(start, end, first));
        }
        List<Run> runs = new ArrayList<>();
        UnicodeScript script = UnicodeScript.COMMON;
        GlyphSource last = first;
        for (Matcher grapheme = GRAPHEME.matcher(line).region(start, end); grapheme.find(); ) {
            int[] letters =
                    grapheme.group().codePoints().filter(c -> !isInvisible(c)).toArray();
            GlyphSource font = letters.length == 0 ? last : fontFor(letters, last);
            UnicodeScript own = UnicodeScript.of(line.codePointAt(grapheme.start()));
            boolean neutral = own == UnicodeScript.COMMON || own == UnicodeScript.INHERITED;
            if (!runs.isEmpty() && font == last && (neutral || own == script || script == UnicodeScript.COMMON)) {
                runs.add(new Run(runs.remove(runs.size() - 1).start(), grapheme.end(), font));
            } else {
                runs.add(new Run(grapheme.start(), grapheme.end(), font));
            }
            script = neutral ? script : own;
            last = font;
        }
        return runs;
    }

    private boolean isPlain(String line, int start, int end) {
        for (int i = start; i < end; i++) {
            if (line.charAt(i) > '~' || !first.has(line.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private GlyphSource fontFor(int[] letters, GlyphSource last) {
        GlyphSource font = withAll(letters, last);
        font = font == null && letters.length > 1 ? withAll(new int[] {letters[0]}, last) : font;
        return font == null ? StrokeGlyphs.FONT : font;
    }

    /** Trying the font of the letter before keeps a word in one font. */
    private @Nullable GlyphSource withAll(int[] letters, GlyphSource last) {
        if (Arrays.stream(letters).allMatch(first::has)) {
            return first;
        }
        return Arrays.stream(letters).allMatch(last::has) ? last : fallback.find(letters);
    }

    /** Returns whether a character only steers its neighbours, as joiners, direction marks and variation selectors do. */
    static boolean isInvisible(int codePoint) {
        return (Character.getType(codePoint) == Character.FORMAT
                        && Character.getDirectionality(codePoint) != Character.DIRECTIONALITY_ARABIC_NUMBER)
                || (codePoint >= 0xfe00 && codePoint <= 0xfe0f)
                || (codePoint >= 0xe0100 && codePoint <= 0xe01ef);
    }

    /** Shapes text, which may have line breaks and tabs. */
    public ShapedText shape(String text, int size) {
        return new Typesetter(this, size).set(text);
    }

    /** Likewise, but breaks lines between words to keep within a width, where it can. */
    public ShapedText wrap(String text, int size, double width) {
        var wrapped = new StringBuilder();
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        for (String line : text.lines().toList()) {
            breaks.setText(line);
            String mark = directionMark(line);
            int start = 0;
            int fits = 0;
            for (int next = breaks.next(); next != BreakIterator.DONE; next = breaks.next()) {
                if (fits > start
                        && shape(line.substring(start, next).stripTrailing(), size)
                                        .width()
                                > width) {
                    wrapped.append(line.substring(start, fits).stripTrailing())
                            .append('\n')
                            .append(mark);
                    start = fits;
                }
                fits = next;
            }
            wrapped.append(line, start, line.length()).append('\n');
        }
        return shape(wrapped.toString(), size);
    }

    /** Returns what makes a paragraph's further lines read in its direction, whichever word they begin with. */
    private static String directionMark(String paragraph) {
        var bidi = new Bidi(paragraph, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        return bidi.isLeftToRight() ? "" : bidi.baseIsLeftToRight() ? "\u200e" : "\u200f";
    }
}
