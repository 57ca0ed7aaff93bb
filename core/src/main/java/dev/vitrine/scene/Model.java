package dev.vitrine.scene;

import static dev.vitrine.scene.internal.SceneLock.LOCK;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one file holds: a tree of nodes and the clips that move them. Any thread may call. */
public final class Model {
    private final SceneNode root;
    private final List<AnimationClip> clips;
    private final List<String> warnings;
    private final List<String> missingTextures;
    private final Bounds3 bounds;

    /**
     * Makes a model and measures it, which visits every vertex.
     *
     * @param warnings sentences on what could not be read as it was meant
     * @param missingTextures the names of textures that were not found or are damaged
     */
    public Model(SceneNode root, List<AnimationClip> clips, List<String> warnings, List<String> missingTextures) {
        this.root = root;
        this.clips = List.copyOf(clips);
        this.warnings = List.copyOf(warnings);
        this.missingTextures = List.copyOf(missingTextures);
        bounds = root.bounds();
    }

    /** Returns the node that holds the model. In a loaded one it has the file's name, and no clip moves it. */
    public SceneNode root() {
        return root;
    }

    public List<AnimationClip> clips() {
        return clips;
    }

    public List<String> warnings() {
        return warnings;
    }

    public List<String> missingTextures() {
        return missingTextures;
    }

    /** Returns the box around the model as it was loaded, in its rest pose. {@link SceneNode#bounds} measures anew. */
    public Bounds3 bounds() {
        return bounds;
    }

    /** Returns a new list of the materials that the nodes show, each once. */
    public List<PbrMaterial> materials() {
        return root.subtree().stream()
                .map(SceneNode::material)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /**
     * Loops a clip in place of the one that is playing. A clip from another file is matched by joint name.
     *
     * @throws IllegalArgumentException if the clip moves no node of this model; what was playing plays on
     */
    public Playback play(AnimationClip clip) {
        synchronized (LOCK) {
            var playback = new Playback(root, clip);
            stop();
            return playback.begin();
        }
    }

    /** Returns the clip that is playing or paused, or {@code null} in the rest pose. */
    public @Nullable Playback playback() {
        synchronized (LOCK) {
            return root.playback;
        }
    }

    /** Goes back to the rest pose. */
    public void stop() {
        synchronized (LOCK) {
            if (root.playback != null) {
                root.playback.end();
            }
        }
    }
}
