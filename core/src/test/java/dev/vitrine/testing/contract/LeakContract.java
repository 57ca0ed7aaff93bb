package dev.vitrine.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.util.vma.Vma.vmaCalculateStatistics;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.internal.Adapter;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Child;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.testing.rig.Shot;
import dev.vitrine.view.Presentation;
import java.awt.Rectangle;
import java.io.File;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lwjgl.BufferUtils;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.SharedLibrary;
import org.lwjgl.system.libffi.FFIType;
import org.lwjgl.system.libffi.LibFFI;
import org.lwjgl.util.vma.VmaStatistics;
import org.lwjgl.util.vma.VmaTotalStatistics;

/** Viewports leave nothing behind. */
@Tag(Kit.BOTH_PIPELINES)
public abstract class LeakContract extends ViewportContract {
    private static final int AT_ONCE = 10;

    private record Use(int vulkanObjects, long threads, long descriptors, long nativeBytes) {}

    protected LeakContract(Kit kit) {
        super(kit);
    }

    @ParameterizedTest
    @EnumSource
    void viewportsAreFreedWithNoValidationMessage(Presentation presentation) {
        try (Rig<?> rig = kit.showSquare(presentation)) {
            requireFlat(rig, presentation, AT_ONCE, false);
        }
    }

    /**
     * This has a JVM of its own, without what would hide a leak: the validation layer keeps up to 70 KB of each viewport,
     * the optimising compiler takes megabytes at any time, and Prism frees textures only above its target.
     */
    @ParameterizedTest
    @EnumSource
    void twoHundredViewportsLeaveNothingBehind(Presentation presentation) throws InterruptedException {
        List<String> flags = List.of("-Dvitrine.validation=", "-Dprism.targetvram=1m");
        try (var child =
                new Child(ChildApplication.command(flags, kit, ChildApplication.Act.OPEN_MANY, presentation))) {
            child.requireExit(0, Duration.ofSeconds(170));
            assertThat(child.output()).contains("flat").doesNotContain("Exception");
        }
    }

    /** Opens and closes viewports, then drops some without closing them. The rig shows the square. */
    static void requireFlat(Rig<?> rig, Presentation presentation, int count, boolean inMemory) {
        Gpu gpu = rig.port().view().gpu();
        rig.port().place(0, 200, 40, 40);
        List<WeakReference<Object>> gone = new ArrayList<>();
        cycle(rig, presentation, true, gone);
        cycle(rig, presentation, true, gone);
        Use before = settled(rig, gpu, gone);
        for (int opened = 0; opened < count; opened += AT_ONCE) {
            cycle(rig, presentation, true, gone);
        }
        cycle(rig, presentation, false, gone);
        settled(rig, gpu, gone);
        Await.until(() -> {
            Use after = use(rig, gpu);
            assertThat(after.vulkanObjects()).as("Vulkan objects").isLessThanOrEqualTo(before.vulkanObjects());
            assertThat(after.threads()).as("threads").isLessThanOrEqualTo(before.threads() + 4);
            assertThat(after.descriptors()).as("file descriptors").isLessThanOrEqualTo(before.descriptors() + 4);
            if (inMemory) {
                assertThat(after.nativeBytes() - before.nativeBytes())
                        .as("native bytes")
                        .isLessThan(4 << 20);
                System.out.println("flat: " + before + " " + after);
            }
        });
    }

    /** Shows some viewports, each with a world of its own, and removes them: closed, or only dropped. */
    private static void cycle(Rig<?> rig, Presentation presentation, boolean close, List<WeakReference<Object>> gone) {
        List<Port> ports = new ArrayList<>();
        rig.run(() -> {
            for (int i = 0; i < AT_ONCE; i++) {
                Port port = rig.add();
                port.place(i % 5 * 50, 50 + i / 5 * 50, 40, 40);
                port.setPresentation(presentation);
                port.addSquare();
                ports.add(port);
                gone.add(new WeakReference<>(port.view()));
            }
        });
        var area = new Rectangle(rig.left, Rig.TOP + 50, 250, 100);
        Await.until(() -> assertThat(Shot.of(area).count(Port.GREEN)).isEqualTo(AT_ONCE * 20 * 20));
        ports.forEach(port -> port.awaitActive(presentation));
        if (close) {
            ports.forEach(Port::close);
        }
        rig.run(() -> ports.forEach(Port::remove));
        Await.until(() -> assertThat(Shot.of(area).count(Port.GREEN)).isZero());
    }

    private static Use settled(Rig<?> rig, Gpu gpu, List<WeakReference<Object>> gone) {
        Await.until(() -> {
            use(rig, gpu);
            assertThat(gone.stream().filter(view -> !view.refersTo(null)).count())
                    .as("views not collected")
                    .isZero();
        });
        var last = new AtomicReference<>(use(rig, gpu));
        Await.until(() -> {
            Use now = use(rig, gpu);
            assertThat(last.getAndSet(now).vulkanObjects()).isEqualTo(now.vulkanObjects());
        });
        return last.get();
    }

    /** Frames run first, since a device frees what was retired only between them. */
    private static Use use(Rig<?> rig, Gpu gpu) {
        System.gc();
        rig.port().awaitFrames(2);
        return new Use(TestGpus.liveObjects(gpu), entries("task"), entries("fd"), allocated() - spare(gpu));
    }

    /** A software driver takes its memory from the C heap, and the allocator keeps an empty block of it in hand. */
    private static long spare(Gpu gpu) {
        Device device = Adapter.ACCESSOR.open(gpu).join();
        try (var statistics = VmaTotalStatistics.calloc()) {
            vmaCalculateStatistics(device.allocator(), statistics);
            VmaStatistics total = statistics.total().statistics();
            return total.blockBytes() - total.allocationBytes();
        } finally {
            device.leave();
        }
    }

    private static long entries(String folder) {
        return new File("/proc/self/" + folder).list().length;
    }

    /** Returns the bytes that glibc's allocator has handed out, from its heaps and by mapping. */
    private static long allocated() {
        var fields = new FFIType[10];
        Arrays.fill(fields, LibFFI.ffi_type_uint64);
        ByteBuffer info = BufferUtils.createByteBuffer(fields.length * Long.BYTES);
        try (SharedLibrary libc = APIUtil.apiCreateLibrary("libc.so.6")) {
            var signature = APIUtil.apiCreateCIF(APIUtil.apiCreateStruct(fields));
            LibFFI.ffi_call(signature, libc.getFunctionAddress("mallinfo2"), info, null);
        }
        return info.getLong(4 * Long.BYTES) + info.getLong(7 * Long.BYTES);
    }
}
