package dev.vitrine.document;

import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.document.internal.file.MovedFiles;
import dev.vitrine.document.internal.state.ModelEntry;
import dev.vitrine.document.internal.world.FileStamp;
import dev.vitrine.document.internal.world.ModelInstance;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.ColorLegend;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.Playback;
import dev.vitrine.scene.PropertyColoring;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A model file as one document has read it, or has failed to. It belongs to the document's thread once it is added, but
 * where a method says otherwise.
 */
public final class DocumentModel {
    private final Path file;
    private final @Nullable ModelInstance instance;
    private final @Nullable ModelEntry missing;

    DocumentModel(ModelInstance instance) {
        this.instance = instance;
        file = instance.entry().file();
        missing = null;
    }

    DocumentModel(ModelEntry missing) {
        this.missing = missing;
        file = missing.file();
        instance = null;
    }

    /**
     * Reads a model for {@link SceneDocument#add} or {@link SceneDocument#replace}. It blocks, and any thread may call.
     *
     * @param file the model's file
     * @param loader what reads it
     * @throws LoadException if it cannot be read, or the thread is interrupted
     */
    public static DocumentModel read(Path file, ModelLoader loader) throws LoadException {
        return new DocumentModel(ModelInstance.load(loader, file));
    }

    /** Returns the absolute path of its file. Any thread may call. */
    public Path file() {
        return file;
    }

    /**
     * Returns the model. What is changed on it directly is neither undone nor saved, but for which of {@link #clips} it
     * plays and where.
     *
     * @throws IllegalStateException if it is one of {@link SceneDocument#missingModels}
     */
    public Model model() {
        return instance().model();
    }

    /**
     * Returns the materials that its file gives its nodes. {@link Model#materials} also has the copies that edited parts
     * show.
     *
     * @throws IllegalStateException if it is missing
     */
    public List<PbrMaterial> materials() {
        return instance().originalMaterials();
    }

    /**
     * Returns its own clips and then those from other files, each under a label of its own.
     *
     * @throws IllegalStateException if it is missing
     */
    public Map<String, AnimationClip> clips() {
        return instance().clips().byLabel();
    }

    /**
     * Loops a clip from another file, and adds it to {@link #clips}. That is saved, but is no edit.
     *
     * @param clipFile the file, which a scene file then names
     * @param clip the first of that file's {@link ModelLoader#loadClips clips}
     * @throws IllegalArgumentException if the clip moves no node of this model
     * @throws IllegalStateException if it is missing
     */
    public Playback play(Path clipFile, AnimationClip clip) {
        return instance().clips().playFrom(clipFile.toAbsolutePath().normalize(), clip);
    }

    /** Returns what {@link NodeEdits#colorBy} has set. */
    public Optional<PropertyColoring> coloring() {
        return Optional.ofNullable((missing != null ? missing : instance().entry()).coloring());
    }

    /** Returns the legend of its {@link #coloring}; nothing if it has none, is missing, or no longer has the property. */
    public Optional<ColorLegend> legend() {
        return Optional.ofNullable(instance == null ? null : instance.legend());
    }

    /** Returns whether its file has been written or removed since it was read; false if it is missing. Any thread may call. */
    public boolean hasFileChanged() {
        return instance != null && !FileStamp.of(file).equals(instance.stamp());
    }

    /**
     * Looks for a file of this one's name and, if that is known, its size. It blocks, and any thread may call.
     *
     * @param folder where to look: in it and four levels below, nearest first, among 20,000 entries at most
     */
    public Optional<Path> findIn(Path folder) {
        return MovedFiles.find(
                file, missing != null ? missing.bytes() : instance().stamp().bytes(), folder);
    }

    ModelInstance instance() {
        if (instance == null) {
            throw new IllegalStateException("The model " + file + " is missing.");
        }
        return instance;
    }

    int id() {
        return missing != null ? missing.id() : instance().entry().id();
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
