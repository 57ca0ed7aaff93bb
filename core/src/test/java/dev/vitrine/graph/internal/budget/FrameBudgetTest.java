package dev.vitrine.graph.internal.budget;

import static dev.vitrine.graph.internal.budget.FrameBudget.Pace.AT_ONCE;
import static dev.vitrine.graph.internal.budget.FrameBudget.Pace.GROWING_SLICES;
import static dev.vitrine.graph.internal.budget.FrameBudget.Pace.MEASURED_SLICES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.Gpu;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class FrameBudgetTest {
    private final FrameBudget budget = new FrameBudget();
    private final GraphTiming timing = new GraphTiming();
    private long now = System.nanoTime() + 1_000_000_000;

    FrameBudgetTest() {
        budget.open(Gpu.Kind.SOFTWARE);
    }

    private FrameBudget.Pace pace(double cost, double largestFill) {
        var estimate = new CostEstimate();
        estimate.add(cost, largestFill);
        return budget.paceOf(timing, estimate);
    }

    private void draft(double cost, long millis) {
        budget.expectDraft(1);
        budget.begin(0);
        budget.submitting(0, timing, cost, now);
        now += millis * 1_000_000;
        budget.finished(0, now);
        budget.expectDraft(1);
    }

    @Test
    void whatIsUnknownStartsSmallUnlessItCannotBeSlow() {
        budget.expectDraft(1);
        assertThat(List.of(pace(1e5, 0), pace(1e8, 0))).containsExactly(AT_ONCE, GROWING_SLICES);
    }

    @Test
    void aMeasuredDraftDecidesForTheNext() {
        draft(1e8, 100);
        assertThat(pace(1e8, 0)).isEqualTo(AT_ONCE);
        draft(1e8, 400);
        assertThat(pace(1e8, 0)).isEqualTo(MEASURED_SLICES);
        draft(1e4, 400);
        assertThat(pace(1e4, 0)).as("few triangles with a slow shader").isEqualTo(MEASURED_SLICES);
    }

    @Test
    void aQuickDraftVouchesForNothingElse() {
        draft(1e8, 100);
        assertThat(pace(1.1e8, 0)).as("more to draw").isEqualTo(MEASURED_SLICES);
        assertThat(pace(0.5e8, 0)).as("another model").isEqualTo(GROWING_SLICES);
        assertThat(pace(1e8, 1e8)).as("a pile of triangles that may come near").isEqualTo(GROWING_SLICES);
        budget.expectDraft(4);
        assertThat(pace(1e8, 0)).as("twice as near").isEqualTo(GROWING_SLICES);
        budget.expectFinal();
        assertThat(pace(1e8, 0)).as("full detail").isEqualTo(GROWING_SLICES);
        budget.expectDraft(1);
        assertThat(pace(1e8, 0)).isEqualTo(AT_ONCE);
        budget.expectJump();
        assertThat(pace(1e8, 0)).as("another view").isEqualTo(GROWING_SLICES);
    }

    @Test
    void aCameraThatKeepsJumpingIsTrustedUntilItRests() {
        List<FrameBudget.Pace> paces = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            draft(1e8, 50);
            budget.expectJump();
            paces.add(pace(1e8, 0));
        }
        assertThat(paces).containsExactly(GROWING_SLICES, GROWING_SLICES, GROWING_SLICES, AT_ONCE, AT_ONCE);
        budget.expectFinal();
        draft(1e8, 50);
        budget.expectJump();
        assertThat(pace(1e8, 0)).isEqualTo(GROWING_SLICES);
    }

    @Test
    void slowFramesThatAreCollectedTogetherStaySlow() {
        for (int slot = 0; slot < 2; slot++) {
            budget.expectDraft(1);
            budget.begin(slot);
            budget.submitting(slot, timing, 1e8, now);
            now += 3_000_000_000L;
            budget.sliced(slot, now);
        }
        budget.finished(0, now);
        budget.finished(1, now + 1000);
        budget.expectDraft(1);
        assertThat(pace(1e8, 0)).isEqualTo(MEASURED_SLICES);
    }

    @Test
    void aLostDeviceShrinksIt() {
        budget.deviceLost();
        draft(1e8, 200);
        assertThat(budget.nanos()).isEqualTo(125e6);
        assertThat(pace(1e8, 0)).isEqualTo(MEASURED_SLICES);
    }

    /** On a model of a device: a slice takes a fixed overhead, and a time in proportion to its cost. */
    @Property(tries = 200, seed = "14")
    void slicesSettleWithinTheBudgetAndDoNotDwindle(
            @ForAll @DoubleRange(min = -2, max = 4) double logNanos,
            @ForAll @DoubleRange(max = 600) double overheadMillis) {
        double each = Math.pow(10, logNanos);
        double overhead = overheadMillis * 1e6;
        var size = new SliceSize();
        size.restart(budget);
        for (int slice = 0; slice < 20; slice++) {
            double nanos = overhead + size.cost() * each;
            if (slice > 0) {
                assertThat(nanos).isLessThanOrEqualTo(Math.max(budget.nanos(), 2.01 * overhead));
            }
            if (size.wasLong(budget, nanos)) {
                size.setOverhead(overhead);
            }
            size.measured(budget, size.cost(), nanos);
        }
        assertThat(size.cost() * each).isGreaterThan(0.1 * budget.nanos());
    }
}
