package dev.vitrine.studio.workspace;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.studio.document.Name;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What files are called, and what that says of them. */
final class FileNames {
    private FileNames() {}

    static String nameOf(List<Path> files) {
        return files.size() == 1 ? nameOf(files.get(0)) : files.size() + " models";
    }

    static String nameOf(Path file) {
        return Name.oneLine(String.valueOf(file.getFileName()));
    }

    static String extension(Path file) {
        String name = nameOf(file).toLowerCase(Locale.ROOT);
        return name.substring(name.lastIndexOf('.') + 1);
    }

    static boolean isModel(Path file) {
        return ModelLoader.extensions().contains(extension(file));
    }
}
