package dev.vitrine.asset.internal.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a document's encoding from its first bytes. They count for more than its declaration, which is often stale. */
final class XmlEncoding {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final Pattern DECLARED =
            Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

    private XmlEncoding() {}

    static Charset of(ByteBuffer head) {
        String start = ISO_8859_1.decode(head.duplicate()).toString();
        if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\0", 1)) {
            return Charset.forName("UTF-32LE");
        } else if (start.startsWith("\0\0")) {
            return Charset.forName("UTF-32BE");
        } else if (start.startsWith("\u00ff\u00fe") || start.startsWith("\0", 1)) {
            return UTF_16LE;
        } else if (start.startsWith("\u00fe\u00ff") || start.startsWith("\0")) {
            return UTF_16BE;
        }
        Matcher declared = DECLARED.matcher(start);
        if (!declared.lookingAt() || !Charset.isSupported(declared.group(1))) {
            return UTF_8;
        }
        Charset stated = Charset.forName(declared.group(1));
        boolean fits = new String(declared.group().getBytes(ISO_8859_1), stated).equals(declared.group());
        boolean recoded = start.chars().anyMatch(c -> c > 127)
                && !UTF_8.newDecoder()
                        .decode(head.duplicate(), CharBuffer.allocate(head.remaining()), false)
                        .isError();
        return fits && !recoded && !stated.equals(ISO_8859_1) ? stated : UTF_8;
    }
}
