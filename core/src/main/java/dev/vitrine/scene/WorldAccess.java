package dev.vitrine.scene;

import static dev.vitrine.scene.internal.SceneLock.LOCK;

import dev.vitrine.scene.internal.Journal;
import dev.vitrine.scene.internal.SceneAccess;

/** The scene package's side of {@link SceneAccess}. */
final class WorldAccess extends SceneAccess {
    @Override
    public void watch(World world, Runnable onChange) {
        synchronized (LOCK) {
            world.publisher().watchers.add(onChange);
        }
    }

    @Override
    public void unwatch(World world, Runnable onChange) {
        synchronized (LOCK) {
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
    public boolean publish(World world, long nanos) {
        return world.publish(nanos);
    }

    @Override
    public Journal journal(World world) {
        return world.publisher().journal;
    }
}
