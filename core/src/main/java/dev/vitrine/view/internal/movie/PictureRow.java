package dev.vitrine.view.internal.movie;

import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** Writes each frame as a numbered PNG file. */
public final class PictureRow implements MovieOutput {
    private final Path folder;
    private final List<Path> unfinished = new ArrayList<>();

    /** Refuses a folder with the frames of another movie, which an encoder would take for part of this one. */
    public PictureRow(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        try (DirectoryStream<Path> old = Files.newDirectoryStream(folder, "frame-[0-9]*.png")) {
            Iterator<Path> files = old.iterator();
            if (files.hasNext()) {
                throw new FileAlreadyExistsException(
                        files.next().toString(),
                        null,
                        "the folder holds the frames of another movie; choose an empty one");
            }
        }
    }

    @Override
    public void write(int index, TextureData picture) throws IOException {
        Path file = folder.resolve(String.format(Locale.ROOT, "frame-%05d.png", index));
        unfinished.add(file);
        picture.savePng(file);
    }

    @Override
    public void finish() {
        unfinished.clear();
    }

    @Override
    public void close() throws IOException {
        for (Path file : unfinished) {
            Files.deleteIfExists(file);
        }
    }
}
