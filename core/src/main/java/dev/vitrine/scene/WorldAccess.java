package dev.vitrine.scene;

import dev.vitrine.scene.internal.FileFacts;
import dev.vitrine.scene.internal.Journal;
import dev.vitrine.scene.internal.Keyframes;
import dev.vitrine.scene.internal.Placement;
import dev.vitrine.scene.internal.SceneAccess;
import dev.vitrine.scene.internal.TreeChanges;
import dev.vitrine.scene.internal.WorldLock;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The scene package's side of {@link SceneAccess}. */
@SuppressWarnings("try") // The resources are locks, which the blocks have no need to name.
final class WorldAccess extends SceneAccess {
    @Override
    public boolean isDrawn(SceneNode node, World world) {
        try (WorldLock held = node.lock()) {
            Placement placement = node.placement;
            return node.world == world && placement != null && placement.shown && placement.admitted;
        }
    }

    @Override
    public void watch(World world, Runnable onChange) {
        try (WorldLock held = world.root().lock()) {
            world.publisher().watchers.add(onChange);
        }
    }

    @Override
    public void unwatch(World world, Runnable onChange) {
        try (WorldLock held = world.root().lock()) {
            world.publisher().watchers.remove(onChange);
        }
    }

    @Override
    public void watch(SceneCamera camera, Runnable onChange) {
        camera.watchers.add(onChange);
    }

    @Override
    public void unwatch(SceneCamera camera, Runnable onChange) {
        camera.watchers.remove(onChange);
    }

    @Override
    public void watch(NodeSelection selection, Runnable onChange) {
        selection.watchers.add(onChange);
    }

    @Override
    public void unwatch(NodeSelection selection, Runnable onChange) {
        selection.watchers.remove(onChange);
    }

    @Override
    public @Nullable Object lineage(Geometry geometry) {
        return geometry.lineage();
    }

    @Override
    public boolean publish(World world, long nanos) {
        return world.publish(nanos);
    }

    @Override
    public void step(
            World world, Runnable changes, Object lock, LongSupplier clock, long nanos, LongConsumer published) {
        world.edit(() -> {
            changes.run();
            synchronized (lock) {
                long start = clock.getAsLong();
                try (WorldLock held = world.root().lock()) {
                    world.publisher().publishStep(start, nanos);
                }
                published.accept(start);
            }
        });
    }

    @Override
    public boolean publishAtRest(World world) {
        return world.publishAtRest();
    }

    @Override
    public void releaseDeparted(World world) {
        try (WorldLock held = world.root().lock()) {
            world.releaseDeparted();
        }
    }

    @Override
    public TreeChanges treeChanges(World world) {
        return world.treeChanges;
    }

    @Override
    public void hide(World world, List<SceneNode> nodes) {
        world.selection().hide(nodes);
    }

    @Override
    public Journal journal(World world) {
        return world.publisher().journal;
    }

    @Override
    public Model model(
            SceneNode root,
            List<AnimationClip> clips,
            FileFacts facts,
            List<ModelScene> scenes,
            int shown,
            List<ModelCamera> cameras,
            List<MaterialVariant> variants) {
        NodeIds.assign(root, scenes);
        return new Model(root, clips, facts, scenes, shown, cameras, variants);
    }

    @Override
    public FormerTree formerTree(Model model) {
        return model.facts.former();
    }

    @Override
    public Keyframes keyframes(AnimationTrack track) {
        return track.keyframes();
    }
}
