package dev.vitrine.windows;

import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Models with awkward names. */
final class Models {
    /** A name that the Western code page can spell. */
    static final String WESTERN = "Größe à la carte";

    /** A name that no single code page can spell. */
    static final String MIXED = "модель 模型 é";

    private Models() {}

    /**
     * Writes a square from -1 to 1 in X and Y that faces +Z, into a new folder. Its colour comes from a texture in a
     * folder below. All of them carry the name.
     */
    static Path square(Path parent, String name, int rgb) throws IOException {
        Path folder = parent.resolve(name);
        Path textures = Files.createDirectories(folder.resolve(name + " maps"));
        TextureData.ofArgb(1, 1, new int[] {0xff000000 | rgb}).savePng(textures.resolve(name + ".png"));
        Files.writeString(
                folder.resolve(name + ".mtl"),
                "newmtl paint\r\nKd 1 1 1\r\nmap_Kd %s maps\\%s.png\r\n".formatted(name, name));
        return Files.writeString(
                folder.resolve(name + ".obj"), """
                mtllib %s.mtl
                usemtl paint
                v -1 -1 0
                v 1 -1 0
                v 1 1 0
                v -1 1 0
                vt 0.5 0.5
                f 1/1 2/1 3/1 4/1
                """.formatted(name).replace("\n", "\r\n"));
    }
}
