package dev.vitrine.asset.internal.assimp.source;

import dev.vitrine.asset.internal.FileBytes;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Steps through the words, quoted strings and punctuation marks of a text, without copying them. */
public final class Words {
    private final ByteBuffer text;
    private final boolean[] marks = new boolean[256];
    private final List<String> comments;
    private final boolean[] mayBeginComment = new boolean[256];
    private int start;
    private int end;

    /**
     * Starts before the first word at or behind {@code from}.
     *
     * @param punctuation the characters that are words by themselves
     * @param comments what begins a comment, which runs to the end of its line
     */
    public Words(ByteBuffer text, int from, String punctuation, String... comments) {
        this.text = text;
        this.comments = List.of(comments);
        punctuation.chars().forEach(mark -> marks[mark] = true);
        this.comments.forEach(comment -> mayBeginComment[comment.charAt(0)] = true);
        end = from;
    }

    /** Returns the words by their lower-case spellings. */
    static Map<String, String> byLowerCase(String... words) {
        return Stream.of(words)
                .collect(Collectors.toUnmodifiableMap(word -> word.toLowerCase(Locale.ROOT), word -> word));
    }

    /** Goes to the next word, and returns whether there is one. */
    public boolean next() {
        int limit = text.limit();
        start = end;
        while (start < limit && (at(start) <= ' ' || isComment())) {
            start = at(start) <= ' ' ? start + 1 : endOfLine();
        }
        if (start >= limit) {
            return false;
        }
        end = start + 1;
        if (first() == '"') {
            while (end < limit && at(end) != '"') {
                end++;
            }
            end = Math.min(limit, end + 1);
        } else if (!marks[first()]) {
            while (end < limit && at(end) > ' ' && !marks[at(end)]) {
                end++;
            }
        }
        return true;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public char first() {
        return at(start);
    }

    public boolean isPunctuation() {
        return marks[first()];
    }

    /** Returns the word, with one character a byte. */
    public String word() {
        return FileBytes.latin1(text, start, end - start);
    }

    private char at(int index) {
        return (char) (text.get(index) & 255);
    }

    private boolean isComment() {
        return mayBeginComment[first()]
                && comments.stream().anyMatch(comment -> FileBytes.latin1(text, start, comment.length())
                        .equals(comment));
    }

    private int endOfLine() {
        int index = start;
        while (index < text.limit() && at(index) != '\n' && at(index) != '\r') {
            index++;
        }
        return index;
    }
}
