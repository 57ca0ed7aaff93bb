package dev.vitrine.asset;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.internal.DraftFile;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.SceneNode;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a {@link ModelWriter} writes. The files appear only once it has returned, and the exporter closes the streams.
 * Only the thread that called the writer may call.
 */
public final class ModelOutput {
    private final Path file;
    private final @Nullable ModelUnit unit;
    private final Map<String, Draft> drafts = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    private record Draft(DraftFile file, OutputStream stream) {}

    ModelOutput(Path file, @Nullable ModelUnit unit) {
        this.file = file;
        this.unit = unit;
    }

    /** Returns the file's name, without its folder. */
    public String name() {
        return String.valueOf(file.getFileName());
    }

    /** Returns what a length of 1 in the world stands for, or {@code null} if that is not known. */
    public @Nullable ModelUnit unit() {
        return unit;
    }

    /**
     * Returns the buffered stream of the file itself.
     *
     * @throws IOException if it cannot be made
     */
    public OutputStream stream() throws IOException {
        return stream(name());
    }

    /**
     * Returns the buffered stream of a file in the same folder, such as a texture. It replaces any file of that name.
     *
     * @param name with no folder; begin it with {@link #name()}, so that it is no other model's
     * @throws IOException if it cannot be made
     * @throws IllegalArgumentException if the name has a folder
     */
    public OutputStream stream(String name) throws IOException {
        Draft draft = drafts.get(name);
        if (draft == null) {
            Path path = file.resolveSibling(name);
            if (!name.equals(String.valueOf(path.getFileName()))) {
                throw new IllegalArgumentException("A file beside the model needs a plain name, not '" + name + "'.");
            }
            var opened = new DraftFile(path);
            draft = new Draft(opened, new BufferedOutputStream(opened.stream(), 1 << 16));
            drafts.put(name, draft);
        }
        return draft.stream;
    }

    /**
     * Tells the user of something that the format cannot hold. Equal warnings count once.
     *
     * @param sentence a whole one
     */
    public void warn(String sentence) {
        warnings.add(requireNonNull(sentence));
    }

    /** Runs a writer and returns its warnings. The model's own file comes last, so it never names one that is not there. */
    @SuppressWarnings("try") // The resource only cleans up.
    List<String> fill(ModelWriter writer, SceneNode top) throws IOException {
        try (Closeable cleanUp = this::discard) {
            stream();
            writer.write(top, this);
            List<Draft> all = new ArrayList<>(drafts.values());
            Collections.reverse(all);
            for (Draft draft : all) {
                draft.stream.flush();
                draft.file.finish();
            }
            for (Draft draft : all) {
                draft.file.commit();
            }
            return List.copyOf(warnings);
        }
    }

    private void discard() throws IOException {
        for (Draft draft : drafts.values()) {
            draft.file.close();
        }
    }
}
