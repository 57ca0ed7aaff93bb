package dev.vitrine.benchmarks.table;

import dev.vitrine.benchmarks.scene.SceneDescription;
import dev.vitrine.benchmarks.side.Case;
import dev.vitrine.benchmarks.side.OffScreenRun;
import dev.vitrine.benchmarks.side.Trial;
import dev.vitrine.view.Presentation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Runs a frame-rate case: the sides in turn, round after round, and then the check of our pictures. */
final class FrameRates {

    private FrameRates() {}

    /** A peer that is {@code hopeless} times slower than another in the first round sits out the rest. */
    static Row measure(Case chosen, Trial trial, int rounds, double hopeless, Presentation presentation)
            throws IOException, InterruptedException {
        SceneDescription scene = chosen.scene();
        System.err.printf(
                Locale.ROOT, "%s: %,d triangles in %,d nodes%n", chosen.label(), scene.triangles(), scene.nodes());
        var sides = new ArrayList<>(List.of(Side.jme(false), Side.vitrine(chosen, presentation), Side.javaFx()));
        if (scene.parts().size() > scene.shapes().size()) {
            sides.add(1, Side.jme(true));
        }
        var rates = new LinkedHashMap<String, List<Double>>();
        Path file = Files.createTempFile(TableCommand.OUTPUT, "scene", ".bin");
        try {
            scene.write(file);
            for (int round = 0; round < rounds; round++) {
                for (Side side : sides) {
                    Path picture = TableCommand.PICTURES.resolve(chosen.label() + "-" + side.name() + ".png");
                    Side.Run run = side.run(file, trial, round == 0 ? picture : null);
                    rates.computeIfAbsent(side.name(), name -> new ArrayList<>())
                            .add(run.framesASecond());
                    System.err.printf(
                            Locale.ROOT,
                            "  %-23s %7.2f fps (%s)%n",
                            side.name(),
                            run.framesASecond(),
                            run.description());
                }
                dropHopeless(sides, rates, hopeless);
                Collections.reverse(sides);
            }
        } finally {
            Files.delete(file);
        }
        var check = new Trial(trial.frames(), 0, trial.samples());
        double ssim =
                OffScreenRun.run(chosen, scene, check, TableCommand.PICTURES).worst();
        return new Row(chosen.label(), chosen.target(), rates, ssim);
    }

    private static void dropHopeless(List<Side> sides, Map<String, List<Double>> rates, double hopeless) {
        ToDoubleFunction<Side> first =
                side -> Objects.requireNonNull(rates.get(side.name())).get(0);
        Predicate<Side> isPeer = side -> !side.name().equals(Row.OURS);
        double best = sides.stream().filter(isPeer).mapToDouble(first).max().orElseThrow();
        sides.removeIf(isPeer.and(side -> first.applyAsDouble(side) * hopeless < best));
    }
}
