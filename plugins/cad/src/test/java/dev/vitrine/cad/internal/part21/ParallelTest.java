package dev.vitrine.cad.internal.part21;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void resultsKeepTheOrderOfTheItems() {
        List<Integer> items = IntStream.range(0, 5000).boxed().toList();
        assertThat(Parallel.map(items, item -> -item))
                .isEqualTo(items.stream().map(item -> -item).toList());
    }

    @Test
    void aFailureEndsTheLoop() {
        assertThatThrownBy(() -> Parallel.forEach(Integer.MAX_VALUE, i -> {
                    if (i == 100) {
                        throw new IllegalStateException("the hundredth");
                    }
                }))
                .hasMessage("the hundredth");
    }

    @Test
    void interruptingTheCallerCancelsWorkThatWouldNeverEnd() {
        Thread caller = Thread.currentThread();
        var running = new AtomicInteger();
        try {
            assertThatThrownBy(() -> Parallel.forEach(8, i -> {
                        running.incrementAndGet();
                        caller.interrupt();
                        try {
                            while (true) {
                                Parallel.checkCancelled();
                            }
                        } finally {
                            running.decrementAndGet();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(running).hasValue(0);
    }
}
