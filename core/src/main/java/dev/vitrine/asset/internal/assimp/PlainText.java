package dev.vitrine.asset.internal.assimp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.Origin;
import dev.vitrine.asset.internal.Refusal;
import dev.vitrine.asset.internal.TextFiles;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** Rewrites the simple line-by-line formats as Assimp wants them, with coordinates relative to an {@link Origin}. */
final class PlainText {
    private static final Set<String> PLACED_ENTITIES = Set.of("3DFACE", "LINE", "VERTEX", "INSERT");
    private static final Pattern POINT_CODE = Pattern.compile("[123][0-3]");

    /** Of a DXF vertex's flags, these two alone mark a record that lists a face, and has no place. */
    private static final int FACE_FLAGS = 128 | 64;

    private PlainText() {}

    /** Returns the text for Assimp, which for most formats is {@code content} itself. */
    static ByteBuffer tidy(String type, ByteBuffer content, Origin origin) {
        return switch (type) {
            case "obj" -> ObjText.obj(content, origin);
            case "off" -> off(content, origin);
            case "dxf" -> dxf(content, origin);
            case "bvh" -> join(lines(content));
            default -> content;
        };
    }

    private static ByteBuffer off(ByteBuffer content, Origin origin) {
        List<String> lines = lines(content);
        lines.removeIf(line -> line.startsWith("#"));
        // The counts follow the keyword on its line or on the next, and the keyword may be absent.
        String first = lines.isEmpty() ? "" : lines.remove(0).toUpperCase(Locale.ROOT);
        String keyword = first.contains("OFF") ? first.substring(0, first.indexOf("OFF") + 3) : "OFF";
        String rest = first.replace(keyword, "").strip();
        var counts = new StringTokenizer(rest.isEmpty() && !lines.isEmpty() ? lines.remove(0) : rest);
        if (counts.countTokens() < 2) {
            throw Refusal.cutShort("it has no counts of vertices and faces");
        }
        long vertices = Limits.require((long) TextFiles.number(counts.nextToken()), Limits.ELEMENTS, "vertices");
        long faces = Limits.require((long) TextFiles.number(counts.nextToken()), Limits.ELEMENTS, "faces");
        if (vertices + faces > lines.size()) {
            throw Refusal.cutShort("it has " + lines.size() + " of its " + (vertices + faces) + " vertices and faces");
        }
        for (int i = 0; i < vertices; i++) {
            lines.set(i, ObjText.vertex(lines.get(i), origin));
        }
        lines.add(0, keyword + "\n" + vertices + " " + faces + " 0");
        return join(lines);
    }

    /** A drawing is pairs of lines, a code and a value. Only its entities move: blocks have origins of their own. */
    private static ByteBuffer dxf(ByteBuffer content, Origin origin) {
        List<String> lines = new ArrayList<>(
                TextFiles.decode(content).strip().lines().map(String::strip).toList());
        boolean inEntities = false;
        for (int start = 0, end = 2; start + 1 < lines.size(); start = end, end += 2) {
            while (end + 1 < lines.size() && !lines.get(end).equals("0")) {
                end += 2;
            }
            List<String> entity = lines.subList(start, end);
            if (entity.get(1).equals("SECTION")) {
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
