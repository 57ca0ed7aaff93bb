package dev.vitrine.asset.internal.load;

import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One load.
 *
 * @param file a {@code file:}, {@code jar:file:} or {@code jrt:} address, which keeps a name's bytes in any locale
 * @param name what the model's root is called
 * @param clipsOnly whether meshes and textures may be left out
 * @param searchFolders where else to look for what the model refers to
 * @param confinement the folder that references may not leave, if any
 * @param extensions those of all the loader's readers, by which the model in a zip is found
 * @param readers the class names of the readers that a worker chooses among, in order of precedence
 * @param heapBytes the most that the application's heap can hold, which sets the load's budget
 */
public record ImportRequest(
        URI file,
        String name,
        boolean clipsOnly,
        List<URI> searchFolders,
        @Nullable URI confinement,
        List<String> extensions,
        List<String> readers,
        long heapBytes) {
    public ImportRequest withReaders(List<String> classNames) {
        return new ImportRequest(file, name, clipsOnly, searchFolders, confinement, extensions, classNames, heapBytes);
    }
}
