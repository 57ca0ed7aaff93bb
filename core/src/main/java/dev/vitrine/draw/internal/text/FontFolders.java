package dev.vitrine.draw.internal.text;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the system's font files, and ranks them by their names, with no file opened. */
final class FontFolders {
    private static final int DEEPEST = 8;

    /** The plain sans-serifs of Windows, macOS and Linux: first those for Latin text, then those for other scripts. */
    private static final List<String> PREFERRED = List.of("""
            segoeui helveticaneue helvetica dejavusans notosans-regular liberationsans-regular arial roboto-regular
            msyh yugothr malgun nirmala leelawui seguisym pingfang applesdgothicneo geezapro notosanscjk-regular
            """.strip().split("\\s+", -1));

    /** LastResort has a placeholder for every character. */
    private static final Pattern FONT = Pattern.compile("(?!lastresort).*\\.(ttf|otf|ttc|otc)");

    private static final Pattern STYLED = Pattern.compile("bold|italic|oblique|light|thin|black|condensed|narrow|mono");

    private FontFolders() {}

    /** Returns the folders that the property {@code vitrine.fonts} lists, or else the system's and the user's. */
    static List<String> ofSystem() {
        String chosen = System.getProperty("vitrine.fonts");
        if (chosen != null) {
            return Stream.of(chosen.split(File.pathSeparator, -1))
                    .filter(folder -> !folder.isEmpty())
                    .toList();
        }
        String home = System.getProperty("user.home", "");
        String system = System.getProperty("os.name", "");
        if (system.startsWith("Windows")) {
            String windows = System.getenv("WINDIR");
            return List.of(
                    (windows == null ? "C:/Windows" : windows) + "/Fonts",
                    home + "/AppData/Local/Microsoft/Windows/Fonts");
        }
        return system.startsWith("Mac")
                ? List.of("/System/Library/Fonts", "/Library/Fonts", home + "/Library/Fonts")
                : List.of("/usr/share/fonts", "/usr/local/share/fonts", home + "/.local/share/fonts", home + "/.fonts");
    }

    /** Returns the font files in and under the folders, the best first. What cannot be read is left out. */
    static List<Path> files(List<String> folders) {
        List<Path> files = new ArrayList<>();
        var collector = new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (FONT.matcher(name(file)).matches()) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                return FileVisitResult.CONTINUE;
            }
        };
        for (String folder : folders) {
            try {
                Files.walkFileTree(Path.of(folder), Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST, collector);
            } catch (IOException | InvalidPathException e) {
                SystemFonts.LOG.log(System.Logger.Level.WARNING, "Cannot list the fonts in " + folder + ": " + e);
            }
        }
        files.sort(Comparator.comparingInt(FontFolders::rank).thenComparing(Comparator.naturalOrder()));
        return files;
    }

    /** Returns whether a font is known to suit ordinary text. */
    static boolean isPreferred(Path file) {
        return rank(file) < PREFERRED.size();
    }

    private static int rank(Path file) {
        String name = name(file);
        int known = PREFERRED.indexOf(name.substring(0, name.lastIndexOf('.')));
        return known >= 0
                ? known
                : PREFERRED.size() + (STYLED.matcher(name).find() ? 2 : 0) + (name.contains("sans") ? 0 : 1);
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
