package dev.vitrine.view.internal.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.RenderSettings;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TicksTest {
    private static List<String> labels(double low, double high, double parts) {
        Ticks ticks = Ticks.within(low, high, parts);
        return ticks.values().stream().map(ticks::label).toList();
    }

    @Test
    void ticksAreRoundAndWrittenAlike() {
        assertThat(labels(-13.7, 236.2, 8)).containsExactly("0", "50", "100", "150", "200");
        assertThat(labels(0.1, 0.3, 4)).containsExactly("0.10", "0.15", "0.20", "0.25", "0.30");
        assertThat(labels(5_400_000.2, 5_400_001.1, 2)).containsExactly("5400000.5", "5400001.0");
        assertThat(labels(-1e-9, 1e-9, 2)).containsExactly("-1e-9", "0", "1e-9");
        assertThat(labels(-Double.MAX_VALUE, Double.MAX_VALUE, 4)).containsExactly("-1e308", "0", "1e308");
        assertThat(Ticks.within(-13.7, 236.24, 8).labelBetween(236.24)).isEqualTo("236.2");
    }

    @Test
    void anyRangeHasDistinctTicksWithinItThatSayTheirValues() {
        var random = new Random(17);
        for (int i = 0; i < 2000; i++) {
            double low = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
            double high = low + Math.abs(low) * Math.pow(10, random.nextDouble() * 14 - 11);
            List<Double> values = labels(low, high, 1 + random.nextInt(10)).stream()
                    .map(Double::valueOf)
                    .toList();
            assertThat(values)
                    .hasSizeBetween(2, 11)
                    .isSorted()
                    .doesNotHaveDuplicates()
                    .allMatch(value -> value >= low && value <= high);
        }
    }

    @Test
    void aUnitIsKeptUnlessAnotherIsAskedFor() {
        for (LengthUnit unit : LengthUnit.values()) {
            RenderSettings settings = RenderSettings.DEFAULT.withUnit(unit);
            assertThat(ShownUnit.of(settings).perWorldUnit()).isEqualTo(1);
        }
        assertThat(ShownUnit.of(RenderSettings.DEFAULT.withDisplayUnit(LengthUnit.MILLIMETER)))
                .isEqualTo(new ShownUnit("mm", 1000));
    }
}
