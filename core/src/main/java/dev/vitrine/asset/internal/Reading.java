package dev.vitrine.asset.internal;

import dev.vitrine.scene.SceneNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.DoubleConsumer;

/** The state of one import, which its readers share. Materials are read on several threads at once. */
public final class Reading {
    // The stages of an import, as rough fractions of its time.
    public static final double OPENED = 0.1;
    public static final double PARSED = 0.6;
    public static final double BUILT = 0.9;

    private static final int MAX_WARNINGS = 200;

    public final SceneNode root;
    public final ReferenceResolver references;
    public final TextureCache pictures = new TextureCache(this);
    public final boolean clipsOnly;
    public ModelOptions options = ModelOptions.NONE;

    private final DoubleConsumer progress;
    private final List<ImportedModel.Clip> clips = new ArrayList<>();
    private final Set<String> warnings = new ConcurrentSkipListSet<>();
    private final Set<String> missingTextures = new ConcurrentSkipListSet<>();

    public Reading(String name, ReferenceResolver references, boolean clipsOnly, DoubleConsumer progress) {
        this.progress = progress;
        root = new SceneNode(name);
        this.references = references;
        this.clipsOnly = clipsOnly;
    }

    /** Reports a stage, on the thread that began the import. */
    public void progress(double fraction) {
        progress.accept(fraction);
    }

    public void warn(String sentence) {
        if (warnings.size() < MAX_WARNINGS) {
            warnings.add(sentence);
        }
    }

    void missingTexture(String name, String reason) {
        missingTextures.add(name);
        warn("The texture " + name + " is left out: " + reason + ".");
    }

    /** Adds a clip, unless it moves nothing. Tracks whose times make no sense are left out. */
    public void addClip(String name, List<ImportedModel.Track> tracks) {
        var sound = new ArrayList<ImportedModel.Track>();
        for (ImportedModel.Track track : tracks) {
            try {
                track.build();
                sound.add(track);
            } catch (IllegalArgumentException e) {
                warn(String.valueOf(e.getMessage()));
            }
        }
        if (!sound.isEmpty()) {
            clips.add(new ImportedModel.Clip(name.isBlank() ? "Animation " + clips.size() : name, sound));
        }
    }

    public ImportedModel result() {
        return new ImportedModel(root, clips, List.copyOf(warnings), List.copyOf(missingTextures), options);
    }
}
