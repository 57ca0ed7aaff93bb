package dev.vitrine.asset.internal.preprocess;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Rewrites the formats of 3D printing for Assimp, which reads floats and ends a number at a decimal comma. */
final class PrintFiles {
    private static final Pattern OBJECT = XmlMeshes.element("object");
    private static final Pattern COORDINATE = Pattern.compile("(?<=\\s)([xyz])=\"([^\"]*)\"");
    private static final Pattern COMMA_ATTRIBUTE = Pattern.compile("\\s(?:[uvxyz]|transform)=\"[^\",]*+,[^\"]*+\"");
    private static final Pattern COMMA_ELEMENT = Pattern.compile(">\\s*+[-+]?\\d*+,\\d[-+\\deE]*+\\s*+<");

    private PrintFiles() {}

    static ByteBuffer amf(ByteBuffer content) {
        return FileBytes.wrap(withPoints(COMMA_ELEMENT, FileBytes.latin1(content, 0, content.limit()))
                .getBytes(ISO_8859_1));
    }

    /** Also moves an object that lies far from zero to an {@link LocalOrigin} of its own. */
    static ByteBuffer threeMf(ByteBuffer content, PreprocessedFile preprocessed) {
        byte[] whole = FileBytes.array(content, 0, content.limit());
        var rewritten = new ByteArrayOutputStream();
        boolean changed = false;
        try (var in = new ZipInputStream(new ByteArrayInputStream(whole), ISO_8859_1);
                var out = new ZipOutputStream(rewritten, ISO_8859_1)) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                byte[] part = in.readNBytes(Limits.FILE_BYTES);
                if (entry.getName().endsWith(".model")) {
                    String text = new String(part, ISO_8859_1);
                    String mended = OBJECT.matcher(withPoints(COMMA_ATTRIBUTE, text))
                            .replaceAll(object ->
                                    Matcher.quoteReplacement(move(object.group(1), object.group(), preprocessed)));
                    changed |= !mended.equals(text);
                    part = mended.getBytes(ISO_8859_1);
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(part);
            }
        } catch (IOException notReadableInOrder) {
            // Some zips can be read only through their directory, which Assimp does.
            preprocessed.origins.clear();
            return content;
        }
        return changed ? FileBytes.wrap(rewritten.toByteArray()) : content;
    }

    private static String withPoints(Pattern numbers, String text) {
        return text.indexOf(',') < 0
                ? text
                : numbers.matcher(text)
                        .replaceAll(
                                found -> Matcher.quoteReplacement(found.group().replace(',', '.')));
    }

    private static String move(String id, String object, PreprocessedFile preprocessed) {
        if (COORDINATE.matcher(object).results().limit(3).noneMatch(found -> XmlMeshes.FAR
                .matcher(found.group(2))
                .find())) {
            return object;
        }
        var origin = new LocalOrigin();
        String moved = COORDINATE
                .matcher(object)
                .replaceAll(found -> "$1=\""
                        + origin.relative(
                                found.group(1).charAt(0) - 'x',
                                TextFiles.number(found.group(2).strip())) + "\"");
        preprocessed.noteOrigin(id, origin);
        return moved;
    }
}
