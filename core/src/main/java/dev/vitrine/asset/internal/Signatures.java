package dev.vitrine.asset.internal;

import dev.vitrine.asset.LoadException.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds where a file's signature stands, and knows the signatures of what users mistake for a model. */
public final class Signatures {
    private static final int SIGNATURE_BYTES = 4096;

    private static final List<Signature> PLACEHOLDERS = List.of(
            new Signature(
                    "version https://git-lfs",
                    "a Git LFS pointer, not the file itself; fetch that with 'git lfs pull'"),
            new Signature(
                    "(?i)\\s*(<\\?xml[^>]*>\\s*)?(<!--.*?-->\\s*)?<(!doctype html|html|head|body)\\b",
                    "a web page (HTML), not the file itself; download the raw file instead"),
            new Signature(
                    "(?i)\\s*((<\\?xml[^>]*>\\s*)?<Error>|([45]\\d\\d:? )?(not found|forbidden|unauthorized|access denied)\\s*$)",
                    "a web server's error message, not the file itself; download it again"));

    private static final List<Signature> NOT_MODELS = List.of(
            new Signature(
                    "\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a",
                    "it is a picture, not a supported 3D model; choose a model file"),
            new Signature("%PDF-", "it is a PDF document, not a supported 3D model; choose a model file"),
            new Signature(
                    "\\x00\\x05\\x16\\x07",
                    "it holds macOS's notes on a file, not a model; choose the file without '._'"),
            new Signature(
                    "Rar!\\x1a|7z\\xbc\\xaf|\\x1f\\x8b\\x08",
                    "it is an archive of a kind that is not supported; unpack it first"));

    private record Signature(Pattern start, String meaning) {
        Signature(String start, String meaning) {
            this(Pattern.compile(start, Pattern.DOTALL), meaning);
        }
    }

    private Signatures() {}

    /** Returns the first 4 KiB of a header's text after any blanks and '#' comments: a licence may fill many lines. */
    public static String start(String text) {
        boolean comment = false;
        for (int at = 0; at < text.length() && text.charAt(at) != 0; at++) {
            char next = text.charAt(at);
            comment = next == '#' || (comment && next != '\n' && next != '\r');
            if (!comment && " \t\r\n".indexOf(next) < 0) {
                return cut(text, at);
            }
        }
        return cut(text, 0);
    }

    /** Returns whether the {@link #start} of a header's text begins with a pattern, in which a dot is any byte. */
    public static boolean startsWith(String text, String regex) {
        return Pattern.compile(regex, Pattern.DOTALL).matcher(start(text)).lookingAt();
    }

    public static boolean isZip(String start) {
        return start.startsWith("PK\3\4");
    }

    /** Refuses a file that has only blanks and zeros. {@code text} is that of its header. */
    public static void requireNotBlank(Path file, String text) throws IOException {
        if (!text.trim().isEmpty()) {
            return;
        }
        try (InputStream in = Files.newInputStream(file)) {
            long left = Limits.require(Files.size(file), Limits.FILE_BYTES, "bytes")
                    - (long) in.readNBytes(FileBytes.HEAD_BYTES).length;
            for (; left > 0; left -= FileBytes.HEAD_BYTES) {
                if (TextFiles.trim(FileBytes.wrap(in.readNBytes(FileBytes.HEAD_BYTES)))
                        .hasRemaining()) {
                    return;
                }
            }
        }
        boolean zeros = cut(text, 0).indexOf(0) >= 0;
        throw new ImportException(
                Kind.EMPTY, "it is empty" + (zeros ? ", with nothing but zeros" : "") + "; copy or export it again");
    }

    /** Says what a download or a checkout left under a file's name in place of the file, if it did. */
    public static Optional<String> placeholder(ByteBuffer content) {
        return meaning(PLACEHOLDERS, FileBytes.latin1(content, 0, SIGNATURE_BYTES));
    }

    /** Refuses a {@link #placeholder}, by the text of its header. */
    public static void refusePlaceholder(String text) {
        Optional<String> what = meaning(PLACEHOLDERS, cut(text, 0));
        if (what.isPresent()) {
            throw new ImportException(Kind.DAMAGED, "it is " + what.get());
        }
    }

    /** Refuses a picture, a document or an archive that is no zip, by its {@link #start}. */
    public static void refuseOtherKinds(String start) {
        Optional<String> reason = meaning(NOT_MODELS, start);
        if (reason.isPresent()) {
            throw new ImportException(Kind.UNSUPPORTED, reason.get());
        }
    }

    private static String cut(String text, int from) {
        return text.substring(from, Math.min(text.length(), from + SIGNATURE_BYTES));
    }

    private static Optional<String> meaning(List<Signature> signatures, String start) {
        return signatures.stream()
                .filter(signature -> signature.start.matcher(start).lookingAt())
                .map(Signature::meaning)
                .findFirst();
    }
}
