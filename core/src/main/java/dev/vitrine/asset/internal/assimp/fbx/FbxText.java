package dev.vitrine.asset.internal.assimp.fbx;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.TextFiles;
import dev.vitrine.asset.internal.assimp.source.NumberSpellings;
import dev.vitrine.asset.internal.assimp.source.Splices;
import dev.vitrine.asset.internal.assimp.source.Words;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The records of an FBX file in text. */
final class FbxText implements FbxSyntax {
    private final ByteBuffer text;
    private final Splices splices;
    private final Item root = new Item("", 0);

    /** Refuses a file that is cut short, or nested past the limit. */
    FbxText(ByteBuffer file) {
        text = NumberSpellings.plain(file);
        splices = new Splices(text);
        var open = new ArrayDeque<>(List.of(root));
        Item current = null;
        int wordStart = 0;
        int wordEnd = 0;
        int endBeforeWord = 0;
        for (Words words = wordsFrom(0); words.next(); ) {
            switch (words.first()) {
                case ':' -> {
                    // The last word was no value, but the name of a new record.
                    if (current != null) {
                        current.end = endBeforeWord;
                    }
                    current = new Item(FileBytes.latin1(text, wordStart, wordEnd - wordStart), words.end());
                    open.getFirst().children.add(current);
                    wordStart = wordEnd;
                }
                case '{' -> {
                    Limits.require(open.size(), Limits.NESTING, "levels of blocks");
                    open.push(current == null ? new Item("", words.end()) : current);
                    current = null;
                }
                case '}' -> {
                    if (open.size() > 1) {
                        open.pop().close = words.start();
                    }
                    current = null;
                }
                default -> {
                    wordStart = words.start();
                    wordEnd = words.end();
                    if (current != null) {
                        endBeforeWord = current.end;
                        current.end = wordEnd;
                    }
                }
            }
        }
        if (open.size() > 1) {
            throw ImportException.cutShort("it ends inside a block");
        }
    }

    private Words wordsFrom(int at) {
        return new Words(text, at, "{}:,", ";");
    }

    @Override
    public FbxRecord root() {
        return root;
    }

    @Override
    public ByteBuffer toBytes() {
        return splices.apply();
    }

    /** Its values run from {@code start} to {@code end}, and its block closes at {@code close}. */
    private final class Item implements FbxRecord {
        private final String name;
        private final List<FbxRecord> children = new ArrayList<>(0);
        private final int start;
        private int end;
        private int close;
        private @Nullable List<Object> values;

        Item(String name, int start) {
            this.name = name;
            this.start = start;
            end = start;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public List<FbxRecord> children() {
            return children;
        }

        @Override
        public List<Object> values() {
            if (values == null) {
                values = new ArrayList<>();
                for (Words words = wordsFrom(start); words.next() && words.start() < end; ) {
                    if (!words.isPunctuation()) {
                        values.add(value(words.word(), values.size() == 1 && !name.equals("P")));
                    }
                }
            }
            return values;
        }

        private static Object value(String word, boolean hasClass) {
            if (word.startsWith("\"")) {
                int first = hasClass && word.contains("::") ? word.indexOf("::") + 2 : 1;
                return TextFiles.decodeBytes(word.substring(first, Math.max(first, word.length() - 1)))
                        .replace("&quot;", "\"");
            }
            double number = NumberSpellings.parse(word);
            // An identifier may have more digits than a double holds.
            boolean whole = word.length() <= 20 && word.chars().skip(1).allMatch(Character::isDigit);
            return whole && !Double.isNaN(number) && word.charAt(0) != '.'
                    ? (Object) new BigInteger(word).longValue()
                    : (Object) number;
        }

        /** An array is a block with the one record {@code a}. */
        private Item elements() {
            return (Item) child("a").orElse(this);
        }

        @Override
        public double[] array(int most) {
            Item list = elements();
            return children.isEmpty() ? new double[0] : NumberSpellings.list(text, list.start, list.end, ',', most);
        }

        @Override
        public void setArray(float[] numbers) {
            splices.replace(elements().start, elements().end, " " + NumberSpellings.join(numbers, ","));
        }

        @Override
        public void renameGeometry(String newName) {
            splices.replace(start, end, " " + id(0) + ", \"Geometry::" + newName + "\", \"" + text(2) + "\"");
        }

        @Override
        public void addProperty(String property, double value) {
            splices.insert(close, "\nP: \"" + property + "\", \"double\", \"Number\", \"\"," + (float) value + "\n");
        }
    }
}
