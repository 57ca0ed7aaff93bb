package dev.vitrine.asset.internal.dxf.groups;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.text.NumberParser;
import dev.vitrine.asset.internal.text.TextLine;
import dev.vitrine.asset.internal.text.TextSource;
import java.io.IOException;
import java.io.InputStream;

/** The groups of a text file: a line with a code, and a line with a value. */
final class TextGroups implements GroupSource {
    private static final int COMMENT = 999;
    private static final int MAX_CODE_DIGITS = 4;
    private static final int END_OF_FILE_MARK = 0x1a;

    private final TextSource source;
    private final TextLine line;
    private final StringBuilder text = new StringBuilder();

    /** Some programs write the line breaks of a paragraph as they are, so its value runs on. */
    private boolean afterParagraph;

    TextGroups(InputStream stream) throws IOException {
        source = new TextSource(stream, NumberParser.LENIENT);
        line = source.line();
    }

    @Override
    public int nextCode() throws IOException {
        while (source.nextLine()) {
            if (!line.nextWord()) {
                continue;
            }
            int code = code();
            if (code >= 0) {
                afterParagraph = code == 1 || code == 3 || code == COMMENT;
                return source.peek() < 0 ? END : code;
            } else if (!afterParagraph) {
                throw ImportException.damaged(fault("a group code"));
            }
        }
        return END;
    }

    /** Returns the code that is all of the line, or -1. */
    private int code() {
        int length = line.wordLength();
        int code = 0;
        for (int i = 0; i < length; i++) {
            int digit = line.byteAt(i) - '0';
            if (digit < 0 || digit > 9 || i == MAX_CODE_DIGITS) {
                return -1;
            }
            code = code * 10 + digit;
        }
        return line.nextWord() ? -1 : code;
    }

    /** Takes bytes, since the source would decode a line without regard to the drawing's code page. */
    @Override
    public String text() throws IOException {
        text.setLength(0);
        for (int next = source.peek();
                next > 0 && next != '\n' && next != '\r' && next != END_OF_FILE_MARK;
                next = source.peek()) {
            text.append((char) source.read());
        }
        source.nextLine();
        return text.toString();
    }

    @Override
    public void readValue(int code, GroupBuffer record) throws IOException {
        source.nextLine();
        GroupType type = GroupType.of(code);
        if (type == GroupType.TEXT || type == GroupType.CHUNK) {
            return;
        }
        if (line.nextWord()) {
            try {
                double value = line.number();
                if (!line.nextWord()) {
                    record.add(code, value);
                    return;
                }
            } catch (ImportException notANumber) {
                // It matters only if the record is used, and is then reported with its line.
            }
        } else if (type != GroupType.REAL) {
            return;
        }
        if (code < GroupBuffer.FIRST_EXTENDED_CODE) {
            record.setFault(fault("a number"));
        }
    }

    private String fault(String expected) {
        return "line " + source.lineNumber() + " has '" + line.text() + "' where " + expected + " should be";
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
