package dev.vitrine.scene.internal;

/**
 * The monitor that guards all scene state. There is one for all worlds because nodes move between worlds and materials
 * are shared by them. It is never held across a user's callback, a file or the GPU.
 */
public final class SceneLock {
    public static final Object LOCK = new Object();

    private SceneLock() {}
}
