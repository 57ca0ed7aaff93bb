package dev.vitrine.studio.workspace;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.document.SceneDocument;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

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
        return nameOf(file).toLowerCase(Locale.ROOT).endsWith("." + SceneDocument.EXTENSION);
    }

    static boolean isModel(Path file) {
        String name = nameOf(file).toLowerCase(Locale.ROOT);
        return ModelLoader.extensions().stream().anyMatch(extension -> name.endsWith("." + extension));
    }

    /** Returns a name from a file with spaces for its line breaks and other control characters. */
    public static String oneLine(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
    }
}
