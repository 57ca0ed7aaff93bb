package dev.vitrine.asset.internal.preprocess;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.TextFiles;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** Rewrites OBJ text in the one spelling that Assimp reads rightly. */
final class ObjText {
    /** Indices start at 1, and some exporters write 0 for a UV or normal that is absent. */
    private static final Pattern ABSENT = Pattern.compile("(?<=/)0(?!\\d)");

    private final ByteArrayOutputStream out;
    private final LocalOrigin origin;
    private final MtlText materials;
    private String lastKeyword = "";
    private String lastRest = "";
    private boolean hasFaces;

    private ObjText(ByteBuffer text, LocalOrigin origin, MtlText materials) {
        out = new ByteArrayOutputStream(text.limit());
        this.origin = origin;
        this.materials = materials;
    }

    /** Returns the text, and tells {@code materials} what it names. */
    static ByteBuffer rewrite(ByteBuffer text, LocalOrigin origin, MtlText materials) {
        var obj = new ObjText(text, origin, materials);
        obj.write("mtllib", MtlText.NAME);
        forEachStatement(text, obj::take);
        if ("\r\n".indexOf(text.get(text.limit() - 1)) < 0) {
            obj.requireWholeLastStatement();
        }
        return FileBytes.wrap(obj.out.toByteArray());
    }

    /** Hands on the keyword, in lower case, and the rest of each statement of an OBJ or MTL file. */
    static void forEachStatement(ByteBuffer text, BiConsumer<String, String> statement) {
        var continued = new StringBuilder();
        TextFiles.forEachLine(text, part -> {
            if (part.endsWith("\\") && !part.startsWith("#")) {
                continued.append(part, 0, part.length() - 1).append(' ');
                return;
            }
            String line = continued.isEmpty() ? part : continued + part;
            continued.setLength(0);
            int end = 0;
            while (end < line.length() && line.charAt(end) > ' ') {
                end++;
            }
            statement.accept(
                    line.substring(0, end).toLowerCase(Locale.ROOT),
                    line.substring(end).strip());
        });
    }

    private void take(String keyword, String rest) {
        lastKeyword = keyword;
        lastRest = rest;
        switch (keyword) {
            case "v" -> write(keyword, vertex(rest));
            case "vn" -> write(keyword, Numbers.respell(Numbers.words(rest, 3), 3, null));
            case "vt" -> {
                List<String> words = Numbers.words(rest, 1);
                write(keyword, Numbers.respell(words, 2, null) + (words.size() < 2 ? "0" : ""));
            }
            case "f", "l", "p" -> {
                hasFaces = true;
                String corners = Numbers.uncommented(rest);
                write(keyword, corners.contains("/0") ? ABSENT.matcher(corners).replaceAll("") : corners);
            }
            case "o", "g" -> write(keyword, rest);
            case "usemtl" -> write(keyword, materials.use(rest));
            case "mtllib" -> materials.addLibrary(rest);
            default -> {}
        }
    }

    /** A colour may follow the position. A weight, an alpha or a scanner's intensity is of no use. */
    private String vertex(String text) {
        List<String> words = Numbers.words(text, 3);
        return Numbers.respell(words, words.size() < 6 ? 3 : 6, origin);
    }

    /** The format has no end mark, but a last line that does not end and lacks a part was cut. */
    private void requireWholeLastStatement() {
        String[] corners = Numbers.uncommented(lastRest).strip().split("\\s+", -1);
        boolean cut =
                switch (lastKeyword) {
                    case "f" -> corners.length < 3 || !form(corners[0]).equals(form(corners[corners.length - 1]));
                    case "vt", "usemtl" -> !hasFaces;
                    default -> false;
                };
        if (cut) {
            throw ImportException.cutShort("it ends at '" + lastKeyword + " " + lastRest + "'");
        }
    }

    private static String form(String corner) {
        return corner.replaceAll("[-+]?\\d+", "1");
    }

    private void write(String keyword, String rest) {
        out.writeBytes((keyword + ' ' + rest + '\n').getBytes(UTF_8));
    }
}
