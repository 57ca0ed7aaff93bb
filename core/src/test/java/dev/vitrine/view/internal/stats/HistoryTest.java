package dev.vitrine.view.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HistoryTest {
    private final History history = new History();
    private long now;

    private void frames(int count, long apartMillis, double milliseconds) {
        for (int i = 0; i < count; i++) {
            now += apartMillis * 1_000_000;
            history.add(now, milliseconds, 0, null);
        }
    }

    @Test
    void restIsNoSlowFrame() {
        frames(10, 20, 5);
        frames(1, 5000, 5);
        frames(3, 20, 5);
        assertThat(history.meanNanos()).isEqualTo(20e6);
        assertThat(history.longestNanos()).isEqualTo(20_000_000);
    }

    @Test
    void aStallCountsForASecond() {
        frames(10, 20, 5);
        frames(1, 400, 395);
        frames(30, 20, 5);
        assertThat(history.meanNanos()).isEqualTo(1e9 / 31);
        assertThat(history.longestNanos()).isEqualTo(400_000_000);
        frames(20, 20, 5);
        assertThat(history.longestNanos()).isEqualTo(20_000_000);
    }

    @Test
    void aLowCapGivesItsRate() {
        frames(4, 500, 5);
        assertThat(history.meanNanos()).isEqualTo(500e6);
    }
}
