package dev.vitrine.view.internal.movie;

import dev.vitrine.texture.TextureData;
import java.io.IOException;

/** Where a movie's frames go. One thread calls it. Closing it before {@link #finish} removes what it has written. */
public interface MovieOutput extends AutoCloseable {
    void write(int index, TextureData picture) throws IOException;

    default void finish() throws IOException {}

    @Override
    default void close() throws IOException {}
}
