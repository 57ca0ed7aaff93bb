package dev.vitrine.studio.content;

import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The pictures that can light a scene. */
public final class Panoramas {
    public static final List<String> EXTENSIONS = List.of("hdr", "exr", "ktx", "ktx2", "dds", "jpg", "jpeg", "png");

    private Panoramas() {}

    public static TextureData read(Path file) throws IOException {
        TextureData picture = TextureData.read(file);
        if (picture.format().isInteger()) {
            throw new IOException("Cannot use " + file + " as an environment: it holds whole numbers, not light.");
        }
        return picture;
    }
}
