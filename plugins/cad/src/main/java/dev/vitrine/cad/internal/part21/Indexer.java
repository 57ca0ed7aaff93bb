package dev.vitrine.cad.internal.part21;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** The one pass over a file, which notes each entity's id, type and position and decodes none of its parameters. */
final class Indexer {
    final EntityTypes types = new EntityTypes();
    final Map<String, Integer> header = new HashMap<>();
    final List<String> warnings = new ArrayList<>();
    long[] ids = new long[1024];
    int[] offsets = new int[1024];
    int[] typeCodes = new int[1024];
    int count;

    private final Tokens text;
    private boolean sawData;
    private boolean inData;
    private boolean sawEnd;
    private int damaged;
    private int firstDamage;

    Indexer(Tokens text) {
        this.text = text;
    }

    void run(DoubleConsumer progress) throws IOException {
        int p = text.skipSpace(0);
        boolean isSigned = text.keyword(p).startsWith("ISO-10303-21");
        for (int statements = 0; p < text.length(); p = text.skipSpace(p)) {
            if ((++statements & 0xffff) == 0) {
                progress.accept((double) p / text.length());
            }
            if (text.at(p) == '#') {
                p = entity(p);
            } else if (text.keyword(p).startsWith("END-ISO-10303-21")) {
                inData = false;
                sawEnd = true;
                break;
            } else {
                p = otherStatement(p);
            }
            if (p < 0) {
                break;
            }
        }
        if (count == 0 && !isSigned) {
            throw new IOException(
                    "it does not start with ISO-10303-21, and has no entities; check that it is the right file");
        } else if (!sawEnd && (p < 0 || count == 0) && (inData || !sawData)) {
            throw new EOFException();
        }
        if (inData) {
            warnings.add("The file has no end mark after #" + ids[count - 1] + ", so it may be cut short.");
        }
        if (damaged > 0) {
            warnings.add((damaged == 1
                            ? "1 statement is damaged and left out"
                            : damaged + " statements are damaged and left out")
                    + ", from line " + line(firstDamage) + " on.");
        }
    }

    private int otherStatement(int start) {
        String keyword = text.keyword(start);
        int next = text.skipSpace(text.keywordEnd(start));
        if (keyword.equals("DATA")) {
            sawData = true;
            inData = true;
        } else if (keyword.equals("ENDSEC")) {
            inData = false;
        } else if (!inData && text.at(next) == '(') {
            header.putIfAbsent(keyword, next);
        } else if (inData && text.at(start) != ';') {
            damage(start);
        }
        return statementEnd(start);
    }

    private int entity(int start) {
        long id = text.digits(start + 1);
        int p = text.skipSpace(text.keywordEnd(start + 1));
        if (id < 0 || text.at(p) != '=') {
            damage(start);
            return statementEnd(start + 1);
        }
        int body = text.skipSpace(p + 1);
        int end = text.keywordEnd(body);
        int open = text.skipSpace(end);
        if (text.at(open) != '(') {
            damage(start);
        } else if (end > body) {
            add(id, types.simple(text, body, end), open);
        } else {
            addComplex(id, open);
        }
        return statementEnd(open);
    }

    private void addComplex(long id, int open) {
        int[] brackets = partBrackets(text, open);
        var parts = new ArrayList<String>();
        for (int i = 0; i < brackets.length; i += 2) {
            parts.add(text.keyword(brackets[i]));
        }
        if (parts.isEmpty()) {
            damage(open);
        } else {
            add(id, types.complex(parts), open);
        }
    }

    /** Returns the positions of each part's keyword and bracket in turn; none if the instance is damaged. */
    static int[] partBrackets(Tokens text, int open) {
        IntStream.Builder positions = IntStream.builder();
        int p = text.skipSpace(open + 1);
        while (text.at(p) != ')') {
            int bracket = text.skipSpace(text.keywordEnd(p));
            int end = bracket;
            do {
                end = text.at(bracket) == '(' ? text.parameterEnd(end + 1) : -1;
            } while (end >= 0 && text.at(end) == ',');
            if (end < 0) {
                return new int[0];
            }
            positions.add(p).add(bracket);
            p = text.skipSpace(end + 1);
            p = text.at(p) == ',' ? text.skipSpace(p + 1) : p;
        }
        return positions.build().toArray();
    }

    private void add(long id, int type, int offset) {
        if (count == ids.length) {
            ids = Arrays.copyOf(ids, count * 2);
            offsets = Arrays.copyOf(offsets, count * 2);
            typeCodes = Arrays.copyOf(typeCodes, count * 2);
        }
        ids[count] = id;
        offsets[count] = offset;
        typeCodes[count++] = type;
    }

    /** Returns where the next statement starts, even if this one lacks its semicolon; -1 if the text ends first. */
    private int statementEnd(int start) {
        int length = text.length();
        for (int p = start; p < length; p++) {
            int c = text.at(p);
            if (c == ';') {
                return p + 1;
            } else if (c == '\'') {
                p = text.stringEnd(p) - 1;
            } else if (c == '/' && text.at(p + 1) == '*') {
                p = text.commentEnd(p) - 1;
            } else if (c == '=') {
                int name = p - 1;
                while (name > start && (Tokens.isDigit(text.at(name)) || text.at(name) <= ' ')) {
                    name--;
                }
                if (name > start && text.at(name) == '#') {
                    return name;
                }
            }
        }
        return -1;
    }

    private void damage(int position) {
        if (damaged++ == 0) {
            firstDamage = position;
        }
    }

    private long line(int position) {
        return 1 + IntStream.range(0, position).filter(p -> text.at(p) == '\n').count();
    }
}
