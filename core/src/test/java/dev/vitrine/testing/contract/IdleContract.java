package dev.vitrine.testing.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Kit;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.view.Presentation;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A viewport with nothing to show costs nothing. */
@Tag(Kit.BOTH_PIPELINES)
public abstract class IdleContract extends ViewportContract {
    private static final long WATCH_MILLIS = 500;

    protected IdleContract(Kit kit) {
        super(kit);
    }

    @ParameterizedTest
    @EnumSource
    void idleHiddenOrMinimisedDrawsNoFrames(Presentation presentation) {
        try (Rig<?> rig = kit.showSquare(presentation)) {
            Port port = rig.port();
            var pulses = new AtomicInteger();
            onPulse(rig, pulses::incrementAndGet);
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

    /** Calls the listener at each pulse, in a toolkit that has them. */
    protected void onPulse(Rig<?> rig, Runnable listener) {}

    /** Returns whether the toolkit's thread is still when it has nothing to do, so that its time counts as ours. */
    protected boolean uiThreadRests() {
        return true;
    }

    /** Waits for a stretch with no frame and no pulse, in which our threads use under 1% of a core. */
    private void awaitRest(Rig<?> rig, AtomicInteger pulses) {
        Thread ui = uiThreadRests() ? rig.get(Thread::currentThread) : null;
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
