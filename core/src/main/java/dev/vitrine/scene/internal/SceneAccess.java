package dev.vitrine.scene.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.AnimationTrack;
import dev.vitrine.scene.FormerTree;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialVariant;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelCamera;
import dev.vitrine.scene.ModelScene;
import dev.vitrine.scene.NodeSelection;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Opens the parts of the scene package that the engine needs and users don't. */
public abstract class SceneAccess {
    private static volatile @Nullable SceneAccess instance;

    public static SceneAccess get() {
        if (instance == null) {
            try {
                MethodHandles.lookup().ensureInitialized(World.class);
            } catch (IllegalAccessException e) {
                throw new LinkageError("World is public, so it can be initialised", e);
            }
        }
        return requireNonNull(instance);
    }

    public static void install(SceneAccess access) {
        instance = access;
    }

    /** Calls {@code onChange}, which must only signal, whenever the world has something new to publish. */
    public abstract void watch(World world, Runnable onChange);

    public abstract void unwatch(World world, Runnable onChange);

    /** Calls {@code onChange}, which must only signal, whenever the selection changes. */
    public abstract void watch(NodeSelection selection, Runnable onChange);

    public abstract void unwatch(NodeSelection selection, Runnable onChange);

    /** Returns whether a node was in this world, visible and not isolated away, when that last published. */
    public abstract boolean isDrawn(SceneNode node, World world);

    /** Returns what a geometry shares with those that were rewritten from the same one; {@code null} if it was built. */
    public abstract @Nullable Object lineage(Geometry geometry);

    /** Calls {@code onChange}, which must only signal, whenever the camera changes. */
    public abstract void watch(SceneCamera camera, Runnable onChange);

    public abstract void unwatch(SceneCamera camera, Runnable onChange);

    /**
     * Poses what is playing for the moment {@code nanos}, and publishes all changes, unless an edit is open: that
     * edit publishes when it ends. Returns whether a clip is still playing.
     */
    public abstract boolean publish(World world, long nanos);

    /**
     * Runs one fixed-rate step as an edit, and publishes it as motions that take {@code nanos}. That, and
     * {@code published} with the moment on the clock, happen under {@code lock}.
     */
    public abstract void step(
            World world, Runnable changes, Object lock, LongSupplier clock, long nanos, LongConsumer published);

    /** Returns the world's published changes. They have one reader, who holds {@link Journal#lock}. */
    public abstract Journal journal(World world);

    /** Publishes with no frame, so clips stand still. Returns false, and does nothing, while an edit is open. */
    public abstract boolean publishAtRest(World world);

    /** Lets go of the nodes that have left a world, if it has no view. */
    public abstract void releaseDeparted(World world);

    /**
     * Makes the model of a file.
     *
     * @param scenes if there are none, what is under the root is the only scene
     * @param shown the place in {@code scenes} of the one whose nodes are under the root
     */
    public abstract Model model(
            SceneNode root,
            List<AnimationClip> clips,
            FileFacts facts,
            List<ModelScene> scenes,
            int shown,
            List<ModelCamera> cameras,
            List<MaterialVariant> variants);

    public abstract TreeChanges treeChanges(World world);

    /** Hides those of the nodes that are in the world, until {@link NodeSelection#showAll}. */
    public abstract void hide(World world, List<SceneNode> nodes);

    public abstract FormerTree formerTree(Model model);

    public abstract Keyframes keyframes(AnimationTrack track);
}
