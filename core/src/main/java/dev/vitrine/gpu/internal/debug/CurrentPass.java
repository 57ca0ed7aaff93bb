package dev.vitrine.gpu.internal.debug;

import org.jspecify.annotations.Nullable;

/** The pass that each thread is working on, for the messages that its Vulkan calls cause. */
final class CurrentPass {
    private static final ThreadLocal<@Nullable String> NAME = new ThreadLocal<>();

    private CurrentPass() {}

    static @Nullable String name() {
        return NAME.get();
    }

    static void set(@Nullable String name) {
        NAME.set(name);
    }
}
