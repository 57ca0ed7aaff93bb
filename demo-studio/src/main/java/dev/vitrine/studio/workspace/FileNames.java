package dev.vitrine.studio.workspace;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.document.SceneDocument;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What files are called, and what that says of them. */
public final class FileNames {
    private FileNames() {}

    static String nameOf(List<Path> files) {
        return files.size() == 1 ? nameOf(files.get(0)) : files.size() + " models";
    }

    public static String nameOf(Path file) {
        return oneLine(String.valueOf(file.getFileName()));
    }

    static String extension(Path file) {
        String name = nameOf(file).toLowerCase(Locale.ROOT);
        return name.substring(name.lastIndexOf('.') + 1);
    }

    public static boolean isScene(Path file) {
        return hasExtension(nameOf(file), List.of(SceneDocument.EXTENSION));
    }

    static boolean isModel(Path file) {
        return hasExtension(nameOf(file), ModelLoader.extensions());
    }

    /** Returns whether a name ends in one of these extensions, which may have two parts, whatever its case. */
    public static boolean hasExtension(String name, List<String> extensions) {
        String lower = name.toLowerCase(Locale.ROOT);
        return extensions.stream().anyMatch(extension -> lower.endsWith("." + extension));
    }

    /** Returns the extensions of scenes and of all models. */
    public static List<String> openableExtensions() {
        return Stream.concat(Stream.of(SceneDocument.EXTENSION), ModelLoader.extensions().stream())
                .toList();
    }

    /** Returns a name from a file with spaces for its line breaks and other control characters. */
    public static String oneLine(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
    }
}
