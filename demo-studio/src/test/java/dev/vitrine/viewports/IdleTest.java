package dev.vitrine.viewports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.view.Presentation;
import dev.vitrine.viewports.rig.Await;
import dev.vitrine.viewports.rig.FxRig;
import dev.vitrine.viewports.rig.Kit;
import dev.vitrine.viewports.rig.Port;
import dev.vitrine.viewports.rig.Rig;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A viewport with nothing to show costs nothing. */
@Tag(Kit.BOTH_PIPELINES)
class IdleTest {
    private static final long WATCH_MILLIS = 500;

    @ParameterizedTest
    @MethodSource(Kit.WITH_PRESENTATIONS)
    void idleHiddenOrMinimisedDrawsNoFrames(Kit kit, Presentation presentation) {
        try (Rig<?> rig = kit.showSquare(presentation)) {
            Port port = rig.port();
            var pulses = new AtomicInteger();
            if (rig instanceof FxRig fx) {
                rig.run(() -> fx.stage().getScene().addPostLayoutPulseListener(pulses::incrementAndGet));
            }
            awaitRest(rig, pulses);

            rig.moveTo(Rig.Home.TAB);
            port.view().setContinuous(true);
            List<Consumer<Boolean>> ways = List.of(port::setVisible, rig::selectTab, seen -> rig.setMinimised(!seen));
            for (Consumer<Boolean> setSeen : ways) {
                setSeen.accept(false);
                awaitRest(rig, pulses);
                long before = port.frames();
                setSeen.accept(true);
                Await.until(() -> assertThat(port.frames()).isGreaterThan(before + 3));
                rig.awaitSquare();
                port.awaitActive(presentation);
            }
        }
    }

    /**
     * Waits for a stretch with no frame and no pulse, in which our threads and Swing's use under 1% of a core. JavaFX's
     * thread is left out: its timer takes about that much with no viewport at all.
     */
    private static void awaitRest(Rig<?> rig, AtomicInteger pulses) {
        Thread ui = rig instanceof FxRig ? null : rig.get(Thread::currentThread);
        Await.until(() -> {
            long frames = rig.port().frames();
            int pulsed = pulses.get();
            Map<Thread, Long> before = processorTimes(ui);
            long start = System.nanoTime();
            Await.watchFor(WATCH_MILLIS);
            long used = processorTimes(ui).entrySet().stream()
                    .mapToLong(now -> Math.max(0, now.getValue() - before.getOrDefault(now.getKey(), 0L)))
                    .sum();
            assertThat(rig.port().frames()).as("frames").isEqualTo(frames);
            assertThat(pulses).as("pulses").hasValue(pulsed);
            assertThat((double) used / (System.nanoTime() - start))
                    .as("share of a core")
                    .isLessThan(0.01);
        });
    }

    @SuppressWarnings("deprecation") // Java 17 has no threadId.
    private static Map<Thread, Long> processorTimes(Thread ui) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.equals(ui) || thread.getName().startsWith("vitrine-"))
                .collect(Collectors.toMap(thread -> thread, thread -> threads.getThreadCpuTime(thread.getId())));
    }
}
