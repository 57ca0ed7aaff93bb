package dev.vitrine.asset.internal.dxf.groups;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.internal.TextFiles;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decodes a drawing's texts: UTF-8 where they are that, and otherwise in the code page that its header names. */
final class CodePage {
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:U\\+|M\\+([1-5]))(\\p{XDigit}{4})", Pattern.CASE_INSENSITIVE);

    /** The code pages that the first digit of a multibyte escape stands for. */
    private static final List<String> MULTIBYTE = List.of("932", "950", "949", "1361", "936");

    private static final Map<String, String> ALIASES = Map.of(
            "932", "windows-31j", "936", "GBK", "949", "x-windows-949", "950", "x-windows-950", "1361", "x-Johab");

    private @Nullable Charset charset;

    /** Takes a name such as {@code ANSI_1251} or {@code DOS850}. An unknown one leaves Windows-1252. */
    void set(String name) {
        charset = charset(name.toUpperCase(Locale.ROOT).replaceFirst("^(ANSI_?|DOS)", ""));
    }

    private static @Nullable Charset charset(String page) {
        for (String name : List.of(ALIASES.getOrDefault(page, "windows-" + page), "IBM" + page, page)) {
            if (name.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(name)) {
                return Charset.forName(name);
            }
        }
        return null;
    }

    /** Decodes a text of one character a byte, and strips it. */
    String decode(String bytes) {
        for (int i = 0; i < bytes.length(); i++) {
            if (bytes.charAt(i) > Byte.MAX_VALUE || bytes.charAt(i) == '\\') {
                String text = characters(bytes.getBytes(ISO_8859_1)).replace('\u00a0', ' ');
                return ESCAPE.matcher(text)
                        .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape)))
                        .strip();
            }
        }
        return bytes.strip();
    }

    private String characters(byte[] bytes) {
        if (charset == null) {
            return TextFiles.decode(ByteBuffer.wrap(bytes));
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, charset);
        }
    }

    private static String unescape(MatchResult escape) {
        int code = Integer.parseInt(escape.group(2), 16);
        if (escape.group(1) == null) {
            return String.valueOf((char) code);
        }
        Charset page = charset(MULTIBYTE.get(Integer.parseInt(escape.group(1)) - 1));
        return page == null ? escape.group() : new String(new byte[] {(byte) (code >> 8), (byte) code}, page);
    }
}
