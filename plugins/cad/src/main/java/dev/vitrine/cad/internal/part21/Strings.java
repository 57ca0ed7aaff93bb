package dev.vitrine.cad.internal.part21;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes strings: the standard's escapes, and the raw UTF-8 and Windows-1252 that exporters write instead. */
final class Strings {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Pattern ESCAPE =
            Pattern.compile("''|\\\\(?:\\\\|N\\\\|P(?<page>[A-I])\\\\|S\\\\(?<shifted>''|.)"
                    + "|X\\\\(?<latin>\\p{XDigit}{2})|X(?<width>[24])\\\\(?<wide>\\p{XDigit}*+)\\\\X0\\\\)");

    private Strings() {}

    /** Decodes what stands between a string's apostrophes. A backslash that starts no escape is kept. */
    static String decode(byte[] content) {
        boolean plain = true;
        for (byte b : content) {
            plain &= b >= ' ' && b != '\\' && b != '\'';
        }
        return plain
                ? new String(content, StandardCharsets.ISO_8859_1)
                : unescape(raw(content).replace("\r", "").replace("\n", ""));
    }

    private static String raw(byte[] content) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(content))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(content, WINDOWS);
        }
    }

    private static String unescape(String text) {
        var result = new StringBuilder();
        Charset page = StandardCharsets.ISO_8859_1;
        int done = 0;
        for (Matcher escape = ESCAPE.matcher(text); escape.find(); done = escape.end()) {
            result.append(text, done, escape.start());
            if (escape.group("page") != null) {
                String name = "ISO-8859-" + (escape.group("page").charAt(0) - 'A' + 1);
                page = Charset.isSupported(name) ? Charset.forName(name) : page;
            } else if (escape.group("shifted") != null) {
                result.append(
                        new String(new byte[] {(byte) (escape.group("shifted").charAt(0) + 128)}, page));
            } else if (escape.group("latin") != null) {
                result.append((char) Integer.parseInt(escape.group("latin"), 16));
            } else if (escape.group("wide") != null) {
                appendWide(result, escape.group("wide"), escape.group("width").equals("2") ? 4 : 8);
            } else {
                result.append(
                        escape.group().equals("\\N\\") ? '\n' : escape.group().charAt(0));
            }
        }
        return result.append(text, done, text.length()).toString();
    }

    private static void appendWide(StringBuilder result, String hex, int digits) {
        for (int i = 0; i + digits <= hex.length(); i += digits) {
            int point = Integer.parseUnsignedInt(hex, i, i + digits, 16);
            result.appendCodePoint(Character.isValidCodePoint(point) ? point : 0xfffd);
        }
    }
}
