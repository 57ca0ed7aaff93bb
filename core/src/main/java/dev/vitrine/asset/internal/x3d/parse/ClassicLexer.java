package dev.vitrine.asset.internal.x3d.parse;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.text.TextSource;
import java.io.IOException;
import java.util.Arrays;

/** Cuts VRML 2 and classic X3D into words, brackets and the text of values. */
final class ClassicLexer {
    private static final int UNICODE_MINUS_LEAD = 0xe2;

    private final TextSource source;
    private byte[] taken = new byte[256];
    private int length;
    private int line = 1;

    ClassicLexer(TextSource source) {
        this.source = source;
    }

    int line() {
        return line;
    }

    /** Returns the first byte of the next token, or -1 at the end. */
    int peek() throws IOException {
        for (int next = source.peek(); ; next = source.peek()) {
            if (next == '#') {
                skipComment();
            } else if (next >= 0 && (next <= ' ' || next == ',')) {
                read();
            } else {
                return next;
            }
        }
    }

    /** Takes a bracket or a brace, if it is next. */
    boolean take(char symbol) throws IOException {
        return peek() == symbol && read() == symbol;
    }

    void expect(char symbol) throws IOException {
        if (!take(symbol)) {
            throw unexpected("'" + symbol + "'");
        }
    }

    String word() throws IOException {
        peek();
        length = 0;
        copyWord();
        if (length == 0) {
            throw unexpected("a name");
        }
        return FieldValue.decode(taken, length);
    }

    /** Returns whether a number or a string is next. */
    boolean atLiteral() throws IOException {
        return peek() == '"' || atNumber();
    }

    /** Takes one string, or the numbers that follow each other. */
    FieldValue literal() throws IOException {
        length = 0;
        if (peek() == '"') {
            copyString();
        }
        while (atNumber()) {
            copyWord();
            boolean comma = source.peek() == ',' && read() == ',';
            append(comma && atNumber() ? ',' : ' ');
            peek();
        }
        return value();
    }

    /** Takes the rest of a list of values with its closing bracket; {@code first} is what has been taken of it. */
    FieldValue list(String first) throws IOException {
        length = 0;
        first.chars().forEach(this::append);
        for (int next = source.peek(); next != ']'; next = source.peek()) {
            if (next == '"') {
                copyString();
            } else if (next == '#') {
                skipComment();
            } else if (next < 0 || next == '[' || next == '{' || next == '}') {
                throw unexpected("']'");
            } else {
                append(read());
            }
        }
        read();
        return value();
    }

    private ImportException unexpected(String wanted) throws IOException {
        int next = source.peek();
        return next < 0
                ? ImportException.cutShort("it ends in line " + line + ", where " + wanted + " should follow")
                : ImportException.damaged("line " + line + " has '" + (char) next + "' where " + wanted + " should be");
    }

    private boolean atNumber() throws IOException {
        int next = source.peek();
        return (next >= '0' && next <= '9') || next == '-' || next == '+' || next == '.' || next == UNICODE_MINUS_LEAD;
    }

    private void copyWord() throws IOException {
        for (int next = source.peek(); next > ' ' && ",#\"[]{}".indexOf(next) < 0; next = source.peek()) {
            append(source.read());
        }
    }

    private void copyString() throws IOException {
        append(read());
        for (boolean escaped = false, open = true; open; ) {
            if (source.peek() < 0) {
                throw unexpected("'\"'");
            }
            int next = read();
            append(next);
            open = escaped || next != '"';
            escaped = !escaped && next == '\\';
        }
    }

    private void skipComment() throws IOException {
        for (int next = source.peek(); next >= 0 && next != '\n' && next != '\r'; next = source.peek()) {
            source.read();
        }
    }

    private int read() throws IOException {
        int next = source.read();
        line += next == '\n' || (next == '\r' && source.peek() != '\n') ? 1 : 0;
        return next;
    }

    private void append(int next) {
        if (length == taken.length) {
            taken = Arrays.copyOf(taken, Limits.require(length * 3L / 2, Limits.FILE_BYTES, "bytes in a field"));
        }
        taken[length++] = (byte) next;
    }

    private FieldValue value() {
        return new FieldValue(Arrays.copyOf(taken, length), true);
    }
}
