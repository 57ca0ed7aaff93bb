package dev.vitrine.asset.internal.obj;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.internal.text.NumberParser;
import dev.vitrine.asset.internal.text.TextLine;
import dev.vitrine.asset.internal.text.TextSource;
import java.io.Closeable;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The statements and comments of an OBJ or MTL file. A backslash continues a statement on the next line. */
final class Statements implements Closeable {
    /** A '#' before a number or a colour is part of a name, as in 3ds Max's "Material #25". */
    private static final Pattern COMMENT = Pattern.compile("(^|\\s)#(?!\\d|\\p{XDigit}{6})");

    private final TextSource source;

    /** Stands at the keyword after {@link #next}. */
    final TextLine line;

    Statements(ModelInput input) throws IOException {
        source = TextSource.open(input, NumberParser.LENIENT);
        line = source.line();
    }

    /** Returns a name without the comment behind it. */
    static String withoutComment(String name) {
        Matcher comment = COMMENT.matcher(name);
        return comment.find() ? name.substring(0, comment.start()).strip() : name;
    }

    /** Moves to the next statement or comment, and returns whether there is one. */
    boolean next() throws IOException {
        while (source.nextLine()) {
            if (isContinued()) {
                join();
            }
            if (line.nextWord()) {
                return true;
            }
        }
        return false;
    }

    boolean isComment() {
        return line.byteAt(0) == '#';
    }

    /** Returns whether the file stops inside this statement's line. */
    boolean isUnfinished() {
        return !source.lineEnded();
    }

    /** Returns the statement's place, for a warning. */
    String place() {
        return "in line " + source.lineNumber();
    }

    private boolean isContinued() {
        if (!line.endsWith('\\')) {
            return false;
        }
        String text = line.text();
        return !text.startsWith("#") && withoutComment(text).equals(text);
    }

    private void join() throws IOException {
        var whole = new StringBuilder();
        do {
            whole.append(line.text()).setCharAt(whole.length() - 1, ' ');
        } while (source.nextLine() && isContinued());
        byte[] text = whole.append(line.text()).toString().getBytes(UTF_8);
        line.set(text, 0, text.length);
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
