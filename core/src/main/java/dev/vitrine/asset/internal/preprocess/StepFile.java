package dev.vitrine.asset.internal.preprocess;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The statements of an IFC file, respelled: one a line, in capitals, with no comment or space, and with a digit before
 * each decimal point. Text is handled byte for byte, so its encoding does not matter.
 */
final class StepFile {
    private static final Pattern REFERENCE = Pattern.compile("#\\d++");

    /** The statements, with no semicolon. */
    final List<String> statements = new ArrayList<>();

    private final List<String> added = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();
    private long lastNumber;

    /** A statement such as {@code #7=IFCDIRECTION((0.,1.))}, whose id is {@code #7}. */
    record Entity(String id, String type, List<String> arguments) {
        static final Entity NONE = new Entity("$", "", List.of());

        String argument(int index) {
            return index < arguments.size() ? arguments.get(index) : "$";
        }

        List<String> references() {
            return arguments.stream()
                    .filter(argument -> !argument.startsWith("'"))
                    .flatMap(argument -> REFERENCE.matcher(argument).results())
                    .map(MatchResult::group)
                    .toList();
        }
    }

    StepFile(ByteBuffer content) {
        String text = FileBytes.latin1(content, 0, content.limit());
        var statement = new StringBuilder();
        boolean quoted = false;
        char last = ';';
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            quoted ^= next == '\'';
            if (next < ' ' || (next == ' ' && !quoted)) {
                continue;
            } else if (quoted) {
                statement.append(next);
            } else if (next == '/' && text.startsWith("/*", i)) {
                int end = text.indexOf("*/", i + 2);
                i = end < 0 ? text.length() : end + 1;
                continue;
            } else if (next == ';') {
                String whole = statement.toString();
                statements.add(whole.startsWith("FILE_SCHEMA") ? knownSchema(whole.toUpperCase(Locale.ROOT)) : whole);
                statement.setLength(0);
            } else {
                boolean bare = next == '.'
                        && "(,+-".indexOf(last) >= 0
                        && i + 1 < text.length()
                        && Character.isDigit(text.charAt(i + 1));
                statement.append(bare ? "0" : "").append(Character.toUpperCase(next));
            }
            last = next;
        }
    }

    private static String knownSchema(String statement) {
        Matcher later = Pattern.compile("IFC4\\w*").matcher(statement);
        if (later.find()) {
            throw new ImportException("its schema " + ImportException.clause(later.group())
                    + " is not supported; export it as IFC2x3 or glTF");
        }
        return statement;
    }

    /** Makes the entities findable, which most files have no need of. */
    void index() {
        for (int i = 0; i < statements.size(); i++) {
            Matcher id = REFERENCE.matcher(statements.get(i));
            if (id.lookingAt()) {
                places.put(id.group(), i);
                lastNumber = Math.max(lastNumber, Long.parseLong(id.group().substring(1)));
            }
        }
    }

    /** Returns the entity with this id, or {@link Entity#NONE}. */
    Entity get(String id) {
        Integer place = places.get(id);
        return place == null ? Entity.NONE : parse(statements.get(place));
    }

    Stream<Entity> entities() {
        return statements.stream().map(StepFile::parse);
    }

    private static Entity parse(String statement) {
        int equals = statement.indexOf('=');
        int open = statement.indexOf('(');
        return equals < 0 || open < equals
                ? Entity.NONE
                : new Entity(
                        statement.substring(0, equals),
                        statement.substring(equals + 1, open),
                        items(statement.substring(open)));
    }

    /** Returns the items of a list in brackets. */
    static List<String> items(String list) {
        var items = new ArrayList<String>();
        boolean quoted = false;
        for (int i = 1, start = 1, depth = 0; i < list.length(); i++) {
            char next = list.charAt(i);
            quoted ^= next == '\'';
            if (!quoted && depth == 0 && (next == ',' || next == ')')) {
                items.add(list.substring(start, i));
                start = i + 1;
            } else if (!quoted) {
                depth += next == '(' ? 1 : next == ')' ? -1 : 0;
            }
        }
        return items;
    }

    void set(Entity entity, int index, String argument) {
        var arguments = new ArrayList<>(entity.arguments);
        arguments.set(index, argument);
        statements.set(
                requireNonNull(places.get(entity.id)),
                entity.id + "=" + entity.type + "(" + String.join(",", arguments) + ")");
    }

    /** Adds an entity, and returns its id. */
    String add(String type, String... arguments) {
        lastNumber++;
        added.add("#" + lastNumber + "=" + type + "(" + String.join(",", arguments) + ")");
        return "#" + lastNumber;
    }

    ByteBuffer toBytes() {
        var all = new ArrayList<>(statements);
        all.addAll(all.indexOf("DATA") + 1, added);
        return FileBytes.wrap((String.join(";\n", all) + ";\n").getBytes(StandardCharsets.ISO_8859_1));
    }
}
