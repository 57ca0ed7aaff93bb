package dev.vitrine.asset.internal.preprocess;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.TextFiles;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rewrites the simple line-by-line formats as Assimp wants them, with coordinates relative to an {@link LocalOrigin}. */
final class PlainText {
    private static final Set<String> PLACED_ENTITIES = Set.of("3DFACE", "LINE", "VERTEX", "INSERT");
    private static final Set<String> UNREAD_ENTITIES = Set.of(
            "3DSOLID",
            "ARC",
            "BODY",
            "CIRCLE",
            "ELLIPSE",
            "LWPOLYLINE",
            "MESH",
            "REGION",
            "SOLID",
            "SPLINE",
            "SURFACE");
    private static final Pattern POINT_CODE = Pattern.compile("[123][0-3]");

    /** Of a DXF vertex's flags, these two alone mark a record that lists a face, and has no place. */
    private static final int FACE_FLAGS = 128 | 64;

    private static final Pattern BVH_JOINT = Pattern.compile("(?i)(ROOT|JOINT)\\s+([^{]*[^{\\s])");
    private static final Pattern BVH_WORD = Pattern.compile("([a-zA-Z]{3,}+)(:?)");
    private static final Map<String, String> BVH_WORDS = spellings("""
            HIERARCHY OFFSET CHANNELS End Site MOTION Frames Frame Time
            Xposition Yposition Zposition Xrotation Yrotation Zrotation""");

    private PlainText() {}

    static ByteBuffer bvh(ByteBuffer content) {
        List<String> lines = lines(content);
        if (lines.stream().noneMatch(line -> line.regionMatches(true, 0, "Frame", 0, 5))) {
            throw ImportException.cutShort("it ends before its frames");
        }
        lines.replaceAll(line -> {
            Matcher joint = BVH_JOINT.matcher(line);
            return joint.lookingAt()
                    ? joint.group(1).toUpperCase(Locale.ROOT) + " "
                            + joint.group(2).replace(' ', PreprocessedFile.SPACE) + " " + line.substring(joint.end())
                    : respell(BVH_WORD, BVH_WORDS, line);
        });
        return join(lines);
    }

    /** Returns the words by their lower-case spellings. */
    static Map<String, String> spellings(String words) {
        return Stream.of(words.split("\\s+", -1))
                .collect(Collectors.toUnmodifiableMap(word -> word.toLowerCase(Locale.ROOT), word -> word));
    }

    static String respell(Pattern word, Map<String, String> spellings, String text) {
        return word.matcher(text)
                .replaceAll(found -> spellings.getOrDefault(found.group(1).toLowerCase(Locale.ROOT), "$1") + "$2");
    }

    static ByteBuffer off(ByteBuffer content, LocalOrigin origin) {
        List<String> lines = lines(content);
        lines.removeIf(line -> line.startsWith("#"));
        // The counts follow the keyword on its line or on the next, and the keyword may be absent.
        String first = lines.isEmpty() ? "" : lines.remove(0).toUpperCase(Locale.ROOT);
        String keyword = first.contains("OFF") ? first.substring(0, first.indexOf("OFF") + 3) : "OFF";
        String rest = first.replace(keyword, "").strip();
        var counts = new StringTokenizer(rest.isEmpty() && !lines.isEmpty() ? lines.remove(0) : rest);
        if (counts.countTokens() < 2) {
            throw ImportException.cutShort("it has no counts of vertices and faces");
        }
        long vertices = Limits.require((long) TextFiles.number(counts.nextToken()), Limits.ELEMENTS, "vertices");
        long faces = Limits.require((long) TextFiles.number(counts.nextToken()), Limits.ELEMENTS, "faces");
        if (vertices + faces > lines.size()) {
            throw ImportException.cutShort(
                    "it has " + lines.size() + " of its " + (vertices + faces) + " vertices and faces");
        }
        for (int i = 0; i < vertices; i++) {
            lines.set(i, Numbers.respell(Numbers.words(lines.get(i), 3), Integer.MAX_VALUE, origin));
        }
        for (String face : lines.subList((int) vertices, (int) (vertices + faces))) {
            var corners = new StringTokenizer(face);
            if (TextFiles.number(corners.nextToken()) > corners.countTokens()) {
                throw ImportException.cutShort("the face '" + face + "' lacks a corner");
            }
        }
        lines.add(0, keyword + "\n" + vertices + " " + faces + " 0");
        return join(lines);
    }

    /** A drawing is pairs of lines, a code and a value. Only its entities move: blocks have origins of their own. */
    static ByteBuffer dxf(ByteBuffer content, LocalOrigin origin, ModelBuilder model) {
        List<String> lines = new ArrayList<>(TextFiles.decode(content)
                .replace("\r\r\n", "\n")
                .lines()
                .map(String::strip)
                .toList());
        // The kind of an entity and the name of a section are keywords.
        for (int i = 1; i < lines.size(); i += 2) {
            if (lines.get(i - 1).equals("0") || (i > 2 && lines.get(i - 2).equals("SECTION"))) {
                lines.set(i, lines.get(i).toUpperCase(Locale.ROOT));
            }
        }
        boolean inEntities = false;
        boolean shown = false;
        Set<String> unread = new TreeSet<>();
        for (int start = 0, end = 2; start + 1 < lines.size(); start = end, end += 2) {
            while (end + 1 < lines.size() && !lines.get(end).equals("0")) {
                end += 2;
            }
            List<String> entity = lines.subList(start, end);
            shown |= PLACED_ENTITIES.contains(entity.get(1));
            if (inEntities && UNREAD_ENTITIES.contains(entity.get(1))) {
                unread.add(entity.get(1));
            } else if (entity.get(1).equals("SECTION")) {
                inEntities = entity.contains("ENTITIES");
            } else if (inEntities && PLACED_ENTITIES.contains(entity.get(1)) && !isFaceRecord(entity)) {
                for (int i = 2; i < entity.size(); i += 2) {
                    if (POINT_CODE.matcher(entity.get(i)).matches()) {
                        int axis = entity.get(i).charAt(0) - '1';
                        entity.set(i + 1, Float.toString(origin.relative(axis, TextFiles.number(entity.get(i + 1)))));
                    }
                }
            }
        }
        if (!unread.isEmpty()) {
            String cause = "entities of the kinds " + String.join(", ", unread)
                    + " are not supported; export it as a mesh or as DXF R12";
            if (!shown) {
                throw new ImportException("its " + cause);
            }
            model.warn("Parts are left out: " + cause + ".");
        }
        return join(lines);
    }

    private static boolean isFaceRecord(List<String> entity) {
        for (int i = 2; entity.get(1).equals("VERTEX") && i < entity.size(); i += 2) {
            if (entity.get(i).equals("70")) {
                return ((int) TextFiles.number(entity.get(i + 1)) & FACE_FLAGS) == 128;
            }
        }
        return false;
    }

    private static List<String> lines(ByteBuffer content) {
        var lines = new ArrayList<String>();
        TextFiles.forEachLine(content, lines::add);
        return lines;
    }

    private static ByteBuffer join(List<String> lines) {
        return FileBytes.wrap((String.join("\n", lines) + "\n").getBytes(UTF_8));
    }
}
