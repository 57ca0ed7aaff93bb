package dev.vitrine.benchmarks;

import dev.vitrine.benchmarks.viewport.Comparison;
import java.nio.file.Path;
import java.util.List;

/**
 * A composited viewport against a bare loop that draws the same scene off screen and hands it to the toolkit. Arguments:
 * {@code [fx|swing|both] [ROUNDS] [SECONDS] [MODEL]}; by default both, 7 rounds of 3 seconds a side, and the sample.
 */
public final class ViewportBenchmark {
    private ViewportBenchmark() {}

    public static void main(String[] arguments) throws InterruptedException {
        String toolkits = arguments.length > 0 ? arguments[0] : "both";
        int rounds = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 7;
        double seconds = arguments.length > 2 ? Double.parseDouble(arguments[2]) : 3;
        Path model = arguments.length > 3
                ? Path.of(arguments[3])
                : Path.of(System.getProperty("vitrine.root", "."), "data", "sample.glb");
        for (String toolkit : toolkits.equals("both") ? List.of("fx", "swing") : List.of(toolkits)) {
            Comparison.run(toolkit, model, rounds, seconds);
        }
        System.exit(0);
    }
}
