package dev.vitrine.studio.cli;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Writes the files that commands make, and their missing folders. */
final class Outputs {
    private Outputs() {}

    static void savePicture(TextureData picture, Path file) {
        try {
            picture.savePng(file);
        } catch (IOException e) {
            throw Failure.ofWriting(file, e);
        }
    }

    static void saveText(String text, Path file) {
        try {
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.writeString(file, text);
        } catch (IOException e) {
            throw Failure.ofWriting(file, e);
        }
    }

    /** Refuses both or neither of {@code -o} and {@code --output-dir}, and one file for several models. */
    static void requireOneTarget(@Nullable Path file, @Nullable Path folder, int models, String choices) {
        if ((file == null) == (folder == null)) {
            throw new Failure(Failure.USAGE, "Give either " + choices + ".");
        }
        if (file != null && models > 1) {
            throw new Failure(Failure.USAGE, "-o takes one model; for " + models + ", use --output-dir DIR.");
        }
    }

    /** Refuses a size that the device cannot draw. */
    static void requireFits(Values.Size size, Gpu gpu) {
        if (Math.max(size.width(), size.height()) > gpu.maxImageSize()) {
            throw new Failure(
                    Failure.USAGE,
                    "--size " + size.width() + "x" + size.height() + " is too large: " + gpu.name() + " draws at most "
                            + gpu.maxImageSize() + " pixels a side.");
        }
    }
}
