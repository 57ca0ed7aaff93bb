package dev.vitrine.benchmarks.side;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SsimTest {
    private static int[] grey(IntUnaryOperator level) {
        return IntStream.range(0, 32 * 32)
                .map(i -> level.applyAsInt(i) * 0x010101)
                .toArray();
    }

    @Test
    void flatPicturesDifferByTheirLuminanceAlone() {
        double expected = (2 * 100 * 50 + 6.5025) / (100 * 100 + 50 * 50 + 6.5025);
        assertThat(Ssim.of(grey(i -> 100), grey(i -> 50), 32)).isCloseTo(expected, within(1e-9));
    }

    @Test
    void lostDetailCostsItsVariance() {
        int[] stripes = grey(i -> i % 2 == 0 ? 90 : 110);
        assertThat(Ssim.of(stripes, stripes, 32)).isCloseTo(1, within(1e-9));
        assertThat(Ssim.of(stripes, grey(i -> 100), 32)).isCloseTo(58.5225 / (100 + 58.5225), within(1e-4));
    }
}
