package dev.vitrine.view.internal.stats;

import dev.vitrine.graph.internal.measure.FrameTrace;
import dev.vitrine.graph.internal.measure.Stage;
import dev.vitrine.view.FrameProfile;
import dev.vitrine.view.FrameProfile.PassTime;
import dev.vitrine.view.FrameProfile.StageTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A frame's trace as users get it. */
public record Profile(
        List<StageTime> stages,
        List<PassTime> passes,
        double gpuMilliseconds,
        long trianglesDrawn,
        long trianglesCulled,
        long memoryBytes,
        long memoryBudgetBytes)
        implements FrameProfile {
    private record TimedStage(Stage stage, String thread, double start, double milliseconds) implements StageTime {}

    private record TimedPass(
            String name, double start, double milliseconds, int drawCalls, int dispatches, long triangles)
            implements PassTime {}

    public static FrameProfile of(FrameTrace trace) {
        List<StageTime> stages = IntStream.range(0, trace.spans.size())
                .mapToObj(trace.spans::get)
                .<StageTime>map(span -> new TimedStage(
                        Stage.valueOf(span.stage.name()),
                        span.thread,
                        (span.begin - trace.began) / 1e6,
                        (span.end - span.begin) / 1e6))
                .sorted(Comparator.comparingDouble(StageTime::start))
                .toList();
        List<PassTime> passes = IntStream.range(0, trace.passCount())
                .mapToObj(trace::pass)
                .<PassTime>map(pass -> new TimedPass(
                        pass.name,
                        millisecondsIfKnown(pass.beginNanos),
                        millisecondsIfKnown(pass.nanos()),
                        pass.drawCalls,
                        pass.dispatches,
                        pass.triangles))
                .toList();
        return new Profile(
                stages,
                passes,
                millisecondsIfKnown(trace.passNanos()),
                trace.trianglesDrawn,
                trace.trianglesCulled,
                trace.memoryBytes,
                trace.budgetBytes);
    }

    private static double millisecondsIfKnown(long nanos) {
        return nanos < 0 ? Double.NaN : nanos / 1e6;
    }

    @Override
    public double cpuMilliseconds(Stage stage) {
        return stages.stream()
                .filter(time -> time.stage() == stage)
                .mapToDouble(StageTime::milliseconds)
                .sum();
    }
}
