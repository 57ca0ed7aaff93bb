package dev.vitrine.gpu.internal.shader;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.gpu.ShaderException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts a shader and all that it includes into one text, with {@code #line} marks. Doing that here, not in shaderc,
 * gives a cache key without loading the compiler.
 */
final class Includes {
    private static final Pattern INCLUDE = Pattern.compile("\\s*#\\s*include\\s*([<\"])([^>\"]+)[>\"]\\s*");
    private static final Pattern VERSION = Pattern.compile("\\s*#\\s*version\\b.*");
    private static final Pattern COMMENT = Pattern.compile("//[^\\n]*|/\\*.*?\\*/", Pattern.DOTALL);

    private final StringBuilder body = new StringBuilder();
    private final List<ShaderText> open = new ArrayList<>();
    private final Consumer<ShaderText> beforeReading;
    private String version = "#version 450";

    private Includes(Consumer<ShaderText> beforeReading) {
        this.beforeReading = beforeReading;
    }

    static String expand(ShaderOrigin origin, Consumer<ShaderText> beforeReading) {
        var includes = new Includes(beforeReading);
        includes.append(origin.text(), "");
        return includes.version + "\n" + origin.defines() + includes.body;
    }

    static byte[] read(ShaderText text, String where) {
        try {
            return text.read();
        } catch (IOException e) {
            String trouble = e instanceof NoSuchFileException ? "it does not exist" : e.toString();
            throw new ShaderException(where + "Cannot read " + text + ": " + trouble + ".");
        }
    }

    private void append(ShaderText text, String where) {
        if (open.contains(text)) {
            // Include guards would have left it empty.
            return;
        }
        open.add(text);
        beforeReading.accept(text);
        String code = COMMENT.matcher(decode(read(text, where)).replaceAll("\r\n?", "\n"))
                .replaceAll(comment -> " " + comment.group().replaceAll("[^\n]", ""));
        mark(text, 1);
        int number = 0;
        for (String line : code.split("\n", -1)) {
            number++;
            Matcher include = INCLUDE.matcher(line);
            if (include.matches()) {
                append(resolve(text, include), text.name() + ":" + number + ": ");
                mark(text, number + 1);
            } else if (VERSION.matcher(line).matches()) {
                version = line.strip();
                body.append('\n');
            } else {
                body.append(line).append('\n');
            }
        }
        open.remove(text);
    }

    private static ShaderText resolve(ShaderText from, Matcher include) {
        String name = include.group(2).replace('\\', '/');
        return include.group(1).equals("<") && name.startsWith("vitrine/")
                ? ShaderText.builtIn(name)
                : from.sibling(name);
    }

    private void mark(ShaderText text, int line) {
        body.append("#line ").append(line).append(" \"").append(text.name()).append("\"\n");
    }

    /** Editors on Windows save with a byte-order mark, some as UTF-16. */
    private static String decode(byte[] bytes) {
        boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe;
        return new String(bytes, wide ? StandardCharsets.UTF_16 : UTF_8).replace("\ufeff", "");
    }
}
