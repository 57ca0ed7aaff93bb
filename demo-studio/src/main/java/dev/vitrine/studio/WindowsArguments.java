package dev.vitrine.studio;

import static org.lwjgl.system.APIUtil.apiCreateLibrary;
import static org.lwjgl.system.APIUtil.apiGetFunctionAddress;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memPointerBuffer;

import java.io.File;
import java.nio.IntBuffer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.SharedLibrary;
import org.lwjgl.system.windows.Kernel32;

/**
 * Reads the command line as it was typed. Java's launcher for Windows passes it through the system's code page, which
 * turns every other letter into a question mark or a look-alike, and so into the name of another file.
 */
final class WindowsArguments {
    private WindowsArguments() {}

    /** Returns the arguments of {@code main} with all their letters. On other systems they have them already. */
    static String[] restore(String[] given) {
        if (given.length == 0 || !System.getProperty("os.name", "").startsWith("Windows")) {
            return given;
        }
        try {
            boolean packaged = System.getProperty("jpackage.app-path") != null;
            return choose(List.of(given), commandLine(), packaged).toArray(String[]::new);
        } catch (LinkageError | IllegalStateException noNatives) {
            // The command that needs them will say so.
            return given;
        }
    }

    /**
     * Returns the part of the process's command line that is ours, if it has more than ASCII, and else what was given.
     *
     * @param packaged whether the process is the studio's own launcher, which takes no options for the JVM
     */
    static List<String> choose(List<String> given, List<String> commandLine, boolean packaged) {
        String main = Main.class.getName();
        List<String> typed = (packaged
                        ? commandLine.stream()
                        : commandLine.stream().dropWhile(word -> !word.equals(main) && !word.endsWith("/" + main)))
                .skip(1)
                .toList();
        return typed.stream().flatMapToInt(String::chars).allMatch(letter -> letter < 128)
                ? given
                : typed.stream().flatMap(WindowsArguments::expand).toList();
    }

    /** Windows leaves wildcards to each program. As in Java's launcher, one that matches no file stays as it is. */
    private static Stream<String> expand(String argument) {
        int cut = Math.max(argument.lastIndexOf('/'), argument.lastIndexOf('\\')) + 1;
        String folder = argument.substring(0, cut);
        String name = argument.substring(cut);
        String[] files = name.contains("*") || name.contains("?") ? new File(cut == 0 ? "." : folder).list() : null;
        if (files == null) {
            return Stream.of(argument);
        }
        Pattern pattern = Pattern.compile(
                name.codePoints()
                        .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
                        .collect(Collectors.joining()),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        List<String> found = Stream.of(files)
                .filter(pattern.asMatchPredicate())
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .map(folder::concat)
                .toList();
        return found.isEmpty() ? Stream.of(argument) : found.stream();
    }

    private static List<String> commandLine() {
        try (MemoryStack stack = MemoryStack.stackPush();
                SharedLibrary shell = apiCreateLibrary("shell32")) {
            long line = JNI.callP(apiGetFunctionAddress(Kernel32.getLibrary(), "GetCommandLineW"));
            IntBuffer count = stack.ints(0);
            long array = JNI.callPPP(line, memAddress(count), apiGetFunctionAddress(shell, "CommandLineToArgvW"));
            if (array == NULL) {
                return List.of();
            }
            PointerBuffer words = memPointerBuffer(array, count.get(0));
            List<String> all = IntStream.range(0, count.get(0))
                    .mapToObj(words::getStringUTF16)
                    .toList();
            JNI.callPP(array, apiGetFunctionAddress(Kernel32.getLibrary(), "LocalFree"));
            return all;
        }
    }
}
