package dev.vitrine.asset.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings text, however it was saved, to UTF-8 with no byte-order mark. */
public final class TextFiles {
    /** The Western Windows code page. Its five gaps stand for themselves, so that no byte is lost. */
    private static final String LEGACY = IntStream.range(0, 256)
            .mapToObj(
                    i -> new String(new byte[] {(byte) i}, Charset.forName("windows-1252")).replace('\ufffd', (char) i))
            .collect(Collectors.joining());

    private static final List<String> OTHER_CODE_PAGES = List.of(
            "windows-1251",
            "windows-1250",
            "GBK",
            "windows-31j",
            "x-windows-949",
            "Big5",
            "windows-1253",
            "windows-1254");

    private TextFiles() {}

    /** Recodes text that is in UTF-16 or UTF-32, and drops a byte-order mark. All else comes back as it is. */
    public static ByteBuffer recode(ByteBuffer file) {
        String head = FileBytes.latin1(file, 0, 64);
        if (head.startsWith("\u00ef\u00bb\u00bf")) {
            return recode(FileBytes.slice(file, 3, file.limit() - 3));
        }
        Charset wide = wideCharset(head);
        return wide == null
                ? file
                : FileBytes.wrap(wide.decode(file.duplicate()).toString().getBytes(UTF_8));
    }

    /** Returns the kind of UTF-16 or UTF-32 that a text's first 64 bytes, as one character each, show. */
    public static @Nullable Charset wideCharset(String head) {
        if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        } else if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
            return StandardCharsets.UTF_16;
        } else if (head.indexOf(0) < 0) {
            return null;
        } else if (head.matches("([^\\x00]\\x00){16,}")) {
            return StandardCharsets.UTF_16LE;
        }
        return head.matches("(\\x00[^\\x00]){16,}") ? StandardCharsets.UTF_16BE : null;
    }

    /** Decodes a stream in the encoding that {@code head}, a copy of its first bytes, shows. */
    public static BufferedReader open(InputStream stream, ByteBuffer head) throws IOException {
        Charset charset = wideCharset(FileBytes.latin1(head, 0, 64));
        if (charset == null) {
            // The head may end inside a character.
            boolean malformed = UTF_8.newDecoder()
                    .decode(head.duplicate(), CharBuffer.allocate(head.remaining()), false)
                    .isError();
            charset = malformed ? Charset.forName("windows-1252") : UTF_8;
            if (FileBytes.latin1(head, 0, 3).equals("\u00ef\u00bb\u00bf")) {
                stream.skipNBytes(3);
            }
        }
        return new BufferedReader(new InputStreamReader(stream, charset));
    }

    /** Decodes UTF-8, or else the Western Windows code page. */
    public static String decode(ByteBuffer text) {
        try {
            return UTF_8.newDecoder().decode(text.duplicate()).toString();
        } catch (CharacterCodingException e) {
            var decoded = new StringBuilder(text.remaining());
            for (int i = text.position(); i < text.limit(); i++) {
                decoded.append(LEGACY.charAt(text.get(i) & 255));
            }
            return decoded.toString();
        }
    }

    /** Decodes text that was read as one character a byte. */
    public static String decodeBytes(String bytes) {
        return decode(ByteBuffer.wrap(bytes.getBytes(StandardCharsets.ISO_8859_1)));
    }

    /** Returns the text without the blanks, zeros and end-of-file marks around it. */
    public static ByteBuffer trim(ByteBuffer text) {
        int start = 0;
        int end = text.limit();
        while (end > 0 && (text.get(end - 1) & 255) <= ' ') {
            end--;
        }
        while (start < end && (text.get(start) & 255) <= ' ') {
            start++;
        }
        return FileBytes.slice(text, start, end - start);
    }

    /** Returns what a name that {@link #decode} took for Western would be in the other common code pages. */
    static Stream<String> inOtherCodePages(String name) {
        if (name.chars().allMatch(c -> c < 128) || name.chars().anyMatch(c -> LEGACY.indexOf(c) < 0)) {
            return Stream.empty();
        }
        byte[] bytes = new byte[name.length()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) LEGACY.indexOf(name.charAt(i));
        }
        return OTHER_CODE_PAGES.stream()
                .filter(Charset::isSupported)
                .map(page -> new String(bytes, Charset.forName(page)));
    }

    /** Hands on each line that is not blank, with no white space at its ends, whatever ends the lines. */
    public static void forEachLine(ByteBuffer text, Consumer<String> action) {
        int start = 0;
        boolean ascii = true;
        for (int i = 0; i <= text.limit(); i++) {
            byte next = i < text.limit() ? text.get(i) : 0;
            ascii &= next >= 0;
            // Ctrl-Z is the end-of-file mark of DOS.
            if (next == '\n' || next == '\r' || next == 0 || next == 0x1a) {
                String line = ascii
                        ? FileBytes.latin1(text, start, i - start)
                        : decode(text.slice(start, i - start))
                                .replace('\u00a0', ' ')
                                .replace('\ufeff', ' ');
                if (!line.isBlank()) {
                    action.accept(line.strip());
                }
                start = i + 1;
                ascii = true;
            }
        }
    }
}
