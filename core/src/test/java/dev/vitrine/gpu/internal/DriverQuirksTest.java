package dev.vitrine.gpu.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.World;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.testing.rig.Fault;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.internal.ViewCore;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lwjgl.system.Platform;

class DriverQuirksTest {
    private static final DriverQuirks METAL = DriverQuirks.of(Platform.MACOSX, Gpu.Kind.INTEGRATED);

    /** MoltenVK's types on Apple's GPUs are private, shared and memoryless. */
    @Test
    void onlyMetalIsKeptFromLazyMemory() {
        assertThat(METAL.transientMemoryTypes(0b101, 0b100)).isEqualTo(0b001);
        assertThat(METAL.transientMemoryTypes(0b011, 0b100)).isEqualTo(0b011);
        assertThat(DriverQuirks.of(Platform.LINUX, Gpu.Kind.INTEGRATED).transientMemoryTypes(0b101, 0b100))
                .isEqualTo(0b101);
        assertThat(DriverQuirks.of(Platform.MACOSX, Gpu.Kind.SOFTWARE))
                .isEqualTo(new DriverQuirks(false, false, true, true));
    }

    @Test
    @NeedsDevice
    void whereCommandsAreCallsALargeMeshTakesFewAndLooksTheSame() {
        Gpu gpu = TestGpus.lavapipe();
        Adapter adapter = Adapter.ACCESSOR.open(gpu);
        DriverQuirks own = adapter.quirks();
        var world = new World();
        var material = Shapes.unlit("#ff0000");
        Geometry large = grid(200);
        for (int i = 0; i < 8; i++) {
            world.add(new SceneNode(large, material)).setPosition(i * 0.45 - 1.8, 0, 0);
        }
        world.add(new SceneNode(grid(2), material)).setPosition(0, -1, 0);
        Drawn byCluster = draw(gpu, world);
        adapter.setQuirks(METAL);
        try {
            Drawn whole = draw(gpu, world);
            assertThat(byCluster.commands()).isGreaterThan(150);
            assertThat(whole.commands()).isBetween(2L, 13L);
            assertThat(whole.picture().pixels()).isEqualTo(byCluster.picture().pixels());
            assertThat(List.of(whole.picture().argb(6, 28), whole.picture().argb(35, 44)))
                    .containsOnly(0xffff0000);
        } finally {
            adapter.setQuirks(own);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    @NeedsDevice
    void transparencyLastsAfterAShadowPassInTheSameSubmission(Gpu gpu) {
        var view = new SceneView();
        try {
            view.setGpu(gpu);
            ViewCore.ACCESSOR.open(view).state().budget.setNanos(1e18);
            view.changeSettings(settings -> settings.withBackground(Rgba.BLACK).withShadows(true));
            Shapes.lookAtSquare(view.camera());
            view.world().add(new SceneNode(Shapes.square(), Shapes.unlit("#0000ff")));
            view.world()
                    .add(new SceneNode(
                            Shapes.square(), Shapes.unlit("#ff000080").setAlphaMode(PbrMaterial.AlphaMode.BLEND)))
                    .setPosition(0, 0, 0.5);
            view.world().add(new SceneNode("sun")).setLight(SceneLight.directional(Rgba.WHITE, 1));
            // Half of each, in linear light.
            int mixed = view.snapshot(16, 16).join().argb(8, 8);
            assertThat(List.of(mixed >> 16 & 255, mixed & 255)).allMatch(channel -> Math.abs(channel - 188) <= 2);
        } finally {
            TestGpus.closeAndWait(view);
        }
    }

    private record Drawn(long commands, TextureData picture) {}

    private static Drawn draw(Gpu gpu, World world) {
        var view = new SceneView();
        try {
            view.setGpu(gpu);
            view.setWorld(world);
            view.changeSettings(settings -> settings.withSamples(1));
            Shapes.lookAtSquare(view.camera());
            while (view.drawFrame(8, 8).join().pendingContent() > 0) {
                LockSupport.parkNanos(20_000_000);
            }
            var commands = new AtomicLong();
            try (Fault draws = Fault.onDevice(gpu, "vkCmdDrawIndexedIndirect")) {
                draws.before(arguments -> commands.addAndGet(arguments[3] & 0xffffffffL));
                TextureData picture = view.snapshot(64, 64).join();
                return new Drawn(commands.get(), picture);
            }
        } finally {
            TestGpus.closeAndWait(view);
        }
    }

    /** Returns a square of side 0.4, of twice this number squared of triangles. */
    private static Geometry grid(int cells) {
        int row = cells + 1;
        float[] positions = new float[row * row * 3];
        for (int i = 0; i < row * row; i++) {
            int y = i / row;
            positions[i * 3] = 0.4f * (i % row) / cells;
            positions[i * 3 + 1] = 0.4f * y / cells;
        }
        int[] indices = IntStream.range(0, cells * cells)
                .map(cell -> cell / cells * row + cell % cells)
                .flatMap(at -> IntStream.of(at, at + 1, at + row + 1, at, at + row + 1, at + row))
                .toArray();
        return Geometry.builder(Geometry.Primitive.TRIANGLES, positions)
                .indices(indices)
                .build();
    }
}
