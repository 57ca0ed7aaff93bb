package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.mesh.DoubleList;
import dev.vitrine.asset.internal.text.HeaderComments;
import dev.vitrine.asset.internal.text.NumberParser;
import dev.vitrine.asset.internal.text.TextLine;
import dev.vitrine.asset.internal.text.TextSource;
import java.io.IOException;
import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The header of an OFF file, and a cursor over the numbers that follow it, as text or in big-endian binary. */
final class OffFile {
    /** The first count may touch the keyword, as in the ModelNet data set. */
    private static final Pattern KEYWORD = Pattern.compile("(?i)(ST)?([CN]{0,2})(4?)(n?)OFF(\\d*)");

    final HeaderComments comments = new HeaderComments();
    final boolean hasUvs;
    final boolean hasColors;
    final boolean hasNormals;
    final boolean homogeneous;
    final boolean binary;
    final int dimensions;
    final int vertexCount;
    final int faceCount;
    final boolean declaresEdges;

    private final TextSource source;

    // The numbers of the line in hand, which of them are spelled with a point, and how many are taken.
    private final DoubleList numbers = new DoubleList();
    private final BitSet fractions = new BitSet();
    private int taken;

    OffFile(TextSource source, long size) throws IOException {
        this.source = source;
        TextLine line = source.line();
        if (!nextStatement(true)) {
            throw ImportException.nothingToShow();
        }
        String first = line.word().replaceFirst("#.*", "");
        Matcher keyword = KEYWORD.matcher(first);
        boolean named = keyword.matches();
        if (!named && !line.isNumber()) {
            throw ImportException.damaged("it begins with '" + first + "', and not with OFF");
        }
        // Only the letter case tells NOFF, which has normals, from nOFF, which states its dimensions.
        boolean stated = named && (first.contains("nOFF") || !keyword.group(4).isEmpty());
        String letters = named
                ? (first.contains("nOFF") ? keyword.group(2).replace("n", "") : keyword.group(2))
                        .toUpperCase(Locale.ROOT)
                : "";
        hasUvs = named && keyword.group(1) != null;
        hasColors = letters.contains("C");
        hasNormals = letters.contains("N");
        homogeneous = named && !keyword.group(3).isEmpty();
        String count = named ? keyword.group(5) : first;
        if (!count.isEmpty()) {
            numbers.add(NumberParser.LENIENT.parse(count));
        }
        boolean commented = !first.equals(line.word());
        line.dropComment();
        binary = named && line.rest().equalsIgnoreCase("BINARY");
        if (!binary && !commented && line.nextWord()) {
            readNumbers();
        }
        dimensions = stated ? count("dimensions") : 3;
        vertexCount = count("vertices");
        faceCount = count("faces");
        declaresEdges = (binary || leftOnLine() > 0) && nextWhole() != 0;
        if (dimensions == 0) {
            throw ImportException.damaged("its vertices have no dimensions");
        } else if (2 * ((long) vertexCount * dimensions + faceCount) > size) {
            throw ImportException.cutShort(
                    "it is too small for its " + vertexCount + " vertices and " + faceCount + " faces");
        }
    }

    private int count(String what) throws IOException {
        double count = nextWhole();
        if (count < 0 || count != Math.rint(count)) {
            throw ImportException.damaged("it gives " + count + " as its number of " + what);
        }
        return Limits.require((long) count, Limits.ELEMENTS, what);
    }

    /** Returns a number that a binary file has as a float. */
    double next() throws IOException {
        return binary ? Float.intBitsToFloat(nextBits()) : nextWhole();
    }

    /** Returns a number that a binary file has as an integer. */
    double nextWhole() throws IOException {
        if (binary) {
            return nextBits();
        } else if (leftOnLine() == 0) {
            if (!nextStatement(vertexCount == 0)) {
                throw ended();
            }
            numbers.clear();
            fractions.clear();
            taken = 0;
            source.line().dropComment();
            readNumbers();
        }
        return numbers.get(taken++);
    }

    /** Returns whether the number just taken is spelled as a fraction, even if it is whole. */
    boolean wasFraction() {
        return binary || fractions.get(taken - 1);
    }

    int leftOnLine() {
        return numbers.size() - taken;
    }

    void skipLine() {
        taken = numbers.size();
    }

    /** Returns whether numbers follow in a text. */
    boolean hasMore() throws IOException {
        return !binary
                && (leftOnLine() > 0 || (nextStatement(false) && source.line().isNumber()));
    }

    /** Moves to the first word of the next line that is neither blank nor a comment. */
    private boolean nextStatement(boolean inHeader) throws IOException {
        TextLine line = source.line();
        while (source.nextLine()) {
            if (line.nextWord()) {
                if (line.byteAt(0) != '#') {
                    return true;
                } else if (inHeader) {
                    comments.addLine(line);
                }
            }
        }
        return false;
    }

    /** Reads the line from the word in hand on. */
    private void readNumbers() {
        TextLine line = source.line();
        do {
            for (int i = 0; i < Math.min(2, line.wordLength()); i++) {
                // Of the whole numbers, only 0 and 1 are in doubt.
                if (line.byteAt(i) == '.' || line.byteAt(i) == ',') {
                    fractions.set(numbers.size());
                }
            }
            numbers.add(line.number());
        } while (line.nextWord());
    }

    private int nextBits() throws IOException {
        int bits = 0;
        for (int i = 0; i < Integer.BYTES; i++) {
            int next = source.read();
            if (next < 0) {
                throw ended();
            }
            bits = (bits << 8) | next;
        }
        return bits;
    }

    private static ImportException ended() {
        return ImportException.cutShort("it ends before its last vertex or face");
    }
}
