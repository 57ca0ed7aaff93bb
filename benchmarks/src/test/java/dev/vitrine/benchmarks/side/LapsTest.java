package dev.vitrine.benchmarks.side;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class LapsTest {
    @Test
    void timesWholeLapsOfShownFramesOnceContentHasArrived() {
        var clock = new AtomicLong();
        var laps = new Laps(new Trial(8, 1, 1), clock::get);
        double last = -1;
        for (int frame = 0; !laps.rate().isDone(); frame++) {
            boolean ready = frame >= 20;
            clock.addAndGet(ready ? 100_000_000 : 900_000_000);
            if (frame % 2 == 0) {
                laps.frameShown();
            }
            double phase = laps.next(ready);
            assertThat(phase != last || laps.rate().isDone())
                    .as("the camera moves")
                    .isTrue();
            last = phase;
        }
        assertThat(laps.rate().join()).isCloseTo(5, within(1e-9));
    }
}
