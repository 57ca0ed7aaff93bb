package dev.vitrine.benchmarks.table;

import dev.vitrine.benchmarks.side.OffScreenRun;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One case's result. Rates are frames, or for a whole process pictures, in a second.
 *
 * @param rates each side's rate in each round, ours under {@link #OURS}; a peer that was dropped has fewer
 * @param ssim that of our worst moving frame; null where no frame moves
 */
record Row(
        String name,
        double target,
        Map<String, List<Double>> rates,
        @Nullable Double ssim) {
    static final String OURS = "vitrine";

    /** Returns the peer that we beat by least, of those that ran in every round. */
    String peer() {
        return rates.keySet().stream()
                .filter(side -> !side.equals(OURS) && of(side).size() == of(OURS).size())
                .min(Comparator.comparingDouble(side -> median(ratios(side))))
                .orElseThrow();
    }

    /** Returns our rate over a peer's, round by round, so that drift cancels. */
    List<Double> ratios(String peer) {
        return IntStream.range(0, of(peer).size())
                .mapToObj(round -> of(OURS).get(round) / of(peer).get(round))
                .toList();
    }

    double ratio() {
        return median(ratios(peer()));
    }

    double rate(String side) {
        return median(of(side));
    }

    boolean counts() {
        return ssim == null || ssim >= OffScreenRun.Result.LEAST_SSIM;
    }

    String verdict() {
        return !counts() ? "picture not kept: does not count" : ratio() >= target ? "met" : "missed";
    }

    private List<Double> of(String side) {
        return Objects.requireNonNull(rates.get(side));
    }

    private static double median(List<Double> values) {
        double[] sorted = values.stream().mapToDouble(value -> value).sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
