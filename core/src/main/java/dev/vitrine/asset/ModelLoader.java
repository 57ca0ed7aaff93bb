package dev.vitrine.asset;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.Formats;
import dev.vitrine.asset.internal.Refusal;
import dev.vitrine.asset.internal.Request;
import dev.vitrine.asset.internal.assimp.AssimpReader;
import dev.vitrine.asset.internal.worker.Importer;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.Model;
import java.nio.file.Path;
import java.util.List;

/** Reads model files. Any thread may call, and several at once. */
public final class ModelLoader {
    public ModelLoader() {}

    /** Returns the file name extensions that can be loaded, in lower case and without the dot. */
    public static List<String> extensions() {
        return Formats.EXTENSIONS;
    }

    /** Readies the importer in the background, and returns at once. */
    public void warmUp() {
        var thread = new Thread(AssimpReader::warmUp, "vitrine-import-start");
        thread.setDaemon(true);
        thread.start();
    }

    /** Reads a model, blocking the calling thread. */
    public Model load(Path file) throws LoadException {
        try {
            return Importer.read(new Request(file.toUri(), FileBytes.name(file), false, List.of(), null))
                    .toModel();
        } catch (Refusal e) {
            throw new LoadException("Cannot load " + file + ": " + e.reason() + ".", e);
        }
    }

    /** Reads the clips of a file, which need hold no model. */
    public List<AnimationClip> loadClips(Path file) throws LoadException {
        List<AnimationClip> clips = load(file).clips();
        if (clips.isEmpty()) {
            throw new LoadException("Cannot load " + file + ": it holds no animation; choose another file.", null);
        }
        return clips;
    }
}
