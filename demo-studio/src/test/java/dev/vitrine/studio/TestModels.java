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
}
