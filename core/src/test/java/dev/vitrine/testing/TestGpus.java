package dev.vitrine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.Validation;
import dev.vitrine.gpu.internal.Adapter;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.internal.ViewCore;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The two software drivers that tests run on, with the validation layer on. */
public final class TestGpus {
    private TestGpus() {}

    public static Gpu lavapipe() {
        return validated("llvmpipe");
    }

    public static Gpu swiftShader() {
        return validated("swiftshader");
    }

    /** For {@code @MethodSource("dev.vitrine.testing.TestGpus#both")}. */
    public static List<Gpu> both() {
        return List.of(lavapipe(), swiftShader());
    }

    /** Returns how many groups of Vulkan objects exist on a device. */
    public static int liveObjects(Gpu gpu) {
        Device device = Adapter.ACCESSOR.open(gpu).join();
        try {
            return device.lifetimes().count();
        } finally {
            device.leave();
        }
    }

    /** Closes a view, and waits until it has freed what it held. */
    public static void closeAndWait(SceneView view) {
        view.close();
        ViewCore.ACCESSOR.open(view).whenFreed().orTimeout(60, TimeUnit.SECONDS).join();
    }

    private static Gpu validated(String name) {
        assertThat(Validation.isActive()).as("the validation layer is on").isTrue();
        return Gpu.select(name);
    }
}
