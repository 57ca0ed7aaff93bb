package dev.vitrine.studio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Model files whose numbers are plain to see. */
public final class TestModels {
    private TestModels() {}

    /** Writes a white square from -1 to 1 in X and Y that faces +Z. */
    public static Path square(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file.resolveSibling("white.mtl"), "newmtl white\nKd 1 1 1\n");
        return Files.writeString(
                file, "mtllib white.mtl\nusemtl white\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nf 1 2 3 4\n");
    }

    /** Writes white cubes of side 2 and of one material, in a row along X: the first around -2, the next around 2. */
    public static Path cubes(Path file, String... names) throws IOException {
        square(file);
        var text = new StringBuilder("mtllib white.mtl\n");
        for (int i = 0; i < names.length; i++) {
            text.append("o ").append(names[i]).append("\nusemtl white\n");
            for (int corner = 0; corner < 8; corner++) {
                text.append("v %d %d %d\n"
                        .formatted(4 * i - 3 + 2 * (corner & 1), (corner & 2) - 1, (corner >> 1 & 2) - 1));
            }
            text.append("f -4 -3 -1 -2\nf -8 -6 -5 -7\nf -7 -5 -1 -3\nf -8 -4 -2 -6\nf -6 -2 -1 -5\nf -8 -7 -3 -4\n");
        }
        return Files.writeString(file, text);
    }
}
